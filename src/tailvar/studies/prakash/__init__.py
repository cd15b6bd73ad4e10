"""Prakash, Sangwan and Singh (2021): VaR after the Manly and John-Draper transforms."""
