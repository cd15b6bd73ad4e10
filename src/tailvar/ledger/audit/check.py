"""One printed number, recomputed from others."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from tailvar.ledger.printed import Cell, Paper

# Beyond what rounding allows but within this share, a number is `near`, and no erratum.
NEAR = 0.01


@dataclass(frozen=True)
class Check:
    """`formula` takes the values of `inputs`. If it returns several, any between them will do.

    A contradiction proves an erratum in `blames`, by default the target. A check that only shows
    how a number came about blames nothing.
    """

    target: Cell
    description: str
    inputs: Sequence[Cell]
    formula: Callable[..., Any]
    blames: Sequence[Cell] | None = None

    def run(self, paper: Paper) -> dict[str, Any]:
        numbers, target = [paper[cell] for cell in self.inputs], paper[self.target]
        margins = [0.0 if n.kind == "count" else n.unit / 2 for n in numbers]
        corners = product(
            *({n.value - m, n.value + m} for n, m in zip(numbers, margins, strict=True))
        )
        results = np.array([self.formula(*corner) for corner in corners], float)
        low, high = results.min(), results.max()
        gap = max(low - target.value, target.value - high, 0)
        # A whole unit, since papers truncate as well as round.
        if gap <= (0 if target.kind == "count" else target.unit * (1 + 1e-9)):
            result = "follows"
        else:
            result = (
                "near"
                if gap <= NEAR * abs(target.value) and target.kind != "count"
                else "contradicts"
            )
        recomputed = float(np.ravel(self.formula(*(n.value for n in numbers)))[0])
        found = {"printed": target.text, "recomputed": recomputed, "low": low, "high": high}
        return {**self.target._asdict(), "check": self.description, **found, "result": result}
