# Notes on the printed values that are not reproduced. docs/extending.md gives the format.
errata:
  - exhibit: table1
    panel: C
    column: Kurtosis
    note: This is the excess kurtosis, where the other panels print the kurtosis.
    proof: tests/ledger/test_errata.py::test_panel_c_prints_excess_kurtosis
  - exhibit: table1
    panel: C
    column: JB
    note: Jarque-Bera takes 3 from a kurtosis that is already in excess.
    proof: tests/ledger/test_errata.py::test_panel_c_prints_excess_kurtosis
  - exhibit: table3
    row: Average VaR
    column: DUK .*
    note: >-
      DUK's three average VaRs are each printed one column to the left of their own. The one that
      belongs to JDManly, 1166.40, is not reproduced in any column.
    proof: tests/ledger/test_errata.py::test_duk_average_vars_are_rotated
  - exhibit: table4
    row: Average VaR
    column: DUK JDManly-GARCH
    note: This is DUK's historical VaR to the cent, repeated from Table 3.
    proof: tests/ledger/test_errata.py::test_duk_average_vars_are_rotated
differs:
  - exhibit: table2
    note: >-
      unexplained: the raw rows match, but the printed transformed moments are not those of the
      standardised window. Tried the divisor n - 1, each day's own trailing window, the previous
      day's window, the whole sample's moments, windows ending one to three days earlier, and the
      printed parameters.
  - row: Christoffersen LR
    note: >-
      unexplained: the test on the last day of each window comes within 1% of six of Table 3's
      eighteen cells, and one exception more or less changes it entirely. Tried also the first
      day, all 500 next-day exceptions, the last window, and all trials in sequence. See
      results/prakash/leads.md.
  - row: Average shortfall
    note: >-
      unexplained: the print is below VaR, so it is a mean excess and not ES, but the paper does
      not define it. Tried the mean excess pooled, by window, one day ahead and with truncated
      windows, and its maximum, sum and root mean square.
  - exhibit: table[35]
    panel: C
    row: Exceptions|Probability|Average VaR|Average MCR|Z \((H-N|J-H)\)
    column: (POR|PAAS) Historical
    note: >-
      unexplained: the window's minimum fits Panels A and B but not C. The minimum of the 100 days
      after each origin, which looks ahead, brings both counts and both VaRs within 5% without
      matching them (results/prakash/leads.md). Tried also interpolated quantiles, a growing
      window, log returns and unadjusted prices.
  - exhibit: table5
    row: Z \(J-H\)
    note: The print uses the standard error of N-J in place of its own, as results/audit.csv shows.
  - exhibit: table3
    panel: C
    row: Z \(J-H\)
    note: It rests on Panel C's historical VaR, which is not reproduced.
  - exhibit: table[35]
    row: Z .*
    note: It rests on the Manly-JD results, and magnifies their difference from print.
  - exhibit: table[35]
    column: .* JDManly
    note: >-
      unexplained: maximum likelihood on each window brings average VaR within 2% of print for
      KGC, PACL, POR and PAAS, but not for DUK and BPCL, and POR's count is higher. Tried each
      transform alone, and parameters fixed from the first window, the last, or the whole sample.
  - exhibit: table4
    note: >-
      unexplained: the paper's GARCH was fitted in SAS, with settings that it does not give. Tried
      the long-run volatility (the text's, used here), the conditional one and the growing window's
      standard deviation (results/prakash/table4_readings.md). Also tried GARCH on the transformed
      returns, as the table's caption has it, on rolling and growing windows; we fit it to the raw
      returns, which is nearer in average VaR. No reading fits all six stocks.
  - exhibit: text
    note: >-
      unexplained: the t statistics imply about 500 days, so we correlate each day's return as
      transformed in its own window. Table 2's transformed data are not reproduced either.
