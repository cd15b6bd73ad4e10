"""Passes over each window that fit nothing: its lowest values, and its runs of zeros."""

import numpy as np

from tailvar.models.base import Array
from tailvar.models.kernels import kernel


@kernel
def _sliding_lowest(first: Array, leaving: Array, entering: Array, count: int) -> Array:
    """Keep a sorted reserve of the lowest values, and refill it when too few are left."""
    days = len(first)
    series = np.concatenate((first, entering))
    capacity = min(days, 2 * count + 16)
    reserve = np.empty(capacity + 1)
    result = np.empty((len(entering) + 1, count))
    held = 0
    for row in range(len(result)):
        if row > 0 and leaving[row - 1] <= reserve[held - 1]:
            held -= 1
            place = 0
            while reserve[place] < leaving[row - 1]:
                place += 1
            for i in range(place, held):
                reserve[i] = reserve[i + 1]
        refill = held < count
        if refill:
            held = 0
        for t in range(row if refill else row + days - 1, row + days):
            if (refill and held < capacity) or series[t] < reserve[held - 1]:
                place = held
                while place > 0 and reserve[place - 1] > series[t]:
                    reserve[place] = reserve[place - 1]
                    place -= 1
                reserve[place] = series[t]
                held = min(held + 1, capacity)
        for i in range(count):
            result[row, i] = reserve[i]
    return result


def lowest(windows: Array, count: int) -> Array:
    """The `count` lowest values of each row, ascending."""
    consecutive = len(windows) > 1 and windows.strides[0] == windows.strides[1]
    if consecutive:
        edges = (windows[0], windows[:-1, 0], windows[1:, -1])
        return _sliding_lowest(edges[0].copy(), edges[1].copy(), edges[2].copy(), count)
    return np.sort(np.partition(windows, count - 1, axis=1)[:, :count], axis=1)


@kernel
def zero_runs(windows: Array) -> Array:
    """For each row: the number of zeros, the longest run of them, and the run at its end."""
    found = np.zeros((len(windows), 3), np.int64)
    for row in range(len(windows)):
        zeros = longest = run = 0
        for value in windows[row]:
            if value == 0:
                zeros += 1
                run += 1
                longest = max(longest, run)
            else:
                run = 0
        found[row, 0], found[row, 1], found[row, 2] = zeros, longest, run
    return found
