"""How a fit becomes a forecast: what stands in for a failure, and how days add up."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from statsmodels.tsa.stattools import acf

from tailvar import TailvarWarning, estimate, rolling
from tailvar.models import newton
from tailvar.models.horizon import quantile_standard_error, scale_with_drift
from tailvar.models.position import money_loss

RETURNS = np.random.default_rng(0).standard_t(4, 200)
WILD = stats.t.ppf(np.arange(1, 501) / 501, 0.7)


def historical(window, probability):
    quantile = np.quantile(window, probability)
    return np.array([-quantile, -window[window <= quantile].mean()])


def hills_index(returns, count):
    losses = np.sort(-returns)[::-1]
    return 1 / np.log(losses[:count] / losses[count]).mean()


@pytest.fixture
def nothing_converges(monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 1)


@pytest.mark.usefixtures("nothing_converges")
@pytest.mark.parametrize("model", ["t", "garch+normal", "ewma+t"])
@pytest.mark.parametrize("scaling", ["sqrt", "simulation"])
@pytest.mark.parametrize("days", [1, 9])
def test_history_stands_in_for_both_var_and_es(model, scaling, days):
    risk = estimate(RETURNS, model, 0.95, horizon=days, scaling=scaling, paths=100)
    assert risk.flag == "not-converged"
    assert [risk.var, risk.es] == approx(np.sqrt(days) * historical(RETURNS, 0.05))
    assert risk.notes == (
        f"{model} at 95% is flagged 'not-converged': the fit did not converge, so historical"
        " simulation stands in.",
    )


@pytest.mark.usefixtures("nothing_converges")
def test_each_failed_day_gets_the_history_rank_and_volatility_of_its_own_window():
    returns = RETURNS[:112].copy()
    returns[105] = returns[50]  # a tie does not raise the rank
    for day, row in rolling(returns, "garch+t", 100, 0.95, stride=4).iterrows():
        window = returns[: day - day % 4][-100:]
        pit = (np.sum(window < returns[day]) + 0.5) / 101
        assert row[["var", "es", "volatility", "pit"]].tolist() == approx(
            [*historical(window, 0.05), window.std(), pit]
        )


def test_a_failure_at_one_level_leaves_the_other_levels_alone():
    returns = np.r_[-stats.lognorm.ppf(np.arange(1, 101) / 101, 0.8), -1]
    model = "ewma(decay=0.9999)+manly-jd"
    both = rolling(returns, model, 100, [1 - 1e-9, 0.9])
    assert both[1 - 1e-9]["flag"].item() == "no-quantile"
    assert both[1 - 1e-9]["var"].item() == approx(-returns.min())
    alone = rolling(returns, model, 100, 0.9)
    pd.testing.assert_frame_equal(both[0.9].drop(columns="level"), alone)


def test_a_sound_fit_reports_what_it_was_asked():
    risk = estimate(RETURNS, "ewma+normal", [0.99, 0.95], horizon=3)
    assert (risk.model, risk.level, risk.horizon) == ("ewma+normal", (0.99, 0.95), 3)
    assert (risk.observations, risk.notes) == (200, ())
    assert risk.flag.to_dict() == {0.99: "", 0.95: ""}
    assert list(risk.params) == ["filter_decay", "location", "scale"]
    assert estimate(RETURNS, "li", [0.9, 0.95]).notes == ("li defines no ES, so ES is NaN.",)


@pytest.mark.parametrize("days", [1, 2, 5])
def test_each_scaling_multiplies_var_and_es_by_its_factor(days):
    lags = np.abs(np.subtract.outer(np.arange(days), np.arange(days)))
    factors = {
        "sqrt": np.sqrt(days),
        "ar1": np.sqrt(np.sum(acf(RETURNS)[1] ** lags)),
        "tail-index": days ** (1 / hills_index(RETURNS, 10)),
    }
    for scaling, factor in factors.items():
        risk = estimate(RETURNS, "historical", 0.95, horizon=days, scaling=scaling)
        assert [risk.var, risk.es] == approx(factor * historical(RETURNS, 0.05)), scaling


def test_a_hill_shape_is_scaled_by_its_own_index():
    one, two = (
        estimate(RETURNS, "hill(tail=0.1)", horizon=days, scaling="tail-index") for days in (1, 2)
    )
    assert two.var / one.var == approx(2 ** (1 / hills_index(RETURNS, 20)))


def test_simulated_days_add_up_to_a_normal_with_drift():
    total = stats.norm(4 * (RETURNS.mean() + 0.5), 2 * RETURNS.std(ddof=1))
    risk, other = (
        estimate(RETURNS + 0.5, horizon=4, scaling="simulation", seed=seed) for seed in (0, 1)
    )
    tail_mean = total.expect(ub=total.ppf(0.01), conditional=True)
    assert (risk.var, risk.es) == approx((-total.ppf(0.01), -tail_mean), rel=0.025)
    assert risk.var != other.var


def test_one_day_is_never_simulated():
    assert estimate(RETURNS, scaling="simulation").var == approx(
        -stats.norm.ppf(0.01, RETURNS.mean(), RETURNS.std(ddof=1))
    )


def test_simulation_cannot_make_an_infinite_es_finite():
    with pytest.warns(TailvarWarning, match="t at 99% has an infinite ES: the fitted tail"):
        risk = estimate(WILD, "t", horizon=2, scaling="simulation", paths=1000)
    assert (risk.es, risk.flag) == (np.inf, "")


def test_drift_grows_with_time_and_spread_with_its_root():
    one_day = -stats.norm.ppf(0.01, 0.3, 2)
    assert scale_with_drift(one_day, 0.3, 10, 16) == approx(-stats.norm.ppf(0.01, 3, 8))


def test_the_standard_error_of_a_quantile_is_the_asymptotic_one():
    draws = stats.norm.ppf((np.arange(100_000) + 0.5) / 100_000)
    expected = np.sqrt(0.2 * 0.8 / 100_000) / stats.norm.pdf(stats.norm.ppf(0.2))
    assert quantile_standard_error(draws, 0.2) == approx(expected, rel=1e-3)
    # With two draws the band is cut off at the sample's end.
    assert quantile_standard_error([0, 1], 0.1) == approx((0.1 + np.sqrt(0.045)) / 2)
    assert quantile_standard_error([0, 1], 0.9) == approx((0.1 + np.sqrt(0.045)) / 2)


def test_money_lost_when_a_price_halves_or_doubles():
    assert money_loss(np.log(2), 100, "log", "long") == approx(50)
    assert money_loss(np.log(2), 100, "log", "short") == approx(100)
    assert money_loss(0.3, 100, "simple", "short") == approx(30)
