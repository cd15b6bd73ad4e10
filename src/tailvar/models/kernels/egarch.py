"""The EGARCH(1,1,1) recursion, and its Gaussian log-likelihood with exact derivatives.

With x the log variance and z = (y - mean) exp(-x / 2), as in the arch package:

    x' = omega + alpha (|z| - sqrt(2 / pi)) + gamma z + beta x
"""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel

MEAN_SIZE = np.sqrt(2 / np.pi)
LIMIT = 30.0
# |e| has a corner wherever the mean equals a return, and Newton's method cannot stop on one. The
# search rounds it off over this distance, in standard deviations.
ROUNDING = 2e-4


@kernel
def log_variance_paths(windows: Array, params: Array, first: Array) -> Array:
    """The log variance of each day, and of the day after the last."""
    count, days = windows.shape
    paths = np.empty((count, days + 1))
    for row in range(count):
        mean, omega, alpha, gamma, beta = params[row]
        x = paths[row, 0] = first[row]
        for t in range(days):
            error = windows[row, t] - mean
            shock = (alpha * abs(error) + gamma * error) * np.exp(-0.5 * x)
            x = paths[row, t + 1] = min(
                max(omega - alpha * MEAN_SIZE + beta * x + shock, -LIMIT), LIMIT
            )
    return paths


@kernel
def log_likelihoods(
    windows: Array, backcasts: Array, rows: Array, params: Array
) -> tuple[Array, Array, Array]:
    """Values, gradients and Hessians. As for GARCH, one backward pass gives the second part."""
    count, days = len(rows), windows.shape[1]
    values, gradients, hessians = np.empty(count), np.zeros((count, 5)), np.zeros((count, 5, 5))
    slopes, cross, work = np.empty((5, days)), np.zeros((5, days)), np.empty((8, days))
    error, size, sign, scale = work[0], work[1], work[2], work[3]
    shock, weight, later, bend = work[4], work[5], work[6], work[7]
    for row in range(count):
        y, gradient, hessian = windows[rows[row]], gradients[row], hessians[row]
        mean, omega, alpha, gamma, beta = params[row]
        for t in range(days):
            error[t] = y[t] - mean
            size[t] = np.sqrt(error[t] * error[t] + ROUNDING * ROUNDING)
            sign[t] = error[t] / size[t]
        x, constant, total = omega + beta * backcasts[rows[row]], omega - alpha * MEAN_SIZE, 0.0
        d0, d1, d2, d3, d4 = 0.0, 1.0, 0.0, 0.0, backcasts[rows[row]]
        for t in range(days):
            slopes[0, t], slopes[1, t], slopes[2, t], slopes[3, t], slopes[4, t] = (
                d0,
                d1,
                d2,
                d3,
                d4,
            )
            s = scale[t] = np.exp(-0.5 * x)
            u = shock[t] = (alpha * size[t] + gamma * error[t]) * s
            memory = beta - 0.5 * u
            d0 = memory * d0 - (alpha * sign[t] + gamma) * s
            d1 = memory * d1 + 1
            d2 = memory * d2 + size[t] * s - MEAN_SIZE
            d3 = memory * d3 + error[t] * s
            d4 = memory * d4 + x
            total += x
            x = (constant + beta * x) + u
        for t in range(days):
            square = (error[t] * scale[t]) ** 2
            total += square
            weight[t] = 0.5 * (square - 1)
        value = -0.5 * (total + days * np.log(2 * np.pi))
        values[row] = value if np.isfinite(value) else -np.inf

        carried = 0.0
        for t in range(days - 1, -1, -1):
            later[t] = carried
            carried = weight[t] + (beta - 0.5 * shock[t]) * carried
        mean_slope = mean_bend = with_alpha = with_gamma = 0.0
        for t in range(days):
            s, passed = scale[t], later[t] * scale[t]
            bend[t] = 0.25 * later[t] * shock[t] - weight[t] - 0.5
            cross[0, t] = 0.5 * passed * (alpha * sign[t] + gamma) - error[t] * s * s
            cross[2, t], cross[3, t] = -0.5 * passed * size[t], -0.5 * passed * error[t]
            cross[4, t] = later[t]
            mean_slope += error[t] * s * s
            mean_bend += passed * alpha * (1 - sign[t] * sign[t]) / size[t] - s * s
            with_alpha -= passed * sign[t]
            with_gamma -= passed
        for i in range(5):
            total = 0.0
            for t in range(days):
                total += weight[t] * slopes[i, t]
            gradient[i] = total
            for j in range(i + 1):
                total = 0.0
                for t in range(days):
                    total += slopes[i, t] * (bend[t] * slopes[j, t] + cross[j, t])
                    total += cross[i, t] * slopes[j, t]
                hessian[i, j] = total
        gradient[0] += mean_slope
        hessian[0, 0] += mean_bend
        hessian[2, 0] += with_alpha
        hessian[3, 0] += with_gamma
        for i in range(5):
            for j in range(i):
                hessian[j, i] = hessian[i, j]
    return values, gradients, hessians
