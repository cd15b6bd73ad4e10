# Notes on the printed values that are not reproduced. docs/extending.md gives the format.
differs:
  - column: Monte Carlo EUR/USD
    panel: Normal mixture
    row: 1%.*
    note: It lies beside the paper's own parametric VaR, which does not follow from Table 3.
  - column: Monte Carlo .*
    note: >-
      unexplained: probably the paper's own simulation error, from a number of draws that it does
      not state. Its Monte Carlo values are up to 9% from its parametric ones, and the tolerance
      allows only for our error. Tried scaled one-day draws (used here), drift, and summed paths.
  - exhibit: table4
    note: >-
      unexplained: no one reading gives both of EUR's Student t VaRs from Table 3. Tried the upper
      tail (which fits BTC), the lower tail, drift, and equations 3 and 5. See results/audit.csv.
  - note: >-
      Another vendor's euro rates, with Sunday closes from a second feed. The paper's are from
      investing.com as it stood in 2015.
