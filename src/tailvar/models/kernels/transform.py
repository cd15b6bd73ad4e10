"""The profile log-likelihood that the Manly, John-Draper and Yeo-Johnson transforms share.

All have the form y = sign x (exp(power x u) - 1) / power. Manly has u = x and sign 1;
John-Draper has u = log(1 + |x|) and the sign of x. Yeo-Johnson is the same, but `mirrored`: a
negative x takes 2 - power.
"""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel


@kernel
def profile_likelihoods(
    arguments: Array, signs: Array, rows: Array, powers: Array, mirrored: bool = False
) -> tuple[Array, Array, Array]:
    """power x sum(u) - n/2 log var(y), with its first two derivatives in the power."""
    count, days = len(rows), arguments.shape[1]
    values, gradients, hessians = np.empty(count), np.empty((count, 1)), np.empty((count, 1, 1))
    for row in range(count):
        power = powers[row, 0]
        total = y0 = y1 = y2 = yy0 = yy1 = yy2 = 0.0
        for t in range(days):
            u = arguments[rows[row], t]
            turn = signs[rows[row], t] if mirrored else 1.0
            v = (power if turn >= 0 else 2 - power) * u
            if abs(v) < 0.02:
                # (e^v - 1) / v and its derivatives cancel near zero.
                f0 = 1 + v * (1 / 2 + v * (1 / 6 + v * (1 / 24 + v * (1 / 120 + v / 720))))
                f1 = 1 / 2 + v * (1 / 3 + v * (1 / 8 + v * (1 / 30 + v / 144)))
                f2 = 1 / 3 + v * (1 / 4 + v * (1 / 10 + v / 36))
            else:
                growth = np.exp(v)
                f0 = (growth - 1) / v
                f1 = (growth - f0) / v
                f2 = (growth - 2 * f1) / v
            signed = signs[rows[row], t] * u
            y, slope, bend = signed * f0, turn * signed * u * f1, signed * u * u * f2
            total += turn * u
            y0 += y
            y1 += slope
            y2 += bend
            yy0 += y * y
            yy1 += y * slope
            yy2 += slope * slope + y * bend
        squares = yy0 - y0 * y0 / days
        first = 2 * (yy1 - y0 * y1 / days) / squares
        second = 2 * (yy2 - (y1 * y1 + y0 * y2) / days) / squares
        values[row] = power * total - days / 2 * np.log(squares / days)
        gradients[row, 0] = total - days / 2 * first
        hessians[row, 0, 0] = -days / 2 * (second - first * first)
    return values, gradients, hessians
