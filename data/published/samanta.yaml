# Notes on the printed values that are not reproduced. docs/extending.md gives the format.
differs:
  - row: (Age-weighted|RiskMetrics) 0.9[48]
    note: >-
      Proxy prices, worked out from yields. The print also runs against ours across the three
      decays (RiskMetrics VaR in Table 2, age-weighted counts in Table 3), as if the 0.94 and 0.98
      rows were exchanged. A proxy cannot prove that.
  - row: Tail index
    note: Proxy prices, worked out from yields, and a threshold that the paper does not state.
  - note: Proxy prices, worked out from yields. The bonds' own prices are not public.
