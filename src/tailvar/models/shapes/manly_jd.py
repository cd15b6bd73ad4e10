"""Normality after a Manly and then a John-Draper transform (Prakash, Sangwan and Singh, 2021)."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from scipy.special import ndtr, ndtri

from tailvar.models import transforms
from tailvar.models.base import Array, Distribution, Shape, standardise

_ROOTS, _WEIGHTS = np.polynomial.legendre.leggauss(24)
# u = s^3 crowds the nodes at the lower end, where the quantile has a logarithmic singularity.
NODES = ((_ROOTS + 1) / 2) ** 3
WEIGHTS = 1.5 * ((_ROOTS + 1) / 2) ** 2 * _WEIGHTS


class Transformed(Distribution):
    """The three steps of the paper: standardise, transform twice, and invert a normal quantile.

    The transforms are bounded, so the fitted normal puts some mass where no return maps. The
    quantile is NaN there. ES and draws use the part of the normal that does map back.
    """

    def __init__(self, windows: Array) -> None:
        scores, self.mean, self.deviation = standardise(windows)
        first = transforms.fit_manly(scores)
        self.after_manly = transforms.manly(scores, first.point)
        second = transforms.fit_john_draper(self.after_manly)
        self.after_both = transforms.john_draper(self.after_manly, second.point)
        self.gamma, self.power = first.point[:, 0], second.point[:, 0]
        self.centre, self.spread = self.after_both.mean(axis=1), self.after_both.std(axis=1)
        params = {
            "location": self.mean,
            "scale": self.deviation,
            "manly_gamma": self.gamma,
            "john_draper_lambda": self.power,
            "transformed_mean": self.centre,
            "transformed_sd": self.spread,
            "manly_log_likelihood": first.value,
            "john_draper_log_likelihood": second.value,
        }
        super().__init__(params, np.maximum(first.flags, second.flags))

    def quantile(self, probability: Any) -> Array:
        normal = self.centre + self.spread * ndtri(probability)
        symmetric = transforms.john_draper_inverse(normal, self.power)
        return self.mean + self.deviation * transforms.manly_inverse(symmetric, self.gamma)

    def cdf(self, returns: Array) -> Array:
        with np.errstate(over="ignore"):
            symmetric = transforms.manly((returns - self.mean) / self.deviation, self.gamma)
            return ndtr((transforms.john_draper(symmetric, self.power) - self.centre) / self.spread)

    def tail_mean(self, probability: float) -> Array:
        unmapped = self.cdf(np.array(-np.inf))
        return WEIGHTS @ self.quantile(unmapped + (probability - unmapped) * NODES[:, None])

    def draw(self, generator: np.random.Generator, size: int) -> Array:
        low, high = self.cdf(np.array([[-np.inf], [np.inf]]))
        return self.quantile(low + (high - low) * generator.random((size, 1)))


@dataclass(frozen=True)
class ManlyJohnDraper(Shape):
    summary: ClassVar[str] = "Normal after Manly and John-Draper transforms (Prakash et al.)"

    def fit(self, windows: Array) -> Transformed:
        return Transformed(windows)
