# Notes on the printed values that are not reproduced. docs/extending.md gives the format.
differs:
  - exhibit: table1
    note: >-
      Another vendor's rates, taken at other times of day. A few large moves decide the higher
      moments, and results/li/sensitivity.md shows how much they change between vendors.
  - exhibit: table[23]
    note: >-
      Another vendor's rates, with other holidays. Equation 3 also switches tail with the sign of
      the skewness, which can differ between vendors when it is near zero.
  - exhibit: text
    note: >-
      unexplained: the paper prints no volatility by currency to check against, and the other two
      averages in the same sentence contradict its Table 1. Tried the mean of the twelve.
