"""The tests on the forecast probabilities, each against its paper's formula."""

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats
from statsmodels.tsa.stattools import acovf

from tailvar.backtest import density
from tailvar.backtest.outcome import NotApplicable

P = 0.1
PIT = np.random.default_rng(0).random(300) ** 1.2


def violation(pit):
    return (P - pit) * (pit <= P) / P


@pytest.mark.parametrize("pit", [PIT, np.sqrt(PIT)], ids=["too low", "too high"])
def test_du_escanciano_is_a_two_sided_z_test(pit):
    mean = integrate.quad(violation, 0, P)[0]
    variance = integrate.quad(lambda u: violation(u) ** 2, 0, P)[0] - mean**2
    score = (violation(pit).mean() - mean) / np.sqrt(variance / 300)
    assert density.du_escanciano(pit, P) == approx((score, stats.chi2.sf(score**2, 1)))


@pytest.mark.parametrize(("options", "lags"), [({}, 5), ({"lags": 2}, 2)])
def test_their_conditional_test_has_a_degree_of_freedom_for_each_lag(options, lags):
    covariances = acovf(violation(PIT) - P / 2, adjusted=True, demean=False, nlag=lags)
    statistic = 300 * np.sum((covariances[1:] / covariances[0]) ** 2)
    assert density.du_escanciano_conditional(PIT, P, **options) == approx(
        (statistic, stats.chi2.sf(statistic, lags))
    )


def test_their_conditional_test_needs_21_days_and_an_exception():
    pit = np.r_[0.01, np.full(20, P)]
    assert 0 < density.du_escanciano_conditional(pit, P).pvalue <= 1
    for too_little in (pit[:20], np.full(100, P)):
        with pytest.raises(NotApplicable, match="more than 20 days"):
            density.du_escanciano_conditional(too_little, P)


def test_berkowitz_has_two_degrees_of_freedom():
    statistic, pvalue = density.berkowitz_tail(PIT, P)
    assert statistic > 1
    assert pvalue == approx(np.exp(-statistic / 2))


def test_berkowitz_censors_a_day_at_the_level_and_survives_a_probability_of_zero():
    assert density.berkowitz_tail(np.r_[PIT, P, 0], P) == approx(
        density.berkowitz_tail(np.r_[PIT, 0.9, 1e-16], P)
    )


def test_berkowitz_needs_two_different_exceptions():
    assert 0 < density.berkowitz_tail(np.array([0.01, 0.05, 0.5, 0.6]), P).pvalue < 1
    with pytest.raises(NotApplicable, match="different sizes"):
        density.berkowitz_tail(np.array([0.01, 0.01, 0.5, 0.6]), P)
