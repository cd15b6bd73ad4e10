"""Sums of log-densities with their first and second derivatives, for location-scale families.

Scales and degrees of freedom enter as logarithms. Terms that need special functions are the same
for every observation, so the callers work those out.
"""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel


@kernel
def _student_terms(z: float, inverse_scale: float, df: float) -> tuple[float, ...]:
    """-(df + 1) / 2 log(1 + z^2 / df) - log scale, less the last term in the value.

    Then the gradient in (location, log scale, log df) and the Hessian's lower triangle by rows.
    """
    square = z * z
    inverse = 1 / (df + square)
    weight = (df + 1) * inverse
    weight_slope = df * (square - 1) * inverse * inverse
    logarithm = np.log1p(square / df)
    return (
        -0.5 * (df + 1) * logarithm,
        weight * z * inverse_scale,
        weight * square - 1,
        0.5 * (weight * square - df * logarithm),
        -weight * (df - square) * inverse * inverse_scale * inverse_scale,
        -2 * weight * z * df * inverse * inverse_scale,
        -2 * weight * square * df * inverse,
        weight_slope * z * inverse_scale,
        weight_slope * square,
        0.5 * (df * (square * inverse - logarithm) + weight_slope * square),
    )


@kernel
def student_sums(windows: Array, rows: Array, points: Array) -> Array:
    """The ten terms above, summed over each window."""
    sums = np.zeros((len(rows), 10))
    for row in range(len(rows)):
        location, inverse_scale, df = (
            points[row, 0],
            np.exp(-points[row, 1]),
            np.exp(points[row, 2]),
        )
        for value in windows[rows[row]]:
            terms = _student_terms((value - location) * inverse_scale, inverse_scale, df)
            for i in range(10):
                sums[row, i] += terms[i]
    return sums


@kernel
def hyperbolic_sums(windows: Array, rows: Array, location: Array, delta: Array) -> Array:
    """Sums of r - delta, e / r, (r - delta) / r, 1 / r^3, e / r^3 and e^2 / r^3.

    Here e = x - location and r = sqrt(delta^2 + e^2).
    """
    sums = np.empty((len(rows), 6))
    for row in range(len(rows)):
        window, centre, width = windows[rows[row]], location[row], delta[row]
        s0 = s1 = s2 = s3 = s4 = s5 = 0.0
        for t in range(len(window)):
            error = window[t] - centre
            radius = np.sqrt(width * width + error * error)
            inverse = 1 / radius
            cube = inverse * inverse * inverse
            excess = error * error / (radius + width)
            s0 += excess
            s1 += error * inverse
            s2 += excess * inverse
            s3 += cube
            s4 += error * cube
            s5 += error * error * cube
        for i, total in enumerate((s0, s1, s2, s3, s4, s5)):
            sums[row, i] = total
    return sums


@kernel
def mixture_likelihoods(
    windows: Array, rows: Array, points: Array, constants: Array
) -> tuple[Array, Array, Array]:
    """Two normal components (5 parameters) or two t components (7).

    A point is the logit of the first weight, then location, log scale and perhaps log df for each
    component. `constants[row, component]` is the log normalising constant with its two derivatives
    in log df. With r the first component's posterior share and d the difference of the two
    components' scores, an observation adds r H1 + (1 - r) H2 + r (1 - r) d d' to the Hessian.
    """
    count, size = points.shape
    days, each = windows.shape[1], (size - 1) // 2
    values, gradients = np.empty(count), np.zeros((count, size))
    hessians = np.zeros((count, size, size))
    terms, shares = np.empty((2, 10, days)), np.empty((2, days))
    differences, spread = np.ones((size, days)), np.empty(days)
    for row in range(count):
        window, point = windows[rows[row]], points[row]
        weight = 1 / (1 + np.exp(-point[0]))
        for part in range(2):
            at = 1 + part * each
            location, inverse_scale = point[at], np.exp(-point[at + 1])
            offset = constants[row, part, 0] - point[at + 1] + np.log(abs(part - weight))
            own = terms[part]
            if each == 3:
                df = np.exp(point[at + 2])
                for t in range(days):
                    z = (window[t] - location) * inverse_scale
                    found = _student_terms(z, inverse_scale, df)
                    for i in range(10):
                        own[i, t] = found[i]
                    own[0, t] += offset
                    own[3, t] += constants[row, part, 1]
                    own[9, t] += constants[row, part, 2]
            else:
                for t in range(days):
                    z = (window[t] - location) * inverse_scale
                    own[0, t] = offset - 0.5 * z * z
                    own[1, t], own[2, t] = z * inverse_scale, z * z - 1
                    own[4, t] = -inverse_scale * inverse_scale
                    own[5, t], own[6, t] = -2 * z * inverse_scale, -2 * z * z
        total, product = 0.0, 1.0
        for t in range(days):
            gap = terms[0, 0, t] - terms[1, 0, t]
            odds = np.exp(-min(abs(gap), 200.0))
            total += max(terms[0, 0, t], terms[1, 0, t])
            product *= 1 + odds
            if t % 512 == 511:
                total, product = total + np.log(product), 1.0
            larger = 1 / (1 + odds)
            shares[0, t] = larger if gap > 0 else odds * larger
            shares[1, t] = odds * larger if gap > 0 else larger
            spread[t] = odds * larger * larger
        values[row] = total + np.log(product)

        gradient, hessian = gradients[row], hessians[row]
        gradient[0] = shares[0].sum() - days * weight
        hessian[0, 0] = -days * weight * (1 - weight)
        for part in range(2):
            at, term = 1 + part * each, 4
            for i in range(each):
                total = 0.0
                for t in range(days):
                    total += shares[part, t] * terms[part, 1 + i, t]
                    differences[at + i, t] = (1 - 2 * part) * terms[part, 1 + i, t]
                gradient[at + i] = total
                for j in range(i + 1):
                    total = 0.0
                    for t in range(days):
                        total += shares[part, t] * terms[part, term, t]
                    hessian[at + i, at + j] = total
                    term += 1
        for i in range(size):
            for j in range(i + 1):
                total = 0.0
                for t in range(days):
                    total += spread[t] * differences[i, t] * differences[j, t]
                hessian[i, j] += total
                hessian[j, i] = hessian[i, j]
    return values, gradients, hessians
