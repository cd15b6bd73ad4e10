"""Sample moments and the tests of normality built on them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import chdtrc

from tailvar.models.base import Array, standardise


@dataclass(frozen=True)
class Moments:
    """Plain moments with divisor n: numbers for one sample, arrays for rows of windows."""

    count: int
    mean: Any
    deviation: Any
    skewness: Any
    excess_kurtosis: Any

    def as_params(self) -> dict[str, Any]:
        shape = {"skewness": self.skewness, "excess_kurtosis": self.excess_kurtosis}
        return {"location": self.mean, "scale": self.deviation, **shape}

    @property
    def skewness_statistic(self) -> Any:
        """n b1^2 / 6, chi-square with one degree of freedom under normality."""
        return self.count * self.skewness**2 / 6

    @property
    def kurtosis_statistic(self) -> Any:
        """n b2^2 / 24, chi-square with one degree of freedom under normality."""
        return self.count * self.excess_kurtosis**2 / 24

    @property
    def jarque_bera(self) -> Any:
        return self.skewness_statistic + self.kurtosis_statistic

    @property
    def jarque_bera_pvalue(self) -> Any:
        return chdtrc(2, self.jarque_bera)


def moments(sample: Any) -> Moments:
    values = np.asarray(sample, float)
    scores, mean, deviation = standardise(np.atleast_2d(values))
    squares = scores * scores
    skewness = (squares * scores).mean(axis=1)
    excess_kurtosis = (squares**2).mean(axis=1) - 3
    found = (mean, deviation, skewness, excess_kurtosis)
    return Moments(values.shape[-1], *(m if values.ndim == 2 else float(m[0]) for m in found))


def autocorrelation(windows: Array) -> Array:
    """The first-order sample autocorrelation of each row."""
    scores = standardise(windows)[0]
    return np.einsum("ij,ij->i", scores[:, 1:], scores[:, :-1]) / windows.shape[1]
