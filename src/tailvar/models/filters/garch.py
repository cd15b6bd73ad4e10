"""GARCH(1,1) and GJR-GARCH(1,1,1) with a constant mean, by Gaussian quasi-maximum likelihood."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from tailvar.models.base import Array, Filter, standardise
from tailvar.models.filters.recursion import Recursion
from tailvar.models.kernels.garch import log_likelihoods
from tailvar.models.newton import Box, Derivatives, maximise

# (alpha, beta). The later ones are tried only where the first finds little clustering, since
# that is where the likelihood has several peaks.
STARTS = ((0.10, 0.87), (0.20, 0.20), (0.02, 0.97), (0.50, 0.45))
CLEAR_CLUSTERING = 20.0
INTEGRATED = 0.999
VANISHING = 1e-6


@dataclass(frozen=True)
class Garch(Filter):
    """h' = omega + alpha e^2 + beta h, with non-negative weights and alpha + beta <= 1.

    The recursion starts from the window's mean squared error, as in the benchmark of Fiorentini,
    Calzolari and Panattoni (1996). The search is over (mean, omega, shock weights, share) with
    beta = share x (1 - mean shock weight), which turns the constraints into a box.
    """

    summary: ClassVar[str] = "GARCH(1,1) volatility with a constant mean"
    shock_weights: ClassVar[int] = 1

    def _weights(self, points: Array) -> Array:
        rise, fall = points[:, 2], points[:, -2]
        beta = points[:, -1] * (1 - (rise + fall) / 2)
        return np.column_stack([points[:, 0], points[:, 1], rise, fall, beta])

    def _objective(self, windows: Array, rows: Array, points: Array) -> Derivatives:
        value, gradient, hessian = log_likelihoods(windows, rows, self._weights(points))
        jacobian = np.zeros((len(rows), 5, points.shape[1]))
        jacobian[:, 0, 0] = jacobian[:, 1, 1] = jacobian[:, 2, 2] = jacobian[:, 3, -2] = 1
        jacobian[:, 4, 2:-1] = -points[:, -1:] / self.shock_weights
        jacobian[:, 4, -1] = 1 - points[:, 2:-1].mean(axis=1)
        hessian = jacobian.transpose(0, 2, 1) @ hessian @ jacobian
        hessian[:, -1, 2:-1] -= gradient[:, 4:] / self.shock_weights
        hessian[:, 2:-1, -1] = hessian[:, -1, 2:-1]
        return value, np.einsum("ri,rij->rj", gradient, jacobian), hessian

    def _start(self, alpha: float, beta: float) -> Array:
        return np.array([0, 1 - alpha - beta, *[alpha] * self.shock_weights, beta / (1 - alpha)])

    def fit(self, windows: Array) -> Recursion:
        scores, mean, deviation = standardise(windows)
        days, bounded = windows.shape[1], self.shock_weights + 1
        box = Box([-2, 1e-8] + [0] * bounded, [2, 10] + [1] * bounded, [0.5] * (2 + bounded))
        best = maximise(self._objective, scores, self._start(*STARTS[0]), box)
        over_constant_variance = best.value + days / 2 * np.log(2 * np.pi * np.e)
        unsure = np.flatnonzero(~best.converged | (over_constant_variance < CLEAR_CLUSTERING))
        for start in STARTS[1:] if len(unsure) else ():
            rival = maximise(self._objective, scores, self._start(*start), box, unsure)
            best.improve(unsure, rival)

        weights = self._weights(best.point)
        start_variance = deviation**2 * (1 + weights[:, 0] ** 2)
        weights[:, 0] = mean + deviation * weights[:, 0]
        weights[:, 1] *= deviation**2
        mu, omega, rise, fall, beta = weights.T
        params = {"mu": mu, "omega": omega, "alpha": rise, "beta": beta}
        if self.shock_weights == 2:
            params["gamma"] = fall - rise
        params["log_likelihood"] = best.value - days * np.log(deviation)
        first = omega + ((rise + fall) / 2 + beta) * start_variance
        return Recursion(windows, weights, first, params, best.flags)


@dataclass(frozen=True)
class Gjr(Garch):
    """GARCH in which a fall weighs alpha + gamma. Glosten, Jagannathan and Runkle (1993)."""

    summary: ClassVar[str] = "GJR-GARCH(1,1,1): falls and rises move volatility differently"
    shock_weights: ClassVar[int] = 2


def long_run_volatility(fit: Recursion) -> Array:
    """sqrt(omega / (1 - persistence)).

    NaN where there is no long-run level: the fit is integrated, or its variance decays to nothing.
    """
    _, omega, rise, fall, beta = fit.weights.T
    persistence = (rise + fall) / 2 + beta
    exists = (persistence < INTEGRATED) & (omega > VANISHING * fit.next_variance)
    return np.sqrt(omega / np.where(exists, 1 - persistence, np.nan))
