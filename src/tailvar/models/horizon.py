"""From one day to several."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from tailvar.errors import InputError
from tailvar.models.base import Array, require_choice, require_count

SCALINGS = ("sqrt", "ar1", "tail-index", "simulation")
MOST_SIMULATED_DAYS = 10_000
MOST_SIMULATED_RETURNS = 1_000_000_000


@dataclass(frozen=True)
class Horizon:
    """How a position's days add up. Log returns are summed, and simple ones compound."""

    days: int = 1
    scaling: str = "sqrt"
    paths: int = 100_000
    seed: int = 0
    kind: str = "log"
    position: str = "long"

    def __post_init__(self) -> None:
        require_count("horizon", self.days)
        require_choice("scaling", self.scaling, SCALINGS)
        require_count("paths", self.paths, least=100)
        require_count("seed", self.seed, least=0)
        require_choice("kind", self.kind, ("log", "simple"))
        too_many = self.days * self.paths > MOST_SIMULATED_RETURNS
        if self.simulated and (self.days > MOST_SIMULATED_DAYS or too_many):
            raise InputError(
                f"{self.paths:,} paths of {self.days:,} days are too much to simulate. The limits"
                f" are {MOST_SIMULATED_DAYS:,} days, and {MOST_SIMULATED_RETURNS:,} days x paths."
                " Choose a shorter horizon or another scaling."
            )

    @property
    def simulated(self) -> bool:
        return self.days > 1 and self.scaling == "simulation"

    @property
    def _side(self) -> int:
        return -1 if self.position == "short" else 1

    @property
    def largest_loss(self) -> float:
        return 1.0 if (self.kind, self.position) == ("simple", "long") else np.inf

    def total(self, daily: Array, axis: int) -> Array:
        """What the position makes if it is held through these days."""
        if self.kind == "log":
            return daily.sum(axis=axis)
        price_ratios = np.maximum(1 + self._side * daily, 0)
        return self._side * (price_ratios.prod(axis=axis) - 1)

    def scaled(self, loss: Array, factor: Any) -> Array:
        """One day's loss over the horizon. A simple return is scaled as a log return."""
        if self.kind == "log":
            return loss * factor
        if self.days == 1:
            over_days = np.minimum(loss, self.largest_loss)
        else:
            price_ratio = np.maximum(1 - self._side * loss, 0)
            over_days = self._side * (1 - price_ratio**factor)
        return np.where(np.isfinite(loss), over_days, loss)


def effective_horizon(days: int, autocorrelation: Any) -> Any:
    """Variance of a `days`-day return, in one-day variances, under AR(1) returns.

    Equals `days` for uncorrelated returns. Bohdalová and Greguš (2015), equation 4.
    """
    rho = autocorrelation
    return days + 2 * rho * (days - 1 - days * rho + rho**days) / (1 - rho) ** 2


def scale_with_drift(var: Any, mean: Any, days: int, effective_days: float) -> Any:
    """Bohdalová and Greguš, equation 3: spread grows with the root of time and drift with time."""
    return np.sqrt(effective_days) * (var + mean) - days * mean


def quantile_standard_error(draws: Any, probability: float) -> float:
    """Half the distance between the order statistics one binomial deviation either side."""
    step = np.sqrt(probability * (1 - probability) / len(draws))
    low, high = np.quantile(draws, np.clip([probability - step, probability + step], 0, 1))
    return float(high - low) / 2
