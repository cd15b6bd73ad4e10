"""The band as the paper writes it.

Equation 3 solves inequality 2 only on the side on which its parabola always has roots, and takes
both of those roots as the band. The library's `li` shape solves the side that is asked for.
"""

from typing import Any

import numpy as np

from tailvar.errors import InputError


def band(critical: float, skewness: Any, excess_kurtosis: Any) -> tuple[Any, Any]:
    """Equation 3 in standard scores, and the normal band at zero skewness."""
    k, symmetric = excess_kurtosis + 2, np.equal(skewness, 0)
    if np.any(k < np.square(skewness)):
        raise InputError("no distribution has a squared skewness above its excess kurtosis + 2")
    divisor = np.where(symmetric, 1, skewness)
    reach = critical * np.sqrt(k * (k - np.square(skewness))) / np.abs(divisor) + 1
    centre = k / divisor / 2
    half = np.sqrt((k / divisor) ** 2 + 4 * reach) / 2
    lower = np.where(symmetric, -critical, centre - half)
    upper = np.where(symmetric, critical, centre + half)
    return lower, upper


def length(critical: float, skewness: Any, excess_kurtosis: Any) -> Any:
    """Equation 4, in standard deviations."""
    lower, upper = band(critical, skewness, excess_kurtosis)
    return upper - lower
