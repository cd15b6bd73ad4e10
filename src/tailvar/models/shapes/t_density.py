"""The standard Student t's density, which the t, the skewed t and the t mixture share."""

import numpy as np
from scipy import special

from tailvar.models.base import Array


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
