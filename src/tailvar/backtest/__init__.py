"""Rolling forecasts, and the tests and scores that judge them."""
