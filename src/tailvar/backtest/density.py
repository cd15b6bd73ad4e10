"""Tests on `pit`, the forecast probability of a return at or below the one that came."""

import numpy as np
from scipy import optimize
from scipy.special import log_ndtr, ndtr, ndtri

from tailvar.backtest.outcome import NotApplicable, Outcome, chi_square
from tailvar.models.base import Array

# A bounded tail gives a probability of exactly zero to a loss beyond its end.
SMALLEST_PIT = 1e-16


def berkowitz_tail(pit: Array, probability: float) -> Outcome:
    """Berkowitz (2001): are the normal scores, censored above the VaR level, standard normal?"""
    scores, cutoff = ndtri(np.maximum(pit[pit < probability], SMALLEST_PIT)), ndtri(probability)
    if len(np.unique(scores)) < 2:
        raise NotApplicable("it needs two exceptions of different sizes")
    censored, count = len(pit) - len(scores), len(scores)

    def log_likelihood(point: Array) -> float:
        mean, sd = point[0], np.exp(point[1])
        seen = -count * point[1] - 0.5 * np.sum(((scores - mean) / sd) ** 2)
        return float(seen + censored * log_ndtr((mean - cutoff) / sd))

    best = optimize.minimize(
        lambda point: -log_likelihood(point),
        [0.1, 0.1],
        method="Nelder-Mead",
        options={"xatol": 1e-6, "fatol": 1e-8, "maxiter": 2000},
    )
    if not best.success:
        raise NotApplicable("its likelihood could not be maximised")
    return chi_square(2 * (-best.fun - log_likelihood(np.zeros(2))), 2)


def _cumulative_violations(pit: Array, probability: float) -> Array:
    """How far into the tail each day went, less the mean of that under a correct model."""
    return np.maximum(probability - pit, 0) / probability - probability / 2


def du_escanciano(pit: Array, probability: float) -> Outcome:
    """Du and Escanciano's (2017) unconditional test of ES; positive when it is too low."""
    variance = probability * (1 / 3 - probability / 4)
    score = np.sqrt(len(pit) / variance) * _cumulative_violations(pit, probability).mean()
    return Outcome(float(score), float(2 * ndtr(-abs(score))))


def du_escanciano_conditional(pit: Array, probability: float, lags: int = 5) -> Outcome:
    """Their Box-Pierce test that the cumulative violations are uncorrelated."""
    if len(pit) <= 4 * lags or not (pit < probability).any():
        raise NotApplicable(f"it needs an exception and more than {4 * lags} days")
    values = _cumulative_violations(pit, probability)
    covariances = np.array([np.mean(values[lag:] * values[:-lag]) for lag in range(1, lags + 1)])
    return chi_square(len(pit) * np.sum((covariances / np.mean(values**2)) ** 2), lags)
