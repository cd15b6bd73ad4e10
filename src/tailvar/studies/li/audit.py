"""The arithmetic of Li. His percentages are counts of days, and follow from nothing else."""

from collections.abc import Iterator

import numpy as np

from tailvar.exhibits.table import Cell
from tailvar.ledger.check import Check
from tailvar.ledger.printed import PrintedValues


def checks(printed: PrintedValues) -> Iterator[Check]:
    for row in ("Skewness", "Excess kurtosis"):
        cells = [cell for cell in printed if cell[:3] == ("table1", "Constant volatility", row)]
        target = Cell("text", "", f"Average {row.lower()}", "Value")
        yield Check(
            target, "The mean of Table 1's constant-volatility row", cells, lambda *x: np.mean(x)
        )
