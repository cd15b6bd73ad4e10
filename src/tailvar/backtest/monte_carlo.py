"""Each test's statistic on every null run at once. A run that cannot take the test is left out."""

from functools import lru_cache

import numpy as np

from tailvar.backtest import exact
from tailvar.backtest.coverage import DYNAMIC_QUANTILE_LAGS, weibull_fits
from tailvar.backtest.density import AUTOCORRELATION_LAGS, censored_normal_ratios, normal_scores
from tailvar.backtest.null_runs import NullRuns, draws_for
from tailvar.backtest.shortfall import MINIMUM_EXCEPTIONS
from tailvar.models.base import Array

# A forecast does not say how heavy its tail is, and Nolde and Ziegel's tests reject more often the
# heavier it is. This Pareto shape is that of a t with four degrees of freedom.
HEAVY_TAIL = 0.25


def conditional_coverage(runs: NullRuns, probability: float) -> Array:
    count = runs.total()
    repeats = np.bincount(runs.run[runs.pairs(1)[0]], minlength=runs.draws)
    first, last = runs.total(where=runs.day == 0), runs.total(where=runs.day == runs.days - 1)
    clustering = exact.independence_statistics(count, count - repeats, first, last, runs.days)
    return exact.kupiec_statistics(count, runs.days, probability) + clustering


@lru_cache(maxsize=256)
def duration(days: int, exceptions: int, seed: int) -> Array:
    """Over random orders of these exceptions, so it holds whether or not their rate is right."""
    generator = np.random.default_rng(seed)
    draws = range(draws_for(20 * exceptions))
    orders = [generator.choice(days, exceptions, replace=False, shuffle=False) for _ in draws]
    _, free, memoryless = weibull_fits(np.sort(orders, axis=1), days)
    return 2 * (free - memoryless)


def dynamic_quantile(runs: NullRuns, var: Array, probability: float) -> Array:
    """VaR is held as it was. The columns are the exception and its lags, a constant, and VaR."""
    lags, rows = DYNAMIC_QUANTILE_LAGS, runs.days - DYNAMIC_QUANTILE_LAGS
    centred = var - var[lags:].mean()
    spread = centred[lags:].std()
    centred = centred / spread if spread > 1e-9 * np.abs(var).max() else 0 * centred
    products = np.zeros((runs.draws, lags + 3, lags + 3))
    products[:, -2, -2], products[:, -1, -1] = rows, np.sum(centred[lags:] ** 2)
    earlier, later, gaps = runs.pairs(lags)
    for lag in range(lags + 1):
        row = runs.day + lag
        inside = (row >= lags) & (row < runs.days)
        products[:, lag, lag] = products[:, lag, -2] = runs.total(where=inside)
        products[:, lag, -1] = runs.total(centred[np.minimum(row, runs.days - 1)], inside)
        for gap in range(1, lags + 1 - lag):
            both = earlier[(gaps == gap) & inside[later]]
            products[:, lag, lag + gap] = np.bincount(runs.run[both], minlength=runs.draws)
    products += np.triu(products, 1).transpose(0, 2, 1)
    with_hits = products[:, 1:, 0] - probability * products[:, 1:, -2]
    # The ridge only lets a column of zeros through.
    solved = np.linalg.solve(products[:, 1:, 1:] + 1e-10 * np.eye(lags + 2), with_hits[..., None])
    return np.einsum("ij,ij->i", with_hits, solved[..., 0]) / (probability * (1 - probability))


def nolde_ziegel(runs: NullRuns, var: Array, es: Array, probability: float) -> Array:
    gap = (es - var) / np.mean(es - var) if np.any(es > var) else es - var
    own, count, excess = gap[runs.day], runs.total(), runs.excess(HEAVY_TAIL)
    # Sums over all days of the two identification functions and of their products.
    second = own * (excess / probability - 1)
    first_sum, second_sum = runs.days * probability - count, runs.total(second + own) - gap.sum()
    first_first = runs.days * probability**2 + count * (1 - 2 * probability)
    second_second = runs.total(second**2 - own**2) + np.sum(gap**2)
    mixed = probability * second_sum - runs.total(second)
    unexplained = second_second - mixed**2 / first_first
    rest = (second_sum - mixed / first_first * first_sum) ** 2 / np.maximum(unexplained, 1e-12)
    return (first_sum**2 / first_first + rest)[count >= MINIMUM_EXCEPTIONS]


def nolde_ziegel_general(runs: NullRuns, var: Array, es: Array, volatility: Array) -> Array:
    """The test function is zero on a day without an exception."""
    values = ((es - var) / volatility)[runs.day] * (runs.excess(HEAVY_TAIL) - 1)
    statistics = runs.total(values) ** 2 / np.maximum(runs.total(values**2), 1e-300)
    return statistics[runs.total() >= MINIMUM_EXCEPTIONS]


@lru_cache(maxsize=2)
def berkowitz_tail(runs: NullRuns, probability: float) -> Array:
    scores, count = normal_scores(probability * runs.depth), runs.total()
    enough, total, squares = count >= 2, runs.total(scores), runs.total(scores**2)
    return censored_normal_ratios(
        count[enough], total[enough], squares[enough], runs.days, probability
    )


def du_escanciano(runs: NullRuns, probability: float) -> Array:
    """The size of the score."""
    variance = probability * (1 / 3 - probability / 4)
    excess = runs.total(1 - runs.depth) - runs.days * probability / 2
    return np.abs(excess) / np.sqrt(runs.days * variance)


@lru_cache(maxsize=2)
def du_escanciano_conditional(runs: NullRuns, probability: float) -> Array:
    violations, mean, days = 1 - runs.depth, probability / 2, runs.days
    variance = (runs.total(violations**2) - 2 * mean * runs.total(violations)) / days + mean**2
    earlier, later, gaps = runs.pairs(AUTOCORRELATION_LAGS)
    statistics = np.zeros(runs.draws)
    for lag in range(1, AUTOCORRELATION_LAGS + 1):
        first, second = earlier[gaps == lag], later[gaps == lag]
        products = np.bincount(runs.run[first], violations[first] * violations[second], runs.draws)
        sums = runs.total(violations, runs.day >= lag) + runs.total(
            violations, runs.day < days - lag
        )
        covariance = (products - mean * sums) / (days - lag) + mean**2
        statistics += days * (covariance / variance) ** 2
    return statistics[runs.total() >= 1]
