"""The normal quantile corrected for skewness and kurtosis."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from scipy.special import ndtri

from tailvar.models.base import Array, Distribution, Flag, Shape, flag_where
from tailvar.models.moments import moments
from tailvar.models.shapes.normal import normal_density

# Any negative cubic term turns the expansion back somewhere, but harmlessly if it is this far out.
MONOTONE_RANGE = 4.0


class Expansion(Distribution):
    """A cubic in the normal score z. It is flagged unless it rises over |z| <= 4."""

    def __init__(self, params: dict[str, Array]) -> None:
        s, k = params["skewness"], params["excess_kurtosis"]
        self.cubic = -s / 6, 1 - k / 8 + 5 * s**2 / 36, s / 6, k / 24 - s**2 / 18
        _, b, c, d = self.cubic
        vertex = np.clip(-c / (3 * np.where(d == 0, 1, d)), -MONOTONE_RANGE, MONOTONE_RANGE)
        slopes = [b + 2 * c * z + 3 * d * z**2 for z in (vertex, -MONOTONE_RANGE, MONOTONE_RANGE)]
        super().__init__(params, flag_where(np.min(slopes, axis=0) <= 0, Flag.NOT_MONOTONE))

    def quantile(self, probability: Any) -> Array:
        (a, b, c, d), z = self.cubic, ndtri(probability)
        return self.params["location"] + self.params["scale"] * (a + z * (b + z * (c + z * d)))

    def tail_mean(self, probability: float) -> Array:
        (a, b, c, d), z = self.cubic, ndtri(probability)
        score = a + c - (b + c * z + d * (z**2 + 2)) * normal_density(z) / probability
        return self.params["location"] + self.params["scale"] * score


@dataclass(frozen=True)
class CornishFisher(Shape):
    summary: ClassVar[str] = "Cornish-Fisher expansion in skewness and kurtosis"

    def fit(self, windows: Array) -> Expansion:
        return Expansion(moments(windows).as_params())
