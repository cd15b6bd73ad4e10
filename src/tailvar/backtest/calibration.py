"""A p-value for each test that is right in small samples, where the textbook's often is not."""

from collections.abc import Callable
from functools import partial

from tailvar.backtest import exact, monte_carlo
from tailvar.backtest.null_runs import null_runs
from tailvar.backtest.outcome import NotApplicable, Outcome, simulated_pvalue
from tailvar.backtest.record import Record
from tailvar.models.base import Array

# These p-values are exact, simulated or bootstrapped already.
NEEDS_NONE = ("binomial", "mcneil_frey", "acerbi_szekely_z1", "acerbi_szekely_z2")
FEWEST_NULL_RUNS = 99


def _shortfall(record: Record) -> tuple[Array, Array]:
    es = record.column("es")
    if (es < record.var * (1 - 1e-9)).any():
        raise NotApplicable("ES is below VaR on some day, so no right model can be simulated")
    return record.var, es


def _null_statistics(test: str, record: Record, seed: int) -> Array:
    days, p = len(record.frame), record.probability
    if test == "duration":
        return monte_carlo.duration(days, int(record.hits.sum()), seed)
    runs = null_runs(days, p, seed)
    simulate: dict[str, Callable[[], Array]] = {
        "conditional_coverage": partial(monte_carlo.conditional_coverage, runs, p),
        "dynamic_quantile": partial(monte_carlo.dynamic_quantile, runs, record.var, p),
        "nolde_ziegel": lambda: monte_carlo.nolde_ziegel(runs, *_shortfall(record), p),
        "nolde_ziegel_general": lambda: monte_carlo.nolde_ziegel_general(
            runs, *_shortfall(record), record.column("volatility")
        ),
        "berkowitz_tail": partial(monte_carlo.berkowitz_tail, runs, p),
        "du_escanciano": partial(monte_carlo.du_escanciano, runs, p),
        "du_escanciano_conditional": partial(monte_carlo.du_escanciano_conditional, runs, p),
    }
    return simulate[test]()


def calibrated_pvalue(test: str, outcome: Outcome, record: Record, seed: int) -> float:
    """Ties count as at least as extreme, so a test on few exceptions is conservative."""
    days, statistic = len(record.frame), abs(outcome.statistic)
    if test in NEEDS_NONE:
        return outcome.pvalue
    if test == "kupiec":
        return exact.kupiec(statistic, days, record.probability)
    if test == "independence":
        return exact.independence(statistic, days, int(record.hits.sum()))
    if test == "time_until_first_failure":
        return exact.time_until_first_failure(statistic, days, record.probability)
    null = _null_statistics(test, record, seed)
    if len(null) < FEWEST_NULL_RUNS:
        raise NotApplicable("a right model would too seldom have the exceptions that it needs")
    return simulated_pvalue(null >= statistic - 1e-6 * max(statistic, 1))
