"""Volatility filters and distribution shapes. They know arrays, not files or papers."""
