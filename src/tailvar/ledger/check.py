"""One printed number, recomputed from others."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from tailvar.exhibits.table import Cell
from tailvar.ledger.printed import PrintedValues

# Beyond what rounding allows but within this share, a number is `near`.
NEAR = 0.01


@dataclass(frozen=True)
class Check:
    """`formula` takes the values of `inputs`. If it returns several, any between them will do.

    A contradiction proves an erratum in `blames`, by default the target. A check that only shows
    how a number came about blames nothing. Nor does a `textbook` one, which shows what the usual
    formula would give where we follow the paper's.
    """

    target: Cell
    description: str
    inputs: Sequence[Cell]
    formula: Callable[..., Any]
    blames: Sequence[Cell] | None = None
    textbook: bool = False

    def run(self, printed: PrintedValues) -> dict[str, Any]:
        numbers, target = [printed[cell] for cell in self.inputs], printed[self.target]
        margins = [0.0 if n.kind == "count" else n.unit / 2 for n in numbers]
        corners = product(
            *({n.value - m, n.value + m} for n, m in zip(numbers, margins, strict=True))
        )
        results = np.array([self.formula(*corner) for corner in corners], float)
        low, high = results.min(), results.max()
        # Papers truncate as well as round, so the true value may be a whole unit further from zero.
        inward, outward = (0, 0) if target.kind == "count" else (target.unit / 2, target.unit)
        below, above = (inward, outward) if target.value >= 0 else (outward, inward)
        gap = max(low - target.value - above, target.value - high - below, 0)
        if gap <= 1e-9 * target.unit:
            result = "follows"
        else:
            near = gap <= NEAR * abs(target.value) and target.kind != "count"
            result = "near" if near else "contradicts"
        recomputed = float(np.ravel(self.formula(*(n.value for n in numbers)))[0])
        found = {"printed": target.text, "recomputed": recomputed, "low": low, "high": high}
        return {**self.target._asdict(), "check": self.description, **found, "result": result}
