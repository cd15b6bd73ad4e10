"""The tests of ES, each against its paper's formula."""

import itertools

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tailvar.backtest import shortfall
from tailvar.backtest.outcome import NotApplicable

P = 0.1
# Five exceptions. The sixth loss equals VaR, so it is not one.
LOSS = np.r_[2.1, 3.9, 2.6, 6.0, 3.4, 2.5, np.linspace(-2, 1, 34)]
VAR = np.r_[2.0, 1.5, 2.2, 2.4, 1.8, 2.5, np.linspace(1.5, 2.5, 34)]
ES = 1.3 * VAR + 0.1
VOLATILITY = np.linspace(0.7, 1.6, 40)
HIT = np.arange(40) < 5


def exact_bootstrap_pvalue(residuals):
    """Over all 3,125 resamples of five."""
    draws = np.array(list(itertools.product(residuals - residuals.mean(), repeat=5)))
    observed = stats.ttest_1samp(residuals, 0).statistic
    return np.mean(np.sqrt(5) * draws.mean(axis=1) >= observed * draws.std(axis=1, ddof=1))


def test_mcneil_frey_is_a_one_sided_bootstrap_t_test(monkeypatch):
    monkeypatch.setattr(shortfall, "DRAWS", 500_000)  # enough to be drawn in two blocks
    residuals = ((LOSS - ES) / VOLATILITY)[:5]
    found = shortfall.mcneil_frey(LOSS, VAR, ES, VOLATILITY, 0)
    assert found.statistic == approx(stats.ttest_1samp(residuals, 0).statistic)
    assert found.pvalue == approx(exact_bootstrap_pvalue(residuals), abs=0.002)


def test_z1_is_negative_when_es_is_too_low():
    ratios = (LOSS / ES)[:5]
    found = shortfall.acerbi_szekely_z1(LOSS, VAR, ES, 0)
    assert found.statistic == approx(1 - ratios.mean())
    assert found.pvalue == approx(exact_bootstrap_pvalue(ratios - 1), abs=0.025)


def test_the_bootstrap_has_1999_draws_and_follows_its_seed():
    far = np.linspace(10, 11, 40)
    assert shortfall.mcneil_frey(far, VAR, ES, 1, 0).pvalue == 1 / 2000
    first, again, other = (shortfall.mcneil_frey(LOSS, VAR, ES, 1, seed) for seed in (0, 0, 1))
    assert first == again != other


def test_z2_against_its_compound_binomial_distribution():
    var, es = np.full(40, 2.5), np.full(40, 3.2)
    total = (3.9 + 2.6 + 6.0 + 3.4) / 3.2
    # Given k exceptions, the sum of loss / ES is k VaR / ES plus a gamma variable.
    counts, ratio = np.arange(1, 41), 2.5 / 3.2
    beyond = stats.gamma.sf(total, counts, counts * ratio, 1 - ratio)
    found = shortfall.acerbi_szekely_z2(LOSS, var, es, P, 0)
    assert found.statistic == approx(1 - total / (40 * P))
    assert found.pvalue == approx(stats.binom.pmf(counts, 40, P) @ beyond, abs=0.03)


def test_z2_under_the_null_has_the_mean_and_variance_of_independent_days():
    var, es = np.array([1.0, 1, 1, 9]), np.full(4, 10.0)
    null = np.concatenate([shortfall.z2_under_null(var, es, 0.5, seed) for seed in range(10)])
    # On an exception, loss / ES has mean 1 and standard deviation 1 - VaR / ES.
    daily_variance = 0.5 * (1 + (1 - var / es) ** 2) - 0.25
    assert (null.mean(), null.var()) == approx((0, daily_variance.sum() / 4), abs=0.03)


def test_nolde_ziegel_is_a_wald_test_on_their_identification_function():
    values = np.column_stack([P - HIT, VAR - ES - HIT * (VAR - LOSS) / P])
    mean = values.mean(axis=0)
    statistic = 40 * mean @ np.linalg.solve(values.T @ values / 40, mean)
    for unit in (1, 1e-10):
        assert shortfall.nolde_ziegel(unit * LOSS, unit * VAR, unit * ES, P) == approx(
            (statistic, stats.chi2.sf(statistic, 2))
        )


def test_their_general_test_reduces_to_the_standardised_excess_over_es():
    residuals = ((LOSS - ES) / VOLATILITY)[:5]
    statistic = residuals.sum() ** 2 / (residuals @ residuals)
    assert shortfall.nolde_ziegel_general(LOSS, VAR, ES, VOLATILITY, P) == approx(
        (statistic, stats.chi2.sf(statistic, 1))
    )


@pytest.mark.parametrize(
    "test",
    [
        lambda *days: shortfall.mcneil_frey(*days, 1, 0),
        lambda *days: shortfall.acerbi_szekely_z1(*days, 0),
        lambda *days: shortfall.nolde_ziegel(*days, P),
    ],
)
def test_three_exceptions_are_needed(test):
    assert 0 < test(LOSS[2:], VAR[2:], ES[2:]).pvalue < 1
    with pytest.raises(NotApplicable, match="3 exceptions"):
        test(LOSS[3:], VAR[3:], ES[3:])


@pytest.mark.parametrize("es", [2.0, 3.0])
def test_equal_exceptions_cannot_be_studentised(es):
    with pytest.raises(NotApplicable, match="different sizes"):
        shortfall.mcneil_frey(np.full(5, 3.0), np.ones(5), np.full(5, es), 1, 0)
