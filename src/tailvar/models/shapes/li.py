"""Li's (1999) band from the mean, volatility, skewness and kurtosis.

With z the standard score, g1 the skewness and K the excess kurtosis plus 2, his pivot is

    T(z) = (K z - g1 (z^2 - 1)) / sqrt(K (K - g1^2)),

and inequality 2 is |T| < C.
"""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from scipy.special import ndtri

from tailvar.errors import InputError
from tailvar.models.base import Array, Distribution, Flag, Shape, flag_where
from tailvar.models.moments import moments


def pivot(score: Any, skewness: Any, excess_kurtosis: Any) -> Any:
    k = excess_kurtosis + 2
    return (k * score - skewness * (score**2 - 1)) / np.sqrt(k * (k - skewness**2))


def solve_pivot(critical: Any, skewness: Any, excess_kurtosis: Any) -> Any:
    """The score nearest the centre at which T equals `critical`; NaN if T never gets there."""
    k = excess_kurtosis + 2
    with np.errstate(invalid="ignore"):
        constant = critical * np.sqrt(k * (k - skewness**2)) - skewness
        return 2 * constant / (k + np.sqrt(k**2 - 4 * skewness * constant))


class FittedLi(Distribution):
    def _score(self, probability: Any) -> Array:
        return solve_pivot(
            ndtri(probability), self.params["skewness"], self.params["excess_kurtosis"]
        )

    def flags_at(self, probability: float) -> Array:
        return flag_where(np.isnan(self._score(probability)), Flag.CAPPED)

    def quantile(self, probability: Any) -> Array:
        """Where T turns back before it gets to the level, the turning point: the last root."""
        p, score = self.params, self._score(probability)
        with np.errstate(divide="ignore"):
            turning_point = (p["excess_kurtosis"] + 2) / (2 * p["skewness"])
        return p["location"] + p["scale"] * np.where(np.isnan(score), turning_point, score)

    def draw(self, generator: np.random.Generator, size: int) -> Array:
        raise InputError("li gives a band, not a distribution, so it cannot be simulated")


@dataclass(frozen=True)
class Li(Shape):
    """Inequality 2 solved on the side asked for. It tends to the normal as skewness tends to 0."""

    summary: ClassVar[str] = "Li's bound from skewness and kurtosis; VaR only"

    def fit(self, windows: Array) -> FittedLi:
        return FittedLi(moments(windows).as_params())
