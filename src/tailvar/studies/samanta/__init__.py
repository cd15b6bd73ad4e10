"""Samanta, Jana, Hait and Kumar: ten VaR methods on two Indian government bonds."""
