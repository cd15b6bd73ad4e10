"""From one day to several."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from tailvar.models.base import require_choice, require_count

SCALINGS = ("sqrt", "ar1", "tail-index", "simulation")


@dataclass(frozen=True)
class Horizon:
    days: int = 1
    scaling: str = "sqrt"
    paths: int = 100_000
    seed: int = 0

    def __post_init__(self) -> None:
        require_count("horizon", self.days)
        require_choice("scaling", self.scaling, SCALINGS)
        require_count("paths", self.paths, least=100)
        require_count("seed", self.seed, least=0)

    @property
    def simulated(self) -> bool:
        return self.days > 1 and self.scaling == "simulation"


def effective_horizon(days: int, autocorrelation: Any) -> Any:
    """Variance of a `days`-day return, in one-day variances, under AR(1) returns.

    Equals `days` for uncorrelated returns. Bohdalová and Greguš (2015), equation 4.
    """
    lags = np.arange(1, days)
    return days + 2 * np.sum((days - lags) * np.power.outer(autocorrelation, lags), axis=-1)


def scale_with_drift(var: Any, mean: Any, days: int, effective_days: float) -> Any:
    """Bohdalová and Greguš, equation 3: spread grows with the root of time and drift with time."""
    return np.sqrt(effective_days) * (var + mean) - days * mean


def quantile_standard_error(draws: Any, probability: float) -> float:
    """Half the distance between the order statistics one binomial deviation either side."""
    step = np.sqrt(probability * (1 - probability) / len(draws))
    low, high = np.quantile(draws, np.clip([probability - step, probability + step], 0, 1))
    return float(high - low) / 2
