"""Exponentially weighted volatility about a zero mean, as in RiskMetrics."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from tailvar.models.base import Array, Filter, require_between
from tailvar.models.filters.recursion import Recursion


@dataclass(frozen=True)
class Ewma(Filter):
    """h' = decay h + (1 - decay) r^2, started from the window's variance (divisor n - 1)."""

    summary: ClassVar[str] = "Exponentially weighted volatility (decay=0.94)"
    minimum_returns: ClassVar[int] = 10
    decay: float = 0.94

    def __post_init__(self) -> None:
        require_between("decay", self.decay, 0, 1)

    def fit(self, windows: Array) -> Recursion:
        count = len(windows)
        weights = np.tile([0, 0, 1 - self.decay, 1 - self.decay, self.decay], (count, 1))
        first = windows.var(axis=1, ddof=1)
        return Recursion(windows, weights, first, {"decay": weights[:, 4]}, np.zeros(count))


def truncated_volatility(returns: Array, decay: float, memory: int) -> Array:
    """Volatility from the `memory` returns before each day, for day `memory` onwards."""
    weights = decay ** np.arange(memory)
    return np.sqrt(np.convolve(returns[:-1] ** 2, weights / weights.sum(), mode="valid"))
