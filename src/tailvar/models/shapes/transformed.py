"""The fitted form that the shapes share which bend the returns until they look normal."""

from abc import abstractmethod
from typing import Any

import numpy as np
from scipy.special import ndtr, ndtri

from tailvar.models.base import Array, Distribution

_ROOTS, _WEIGHTS = np.polynomial.legendre.leggauss(24)
# u = s^3 crowds the nodes at the lower end, where the quantile has a logarithmic singularity.
NODES = ((_ROOTS + 1) / 2) ** 3
WEIGHTS = 1.5 * ((_ROOTS + 1) / 2) ** 2 * _WEIGHTS


class Transformed(Distribution):
    """Standardise, transform, and invert a normal quantile.

    A transform can be bounded, so the fitted normal puts some mass where no return maps. The
    quantile is NaN there. ES and draws use the part of the normal that does map back.
    """

    def __init__(self, params: dict[str, Array], transformed: Array, flags: Array) -> None:
        self.mean, self.deviation = params["location"], params["scale"]
        self.centre, self.spread = transformed.mean(axis=1), transformed.std(axis=1)
        moments = {"transformed_mean": self.centre, "transformed_sd": self.spread}
        super().__init__(params | moments, flags)

    @abstractmethod
    def forward(self, scores: Array) -> Array: ...

    @abstractmethod
    def back(self, transformed: Array) -> Array: ...

    def quantile(self, probability: Any) -> Array:
        return self.mean + self.deviation * self.back(
            self.centre + self.spread * ndtri(probability)
        )

    def cdf(self, returns: Array) -> Array:
        with np.errstate(over="ignore"):
            transformed = self.forward((returns - self.mean) / self.deviation)
        return ndtr((transformed - self.centre) / self.spread)

    def tail_mean(self, probability: float) -> Array:
        unmapped = self.cdf(np.array(-np.inf))
        return WEIGHTS @ self.quantile(unmapped + (probability - unmapped) * NODES[:, None])

    def draw(self, generator: np.random.Generator, size: int) -> Array:
        low, high = self.cdf(np.array([[-np.inf], [np.inf]]))
        return self.quantile(low + (high - low) * generator.random((size, 1)))
