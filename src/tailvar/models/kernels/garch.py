"""The GJR variance recursion and its Gaussian log-likelihood with exact derivatives.

Parameters, in order: mean, omega, the weight of a squared rise, that of a squared fall, beta.
GARCH has equal weights. The windows have mean 0 and variance 1, so the start-up variance of
Fiorentini, Calzolari and Panattoni, mean((y - mu)^2), is 1 + mu^2.
"""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel


@kernel
def variance_paths(windows: Array, params: Array, first: Array) -> Array:
    """The variance of each day, and of the day after the last."""
    count, days = windows.shape
    paths = np.empty((count, days + 1))
    for row in range(count):
        mean, omega, rise, fall, beta = params[row]
        variance = paths[row, 0] = first[row]
        for t in range(days):
            error = windows[row, t] - mean
            shock = omega + (fall if error < 0 else rise) * error * error
            variance = paths[row, t + 1] = shock + beta * variance
    return paths


@kernel
def _sum_of_logs(values: Array) -> float:
    """One logarithm for sixteen values: it would otherwise be most of the cost."""
    whole = len(values) // 16 * 16
    total = 0.0
    for start in range(0, whole, 16):
        product = 1.0
        for offset in range(16):
            product *= values[start + offset]
        total += np.log(product)
    for t in range(whole, len(values)):
        total += np.log(values[t])
    return total


@kernel
def log_likelihoods(windows: Array, rows: Array, params: Array) -> tuple[Array, Array, Array]:
    """Values, gradients and Hessians.

    The second derivatives of the variance enter through one backward recursion of the weights
    dl/dh, which replaces nine forward ones.
    """
    count, days = len(rows), windows.shape[1]
    values = np.empty(count)
    gradients = np.zeros((count, 5))
    hessians = np.zeros((count, 5, 5))
    h, weight, later = np.empty(days), np.empty(days), np.empty(days)
    bend, cross = np.empty(days), np.empty(days)
    slopes = np.empty((5, days))
    rises, falls = np.empty(days), np.empty(days)
    for row in range(count):
        y = windows[rows[row]]
        mean, omega, rise, fall, beta = params[row]
        gradient, hessian = gradients[row], hessians[row]
        start, persistence = 1 + mean * mean, 0.5 * (rise + fall) + beta
        for t in range(days):
            rises[t], falls[t] = max(y[t] - mean, 0.0), min(y[t] - mean, 0.0)

        variance = omega + persistence * start
        d0, d1, d2, d3, d4 = 2 * mean * persistence, 1.0, start / 2, start / 2, start
        for t in range(days):
            h[t] = variance
            slopes[0, t], slopes[1, t], slopes[2, t], slopes[3, t], slopes[4, t] = (
                d0, d1, d2, d3, d4,
            )  # fmt: skip
            up, down = rises[t], falls[t]
            d0 = beta * d0 - 2 * (rise * up + fall * down)
            d1 = beta * d1 + 1
            d2 = beta * d2 + up * up
            d3 = beta * d3 + down * down
            d4 = beta * d4 + variance
            variance = beta * variance + (omega + rise * up * up + fall * down * down)

        squares = mean_slope = mean_bend = 0.0
        for t in range(days):
            inverse, error = 1 / h[t], y[t] - mean
            ratio = error * error * inverse
            squares += ratio
            mean_slope += error * inverse
            mean_bend -= inverse
            weight[t] = 0.5 * (ratio - 1) * inverse
            bend[t] = (0.5 - ratio) * inverse * inverse
            cross[t] = -error * inverse * inverse
        values[row] = -0.5 * (_sum_of_logs(h) + squares + days * np.log(2 * np.pi))

        carried = 0.0
        for t in range(days - 1, -1, -1):
            later[t] = carried
            carried = weight[t] + beta * carried

        for i in range(5):
            slope = with_mean = with_beta = s0 = s1 = s2 = s3 = s4 = 0.0
            for t in range(days):
                d = slopes[i, t]
                slope += weight[t] * d
                with_mean += cross[t] * d
                with_beta += later[t] * d
                d *= bend[t]
                s0 += d * slopes[0, t]
                s1 += d * slopes[1, t]
                s2 += d * slopes[2, t]
                s3 += d * slopes[3, t]
                s4 += d * slopes[4, t]
            gradient[i] = slope
            for j, total in enumerate((s0 + with_mean, s1, s2, s3, s4 + with_beta)):
                hessian[i, j] += total
            hessian[0, i] += with_mean
            hessian[4, i] += with_beta

        after_rises = after_falls = 0.0
        for t in range(days):
            mean_bend += 2 * later[t] * (fall if falls[t] < 0 else rise)
            after_rises -= 2 * later[t] * rises[t]
            after_falls -= 2 * later[t] * falls[t]
        gradient[0] += mean_slope
        hessian[0, 0] += mean_bend + 2 * persistence * carried
        for j, total in enumerate((after_rises, after_falls, mean * carried)):
            hessian[0, j + 2] += total + mean * carried
            hessian[j + 2, 0] += total + mean * carried
    return values, gradients, hessians
