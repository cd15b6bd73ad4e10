"""Tests on `pit`, the forecast probability of a return at or below the one that came."""

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

from tailvar.backtest.outcome import NotApplicable, Outcome, chi_square
from tailvar.models.base import Array

# A bounded tail gives a probability of exactly zero to a loss beyond its end.
SMALLEST_PIT = 1e-16
AUTOCORRELATION_LAGS = 5


def normal_scores(pit: Array) -> Array:
    return ndtri(np.maximum(pit, SMALLEST_PIT))


def censored_normal_ratios(
    count: Array, total: Array, squares: Array, days: int, probability: float
) -> Array:
    """The likelihood ratio of each run, from the number, sum and sum of squares of its scores.

    The likelihood is concave in (mean / sd, 1 / sd), so Newton's method finds its one peak.
    """
    cutoff, censored = ndtri(probability), days - count

    def log_likelihood(shift: Array, slope: Array) -> Array:
        misfit = slope**2 * squares - 2 * slope * shift * total + count * shift**2
        return count * np.log(slope) - misfit / 2 + censored * log_ndtr(shift - slope * cutoff)

    shift, slope = np.zeros(len(count)), np.ones(len(count))
    at_the_null = log_likelihood(shift, slope)
    for _ in range(200):
        edge = shift - slope * cutoff
        mills = np.exp(-(edge**2) / 2 - log_ndtr(edge)) / np.sqrt(2 * np.pi)
        pull, bend = censored * mills, censored * mills * (edge + mills)
        by_shift = slope * total - count * shift + pull
        by_slope = count / slope - slope * squares + shift * total - cutoff * pull
        first, mixed = count + bend, -total - cutoff * bend
        second = count / slope**2 + squares + cutoff**2 * bend
        determinant = first * second - mixed**2
        shift_step = (second * by_shift - mixed * by_slope) / determinant
        slope_step = (first * by_slope - mixed * by_shift) / determinant
        # A step may at most halve the slope, which must stay positive.
        length = 1 / np.maximum(1, -2 * slope_step / slope)
        shift, slope = shift + length * shift_step, slope + length * slope_step
        if not (by_shift * shift_step + by_slope * slope_step > 1e-10).any():
            break
    return 2 * (log_likelihood(shift, slope) - at_the_null)


def berkowitz_tail(pit: Array, probability: float) -> Outcome:
    """Berkowitz (2001): are the normal scores, censored above the VaR level, standard normal?"""
    scores = normal_scores(pit[pit < probability])
    if len(np.unique(scores)) < 2:
        raise NotApplicable("it needs two exceptions of different sizes")
    count, total, squares = np.array([[len(scores)], [scores.sum()], [scores @ scores]])
    statistic = censored_normal_ratios(count, total, squares, len(pit), probability).item()
    if not np.isfinite(statistic):
        raise NotApplicable("its likelihood could not be maximised")
    return chi_square(statistic, 2)


def _cumulative_violations(pit: Array, probability: float) -> Array:
    """How far into the tail each day went, less the mean of that under a correct model."""
    return np.maximum(probability - pit, 0) / probability - probability / 2


def du_escanciano(pit: Array, probability: float) -> Outcome:
    """Du and Escanciano's (2017) unconditional test of ES; positive when it is too low."""
    variance = probability * (1 / 3 - probability / 4)
    score = np.sqrt(len(pit) / variance) * _cumulative_violations(pit, probability).mean()
    return Outcome(float(score), float(2 * ndtr(-abs(score))))


def du_escanciano_conditional(
    pit: Array, probability: float, lags: int = AUTOCORRELATION_LAGS
) -> Outcome:
    """Their Box-Pierce test that the cumulative violations are uncorrelated."""
    if len(pit) <= 4 * lags or not (pit < probability).any():
        raise NotApplicable(f"it needs an exception and more than {4 * lags} days")
    values = _cumulative_violations(pit, probability)
    covariances = np.array([np.mean(values[lag:] * values[:-lag]) for lag in range(1, lags + 1)])
    return chi_square(len(pit) * np.sum((covariances / np.mean(values**2)) ** 2), lags)
