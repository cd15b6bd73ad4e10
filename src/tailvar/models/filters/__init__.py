"""Volatility filters, one file each."""
