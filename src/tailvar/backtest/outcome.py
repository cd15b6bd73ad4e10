"""What a statistical test returns."""

from typing import NamedTuple

from scipy.special import chdtrc


class Outcome(NamedTuple):
    statistic: float
    pvalue: float


class NotApplicable(Exception):
    """The data cannot support this test or score. The message says why."""


def chi_square(statistic: float, degrees: int) -> Outcome:
    """The upper tail directly: one minus the CDF would lose p-values below 1e-16."""
    statistic = max(float(statistic), 0.0)
    return Outcome(statistic, float(chdtrc(degrees, statistic)))
