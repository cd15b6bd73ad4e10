"""Newton's method on many log-likelihoods at once.

No window starts from its neighbour's answer, so a fit depends on its own returns alone.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from tailvar.models.base import Array, Flag, flag_where
from tailvar.models.kernels.newton_step import newton_steps

Derivatives = tuple[Array, Array, Array]
# (windows, the rows wanted, a point for each) -> values, gradients, Hessians
Objective = Callable[[Array, Array, Array], Derivatives]

TOLERANCE = 1e-7
MAX_ITERATIONS = 300


@dataclass(frozen=True)
class Box:
    """Bounds on each parameter, and the longest step it may take at once."""

    low: Sequence[float]
    high: Sequence[float]
    reach: Sequence[float]


@dataclass
class Optimum:
    point: Array
    value: Array
    converged: Array

    @property
    def flags(self) -> Array:
        return flag_where(~self.converged, Flag.NOT_CONVERGED)

    def only(self, row: int) -> "Optimum":
        return Optimum(self.point[[row]], self.value[[row]], self.converged[[row]])

    def improve(self, rows: Array, rival: "Optimum") -> None:
        """Take the rival's answer for those of `rows` where it converged to a higher value."""
        higher = rival.value > self.value[rows] + 10 * TOLERANCE
        better = rival.converged & (higher | ~self.converged[rows])
        self.point[rows[better]] = rival.point[better]
        self.value[rows[better]] = rival.value[better]
        self.converged[rows[better]] = True


def maximise(
    objective: Objective,
    windows: Array,
    start: Array,
    box: Box,
    rows: Array | None = None,
    iterations: int | None = None,
) -> Optimum:
    """Climb from `start` (one point, or one for each row) with backtracking."""
    rows = np.arange(len(windows)) if rows is None else rows
    low, high, reach = (np.array(side, float) for side in (box.low, box.high, box.reach))
    point = np.clip(np.broadcast_to(start, (len(rows), len(low))), low, high).copy()
    value, gradient, hessian = objective(windows, rows, point)
    converged = np.zeros(len(rows), bool)
    damping = np.ones(len(rows))
    active = np.flatnonzero(np.isfinite(value))
    for _ in range(min(iterations or MAX_ITERATIONS, MAX_ITERATIONS)):
        step, rise = newton_steps(
            point[active], gradient[active], hessian[active], low, high, reach
        )
        stalled = damping[active] < 1e-9
        arrived = (rise < TOLERANCE) | (stalled & (rise < 100 * TOLERANCE))
        converged[active[arrived]] = True
        # A short last step squares the error and needs no check.
        polish = arrived & (np.abs(step).max(axis=1) < 1e-3)
        point[active[polish]] += step[polish]
        going = ~arrived & ~stalled
        active, step = active[going], step[going]
        if not len(active):
            break
        trial = np.clip(point[active] + damping[active, None] * step, low, high)
        new_value, new_gradient, new_hessian = objective(windows, rows[active], trial)
        rose = new_value >= value[active] - 1e-11
        moved = active[rose]
        point[moved], value[moved] = trial[rose], new_value[rose]
        gradient[moved], hessian[moved] = new_gradient[rose], new_hessian[rose]
        damping[active] = np.where(rose, np.minimum(1, 8 * damping[active]), damping[active] / 3)
    return Optimum(np.clip(point, low, high), value, converged)


def maximise_from_each(
    objective: Objective, windows: Array, starts: Sequence[Array], box: Box
) -> Optimum:
    """The highest of the optima reached from several starts. The earlier start wins a tie."""
    best = maximise(objective, windows, starts[0], box)
    for start in starts[1:]:
        best.improve(np.arange(len(windows)), maximise(objective, windows, start, box))
    return best
