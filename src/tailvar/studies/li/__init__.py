"""Li (1999): a confidence band from volatility, skewness and kurtosis."""
