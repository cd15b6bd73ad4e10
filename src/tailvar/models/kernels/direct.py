"""The recursions and losses of CAViaR and of the one-factor model, and a search over each.

Neither loss is smooth, so the search is Nelder and Mead's. scipy's spends a hundred times as long
between two evaluations as one evaluation takes. Losses are positive, and in units of the window's
root mean square.
"""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel

SYMMETRIC, ASYMMETRIC, ONE_FACTOR = 0, 1, 2
MOST_PERSISTENT = 0.999
SEARCHES, RESTARTS, STEPS = 3, 3, 400


@kernel
def parameters(form: int, point: Array, probability: float) -> tuple[float, float, float, float]:
    """Any point as admissible parameters, so that the search needs no bounds.

    CAViaR: persistence, constant, the slope on a fall, that on a rise.
    One factor: beta, gamma, and VaR and ES when the factor is 0.
    """
    persistence = min(abs(1 - abs(point[0])), MOST_PERSISTENT)
    second, third = abs(point[1]), abs(point[2])
    if form == ONE_FACTOR:
        return persistence, min(second, 1.0) * probability, third, third * (1 + abs(point[3]))
    return persistence, second, third, abs(point[3]) if form == ASYMMETRIC else third


@kernel
def caviar_path(losses: Array, params: Array, first: float) -> Array:
    """VaR on each day, and on the day after the last."""
    persistence, constant, fall, rise = params
    path = np.empty(len(losses) + 1)
    path[0] = first
    for t, loss in enumerate(losses):
        path[t + 1] = constant + max(fall * loss, -rise * loss) + persistence * path[t]
    return path


@kernel
def factor_path(losses: Array, params: Array, probability: float) -> Array:
    """The factor's exponential on each day, and on the day after the last."""
    beta, gamma, var, es = params
    path, factor = np.ones(len(losses) + 1), 0.0
    for t, loss in enumerate(losses):
        surprise = loss / (probability * es * path[t]) if loss > var * path[t] else 0.0
        factor = beta * factor + gamma * (surprise - 1)
        path[t + 1] = np.exp(factor)
    return path


@kernel
def _loss(form: int, point: Array, data: Array, probability: float, var: float) -> float:
    """The mean quantile or FZ0 loss. `data` has the losses, and the logs of the positive ones."""
    persistence, second, third, fourth = parameters(form, point, probability)
    losses, total = data[0], 0.0
    if form != ONE_FACTOR:
        for loss in losses:
            total += max((1 - probability) * (loss - var), probability * (var - loss))
            var = persistence * var + (second + max(third * loss, -fourth * loss))
        return total / len(losses)
    # Comparing logs spares an exponential on each day without an exception.
    log_var, factor, exceptions = np.log(third), 0.0, 0
    for t in range(len(losses)):
        total += factor
        step = -second
        if data[1, t] > log_var + factor:
            scaled = losses[t] * np.exp(-factor)
            total += (scaled - third) / (probability * fourth)
            step += second * scaled / (probability * fourth)
            exceptions += 1
        factor = persistence * factor + step
    value = total / len(losses) + third / fourth + np.log(fourth) - 1
    return value if exceptions and np.isfinite(value) else np.inf


@kernel
def _nelder_mead(
    form: int, start: Array, data: Array, probability: float, first: float
) -> tuple[Array, float]:
    size = len(start)
    points, values = np.empty((size + 1, size)), np.empty(size + 1)
    for i in range(size + 1):
        points[i] = start
        if i < size:
            points[i, i] += 0.25 * start[i] + 0.01
        values[i] = _loss(form, points[i], data, probability, first)
    centre, trial, other = np.empty(size), np.empty(size), np.empty(size)
    for _ in range(STEPS):
        best, worst = values.argmin(), values.argmax()
        if not values[worst] - values[best] > 1e-7:
            break
        next_worst = values[best]
        centre[:] = 0
        for i in range(size + 1):
            if i != worst:
                next_worst = max(next_worst, values[i])
                for j in range(size):
                    centre[j] += points[i, j] / size
        for j in range(size):
            trial[j] = 2 * centre[j] - points[worst, j]
        value = _loss(form, trial, data, probability, first)
        if value < values[best] or value >= next_worst:
            reach = 2.0 if value < values[best] else 0.5 if value < values[worst] else -0.5
            for j in range(size):
                other[j] = centre[j] + reach * (centre[j] - points[worst, j])
            further = _loss(form, other, data, probability, first)
            if further < min(value, values[worst]):
                trial[:], value = other, further
            elif reach < 2:
                for i in range(size + 1):
                    for j in range(size):
                        points[i, j] = (points[i, j] + points[best, j]) / 2
                    values[i] = _loss(form, points[i], data, probability, first)
                continue
        points[worst], values[worst] = trial, value
    return points[values.argmin()].copy(), values.min()


@kernel
def search(
    form: int, starts: Array, losses: Array, probability: float, first: float
) -> tuple[Array, float]:
    """The parameters and the loss of the best of several searches, from the best of `starts`."""
    data = np.empty((2, len(losses)))
    for t, loss in enumerate(losses):
        data[0, t], data[1, t] = loss, np.log(loss) if loss > 0 else -np.inf
    values = np.empty(len(starts))
    for i in range(len(starts)):
        values[i] = _loss(form, starts[i], data, probability, first)
    best, lowest = starts[0].copy(), np.inf
    for _ in range(SEARCHES):
        point, value = starts[values.argmin()].copy(), values.min()
        values[values.argmin()] = np.inf
        for _ in range(RESTARTS):
            before = value
            point, value = _nelder_mead(form, point, data, probability, first)
            if not value < before - 1e-6:
                break
        if value < lowest:
            best, lowest = point, value
    return np.array(parameters(form, best, probability)), lowest
