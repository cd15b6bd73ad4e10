"""The GJR variance recursion, and its Gaussian and skewed t likelihoods with exact derivatives.

Parameters, in order: mean, omega, the weight of a squared rise, that of a squared fall, beta.
GARCH has equal weights. The windows have mean 0 and variance 1, so the start-up variance of
Fiorentini, Calzolari and Panattoni, mean((y - mu)^2), is 1 + mu^2. A window may be shorter than
its row, and `lengths` says how long each is.
"""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel

# The rows of the work space. The first five hold the variance's slope in each parameter. WEIGHT and
# BEND are the day's log-likelihood differentiated once and twice in h, and CROSS in h and the mean.
H, RISES, FALLS, WEIGHT, BEND, CROSS, LATER, WORK_ROWS = range(5, 13)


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
def screen(windows: Array, lengths: Array, candidates: Array) -> Array:
    """Each candidate's gain in Gaussian log-likelihood over a constant variance, with mean 0.

    `candidates` has a row for each of omega, rise, fall and beta. They run side by side, so that
    all of them cost about as much as one pass with derivatives.
    """
    omega, rise, fall, beta = candidates[0], candidates[1], candidates[2], candidates[3]
    size = len(omega)
    gains = np.empty((len(windows), size))
    variance, total = np.empty(size), np.empty(size)
    # A block's sum of y^2 / h is kept as one fraction, whose denominator is the product of its h.
    numerator, product = np.empty(size), np.empty(size)
    for row in range(len(windows)):
        variance[:], total[:] = 1.0, 0.0
        for start in range(0, lengths[row], 64):
            numerator[:], product[:] = 0.0, 1.0
            for t in range(start, min(start + 64, lengths[row])):
                up, down = max(windows[row, t], 0.0) ** 2, min(windows[row, t], 0.0) ** 2
                for i in range(size):
                    h = variance[i]
                    numerator[i] = numerator[i] * h + (up + down) * product[i]
                    product[i] *= h
                    variance[i] = omega[i] + rise[i] * up + fall[i] * down + beta[i] * h
            for i in range(size):
                total[i] += np.log(product[i]) + numerator[i] / product[i]
        for i in range(size):
            gains[row, i] = (lengths[row] - total[i]) / 2
    return gains


@kernel
def _variances(y: Array, params: Array, work: Array) -> None:
    mean, omega, rise, fall, beta = params
    start, persistence = 1 + mean * mean, 0.5 * (rise + fall) + beta
    h, rises, falls = work[H], work[RISES], work[FALLS]
    for t in range(len(y)):
        rises[t], falls[t] = max(y[t] - mean, 0.0), min(y[t] - mean, 0.0)
    variance = omega + persistence * start
    d0, d1, d2, d3, d4 = 2 * mean * persistence, 1.0, start / 2, start / 2, start
    for t in range(len(y)):
        h[t] = variance
        work[0, t], work[1, t], work[2, t], work[3, t], work[4, t] = d0, d1, d2, d3, d4
        up, down = rises[t], falls[t]
        d0 = beta * d0 - 2 * (rise * up + fall * down)
        d1 = beta * d1 + 1
        d2 = beta * d2 + up * up
        d3 = beta * d3 + down * down
        d4 = beta * d4 + variance
        variance = beta * variance + (omega + rise * up * up + fall * down * down)


@kernel
def _through_the_variance(
    days: int, params: Array, work: Array, gradient: Array, hessian: Array
) -> None:
    """Add the derivatives that pass through h, by the chain rule.

    The second derivatives of the variance enter through one backward recursion of the weights
    dl/dh, which replaces nine forward ones.
    """
    mean, _, rise, fall, beta = params
    weight, bend, cross, later = work[WEIGHT], work[BEND], work[CROSS], work[LATER]
    carried = 0.0
    for t in range(days - 1, -1, -1):
        later[t] = carried
        carried = weight[t] + beta * carried

    for i in range(5):
        slope = with_mean = with_beta = s0 = s1 = s2 = s3 = s4 = 0.0
        for t in range(days):
            d = work[i, t]
            slope += weight[t] * d
            with_mean += cross[t] * d
            with_beta += later[t] * d
            d *= bend[t]
            s0 += d * work[0, t]
            s1 += d * work[1, t]
            s2 += d * work[2, t]
            s3 += d * work[3, t]
            s4 += d * work[4, t]
        gradient[i] += slope
        for j, total in enumerate((s0 + with_mean, s1, s2, s3, s4 + with_beta)):
            hessian[i, j] += total
        hessian[0, i] += with_mean
        hessian[4, i] += with_beta

    mean_bend = after_rises = after_falls = 0.0
    for t in range(days):
        mean_bend += 2 * later[t] * (fall if work[FALLS, t] < 0 else rise)
        after_rises -= 2 * later[t] * work[RISES, t]
        after_falls -= 2 * later[t] * work[FALLS, t]
    hessian[0, 0] += mean_bend + (rise + fall + 2 * beta) * carried
    for j, total in enumerate((after_rises, after_falls, mean * carried)):
        hessian[0, j + 2] += total + mean * carried
        hessian[j + 2, 0] += total + mean * carried


@kernel
def log_likelihoods(
    windows: Array, lengths: Array, rows: Array, params: Array
) -> tuple[Array, Array, Array]:
    """Gaussian values, gradients and Hessians."""
    count = len(rows)
    values, gradients, hessians = np.empty(count), np.zeros((count, 5)), np.zeros((count, 5, 5))
    work = np.empty((WORK_ROWS, windows.shape[1]))
    h, weight, bend, cross = work[H], work[WEIGHT], work[BEND], work[CROSS]
    for row in range(count):
        days, mean = lengths[rows[row]], params[row, 0]
        y = windows[rows[row]][:days]
        _variances(y, params[row], work)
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
        values[row] = -0.5 * (_sum_of_logs(h[:days]) + squares + days * np.log(2 * np.pi))
        gradients[row, 0], hessians[row, 0, 0] = mean_slope, mean_bend
        _through_the_variance(days, params[row], work, gradients[row], hessians[row])
    return values, gradients, hessians


@kernel
def _by_side(terms: Array, order: int, left: bool) -> tuple[float, float]:
    """That derivative of the stretch A and of the shift B, on one side of the mode."""
    a_left, b_left = terms[0, order], terms[1, order]
    a_right, b_right = terms[2, order], terms[3, order]
    return (a_left if left else a_right), (b_left if left else b_right)


@kernel
def skew_t_likelihoods(
    windows: Array, lengths: Array, rows: Array, params: Array, constants: Array
) -> tuple[Array, Array, Array]:
    """The same under Hansen's skewed t, whose two parameters come last.

    A residual z has the log-density g = C - m log(1 + w^2), with w = A z + B. `constants[row]` has
    a row for A and B left of the mode, A and B right of it, m and C. Its columns are the value, the
    two first derivatives, and the second derivatives 11, 12 and 22.
    """
    count, longest = len(rows), windows.shape[1]
    values, gradients, hessians = np.empty(count), np.zeros((count, 7)), np.zeros((count, 7, 7))
    work, own = np.empty((WORK_ROWS, longest)), np.empty((6, longest))
    z, root, spread, first, second, mixed = own[0], own[1], own[2], own[3], own[4], own[5]
    for row in range(count):
        days, mean, terms = lengths[rows[row]], params[row, 0], constants[row]
        y, gradient, hessian = windows[rows[row]][:days], gradients[row], hessians[row]
        m, mode = terms[4, 0], -terms[1, 0] / terms[0, 0]
        _variances(y, params[row], work)
        for t in range(days):
            root[t] = 1 / np.sqrt(work[H, t])
            z[t] = (y[t] - mean) * root[t]
        for t in range(days):
            a, b = _by_side(terms, 0, z[t] < mode)
            w = a * z[t] + b
            spread[t] = 1 + w * w
            inverse = 1 / spread[t]
            # The first two derivatives of log(1 + w^2).
            first[t], second[t] = 2 * w * inverse, 2 * (1 - w * w) * inverse * inverse
        mean_slope = mean_bend = 0.0
        for t in range(days):
            a, _ = _by_side(terms, 0, z[t] < mode)
            slope, curve, inverse = -m * first[t] * a, -m * second[t] * a * a, root[t] * root[t]
            mean_slope -= slope * root[t]
            mean_bend += curve * inverse
            work[WEIGHT, t] = -0.5 * (z[t] * slope + 1) * inverse
            work[BEND, t] = 0.25 * (z[t] * (z[t] * curve + 3 * slope) + 2) * inverse * inverse
            work[CROSS, t] = 0.5 * (z[t] * curve + slope) * inverse * root[t]
        logs = _sum_of_logs(spread[:days])
        values[row] = days * terms[5, 0] - m * logs - 0.5 * _sum_of_logs(work[H][:days])
        gradient[0], hessian[0, 0] = mean_slope, mean_bend
        _through_the_variance(days, params[row], work, gradient, hessian)

        pulls = np.empty(2)
        for i in range(2):
            pull = with_mean = 0.0
            m_slope = terms[4, 1 + i]
            for t in range(days):
                a, _ = _by_side(terms, 0, z[t] < mode)
                da, db = _by_side(terms, 1 + i, z[t] < mode)
                dw = da * z[t] + db
                pull += first[t] * dw
                with_z = -m_slope * first[t] * a - m * (second[t] * dw * a + first[t] * da)
                with_mean -= with_z * root[t]
                mixed[t] = -0.5 * z[t] * with_z * root[t] * root[t]
            pulls[i] = pull
            gradient[5 + i] = days * terms[5, 1 + i] - m_slope * logs - m * pull
            for j in range(5):
                total = with_mean if j == 0 else 0.0
                for t in range(days):
                    total += mixed[t] * work[j, t]
                hessian[5 + i, j] = hessian[j, 5 + i] = total
            for j in range(i + 1):
                order, total = 3 + i + j, 0.0
                for t in range(days):
                    da, db = _by_side(terms, 1 + i, z[t] < mode)
                    ea, eb = _by_side(terms, 1 + j, z[t] < mode)
                    dda, ddb = _by_side(terms, order, z[t] < mode)
                    total += second[t] * (da * z[t] + db) * (ea * z[t] + eb)
                    total += first[t] * (dda * z[t] + ddb)
                through_m = terms[4, order] * logs + m_slope * pulls[j] + terms[4, 1 + j] * pull
                hessian[5 + i, 5 + j] = days * terms[5, order] - through_m - m * total
                hessian[5 + j, 5 + i] = hessian[5 + i, 5 + j]
    return values, gradients, hessians
