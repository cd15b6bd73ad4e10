"""One projected Newton step for each of many small maximisations inside a box."""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel


@kernel
def _factorise(hessian: Array, free: Array, ridge: float, lower: Array) -> bool:
    """Cholesky factor of minus the Hessian on the free coordinates. False if there is none."""
    for i in range(len(free)):
        for j in range(i + 1):
            total = -hessian[i, j] if free[i] and free[j] else 1.0 * (i == j)
            if i == j:
                total += ridge * (abs(total) + 1e-3)
            for k in range(j):
                total -= lower[i, k] * lower[j, k]
            if i > j:
                lower[i, j] = total / lower[j, j]
            elif total > 1e-13:
                lower[i, i] = np.sqrt(total)
            else:
                return False
    return True


@kernel
def _solve(gradient: Array, hessian: Array, free: Array, lower: Array, step: Array) -> None:
    """The Newton direction, with a ridge where the surface is not concave."""
    ridge = 0.0
    while not _factorise(hessian, free, ridge, lower) and ridge < 1e20:
        ridge = max(4 * ridge, 1e-5)
    if ridge > 0:
        # The least ridge that works leaves the matrix close to singular.
        _factorise(hessian, free, 2 * ridge, lower)
    size = len(free)
    for i in range(size):
        total = gradient[i] if free[i] else 0.0
        for k in range(i):
            total -= lower[i, k] * step[k]
        step[i] = total / lower[i, i]
    for i in range(size - 1, -1, -1):
        total = step[i]
        for k in range(i + 1, size):
            total -= lower[k, i] * step[k]
        step[i] = total / lower[i, i]


@kernel
def newton_steps(
    points: Array, gradients: Array, hessians: Array, low: Array, high: Array, reach: Array
) -> tuple[Array, Array]:
    """Steps that stay in the box and within `reach`, and the rise a full step would promise."""
    count, size = points.shape
    steps = np.empty((count, size))
    rises = np.zeros(count)
    free = np.empty(size, np.bool_)
    lower = np.ones((size, size))
    for row in range(count):
        point, gradient, step = points[row], gradients[row], steps[row]
        free[:] = True
        heading = gradient
        for attempt in range(size + 1):
            blocked = False
            for i in range(size):
                below = point[i] <= low[i] + 1e-12 and heading[i] <= 0
                above = point[i] >= high[i] - 1e-12 and heading[i] >= 0
                if free[i] and (below or above):
                    free[i] = False
                    blocked = True
            if attempt > 0 and not blocked:
                break
            _solve(gradient, hessians[row], free, lower, step)
            heading = step
        length = 1.0
        for i in range(size):
            rises[row] += 0.5 * gradient[i] * step[i]
            if step[i] != 0:
                room = high[i] - point[i] if step[i] > 0 else point[i] - low[i]
                length = min(length, min(room, reach[i]) / abs(step[i]))
        for i in range(size):
            step[i] *= length
    return steps, rises
