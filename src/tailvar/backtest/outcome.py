"""What a statistical test returns."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import chdtrc


class Outcome(NamedTuple):
    statistic: float
    pvalue: float


class NotApplicable(Exception):
    """The data cannot support this test or score. The message says why."""


def simulated_pvalue(as_extreme: ArrayLike) -> float:
    """The share of draws as extreme as the sample, which counts as one of them."""
    return float((1 + np.count_nonzero(as_extreme)) / (1 + np.size(as_extreme)))


def chi_square(statistic: float, degrees: int) -> Outcome:
    """The upper tail directly: one minus the CDF would lose p-values below 1e-16."""
    statistic = max(float(statistic), 0.0)
    return Outcome(statistic, float(chdtrc(degrees, statistic)))
