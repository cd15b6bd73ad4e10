"""The Student t with fitted location, scale and degrees of freedom."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from scipy import special

from tailvar.errors import InputError
from tailvar.models.base import Array, Distribution, Flag, Shape, flag_where, standardise
from tailvar.models.kernels.densities import student_sums
from tailvar.models.newton import Box, Derivatives, maximise

MAX_DF = 1e7
BOX = Box([-10, np.log(1e-4), np.log(0.3)], [10, 3, np.log(MAX_DF)], [1, 1, 1.5])
START = np.array([0, np.log(0.78), np.log(5)])


def log_constant(df: Array) -> Array:
    """The log normalising constant and its first two derivatives in log df, on the last axis."""
    half = df / 2
    value = np.log(special.poch(half, 0.5)) - 0.5 * np.log(df * np.pi)
    slope = half * (special.digamma(half + 0.5) - special.digamma(half))
    bend = slope + half**2 * (special.zeta(2, half + 0.5) - special.zeta(2, half))
    exact = np.stack([value, slope - 0.5, bend], axis=-1)
    # Those differences of large numbers lose their digits, and the series in 1 / df has them.
    first, third = 1 / (4 * df), 1 / (24 * df**3)
    series = [third - first - 0.5 * np.log(2 * np.pi), first - 3 * third, 9 * third - first]
    return np.where((df > 300)[..., None], np.stack(series, axis=-1), exact)


def density(score: Array, df: Array) -> Array:
    return np.exp(log_constant(df)[..., 0] - (df + 1) / 2 * np.log1p(score**2 / df))


def partial_mean(score: Array, df: Array) -> Array:
    """The integral of z f(z) up to the score. It diverges at one degree of freedom or fewer."""
    finite = df > 1
    return np.where(
        finite, -(df + score**2) / np.where(finite, df - 1, 1) * density(score, df), -np.inf
    )


def unit_variance_quantile(probability: float, df: float) -> float:
    """The quantile of a t rescaled to variance 1: Bohdalová and Greguš, equation 5."""
    if df <= 2:
        raise InputError(
            f"a t with {df:g} degrees of freedom has no variance; it needs more than 2"
        )
    return float(np.sqrt((df - 2) / df) * special.stdtrit(df, probability))


class FittedStudent(Distribution):
    def __init__(self, params: dict[str, Array], flags: Array | None = None) -> None:
        super().__init__(params, flags)
        self.location, self.scale, self.df = params["location"], params["scale"], params["df"]

    def quantile(self, probability: Any) -> Array:
        return self.location + self.scale * special.stdtrit(self.df, probability)

    def tail_mean(self, probability: float) -> Array:
        score = special.stdtrit(self.df, probability)
        return self.location + self.scale * partial_mean(score, self.df) / probability

    def cdf(self, returns: Array) -> Array:
        return special.stdtr(self.df, (returns - self.location) / self.scale)

    def draw(self, generator: np.random.Generator, size: int) -> Array:
        return self.location + self.scale * generator.standard_t(self.df, (size, len(self.df)))


def _objective(windows: Array, rows: Array, points: Array) -> Derivatives:
    sums, days = student_sums(windows, rows, points), windows.shape[1]
    sums[:, [0, 3, 9]] += days * log_constant(np.exp(points[:, 2]))
    hessian = np.take(sums, [[4, 5, 7], [5, 6, 8], [7, 8, 9]], axis=1)
    return sums[:, 0] - days * points[:, 1], sums[:, 1:4].copy(), hessian


@dataclass(frozen=True)
class Student(Shape):
    """Maximum likelihood. Many tied returns drive the scale to zero, which is flagged."""

    summary: ClassVar[str] = "Student t by maximum likelihood (Bohdalová and Greguš)"
    minimum_returns: ClassVar[int] = 20

    def fit(self, windows: Array) -> FittedStudent:
        scores, mean, deviation = standardise(windows)
        best = maximise(_objective, scores, START, BOX)
        location, log_scale, log_df = best.point.T
        params = {
            "location": mean + deviation * location,
            "scale": deviation * np.exp(log_scale),
            "df": np.exp(log_df),
            "log_likelihood": best.value - windows.shape[1] * np.log(deviation),
        }
        collapsed = (best.point[:, 1:] <= np.array(BOX.low[1:]) + 1e-9).any(axis=1)
        return FittedStudent(params, flag_where(collapsed, Flag.DEGENERATE, best.flags))
