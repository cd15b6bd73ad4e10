"""GARCH or GJR with t or skewed t errors, all by one maximum likelihood."""

from dataclasses import dataclass
from functools import partial
from typing import ClassVar

import numpy as np

from tailvar.models.base import Array
from tailvar.models.filters.garch import (
    CLEAR_CLUSTERING,
    STARTS,
    Garch,
    gain_over_constant_variance,
)
from tailvar.models.filters.recursion import Recursion
from tailvar.models.kernels.garch import skew_t_likelihoods
from tailvar.models.newton import Derivatives, Optimum, maximise
from tailvar.models.shapes import skew_t


@dataclass(frozen=True)
class JointGarch(Garch):
    """The search starts from the Gaussian fit, and where that is unsure from its starts too."""

    skewed: bool = False

    def joint_objective(
        self, lengths: Array, windows: Array, rows: Array, points: Array
    ) -> Derivatives:
        constants = skew_t.density_constants(points[:, -2:])
        return self.in_the_box(
            lambda weights: skew_t_likelihoods(windows, lengths, rows, weights, constants), points
        )

    def search(self, scores: Array, lengths: Array) -> Optimum:
        gaussian, objective = (
            super().search(scores, lengths),
            partial(self.joint_objective, lengths),
        )
        box = skew_t.with_shape(self.box, self.skewed)
        first = np.column_stack([gaussian.point, np.tile(skew_t.START, (len(scores), 1))])
        best = maximise(objective, scores, first, box)
        gain = gain_over_constant_variance(gaussian.value, lengths)
        # One wild day can lead the Gaussian fit astray, and shows as a much better fit by the t.
        misled = best.value - gaussian.value > gain
        unsure = np.flatnonzero(~best.converged | (gain < CLEAR_CLUSTERING) | misled)
        for start in STARTS[:3] if len(unsure) else ():
            point = np.append(self.start(*start), skew_t.START)
            best.improve(unsure, maximise(objective, scores, point, box, unsure))
        return best

    def fitted(self, windows: Array, mean: Array, deviation: Array, best: Optimum) -> Recursion:
        fit = super().fitted(windows, mean, deviation, best)
        standard = {"location": np.zeros(len(windows)), "scale": np.ones(len(windows))}
        shape = {"df": 1 / best.point[:, -2], "skew": best.point[:, -1]}
        fit.errors = skew_t.FittedSkewT(standard | shape)
        return fit


@dataclass(frozen=True)
class JointGjr(JointGarch):
    shock_weights: ClassVar[int] = 2
