"""Each column of `rolling`, against pandas and scipy on the window before the day."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from tailvar import InputError, TailvarWarning, rolling

RETURNS = pd.Series(np.random.default_rng(0).normal(0.3, 2, 60), pd.date_range("2024", periods=60))


@pytest.mark.parametrize("stride", [1, 7, 1000])
@pytest.mark.parametrize("growing", [False, True])
@pytest.mark.parametrize(("position", "sign"), [("long", 1), ("short", -1)])
def test_a_normal_forecast_comes_from_the_window_before_its_refit(stride, growing, position, sign):
    made = sign * RETURNS
    found = rolling(RETURNS, "normal", 20, 0.95, stride=stride, growing=growing, position=position)
    windows = made.expanding() if growing else made.rolling(20)
    last_seen = 19 + np.arange(40) // stride * stride
    mean, sd = (moment.to_numpy()[last_seen] for moment in (windows.mean(), windows.std()))
    expected = {
        "return": made[20:],
        "var": -stats.norm.ppf(0.05, mean, sd),
        "es": 2.0627128075 * sd - mean,  # the normal's 95% ES
        "pit": stats.norm.cdf(made[20:], mean, sd),
        "flag": "",
    }
    pd.testing.assert_frame_equal(found, pd.DataFrame(expected), rtol=1e-9)


def test_pit_es_and_var_follow_the_filters_volatility_between_refits():
    variance, variances = RETURNS[:20].var(), []
    for value in RETURNS:
        variances.append(variance)
        variance = 0.94 * variance + 0.06 * value**2
    volatility = np.sqrt(variances)
    residuals = (RETURNS / volatility)[:20]
    forecast = stats.norm(residuals.mean() * volatility[20:], residuals.std() * volatility[20:])
    found = rolling(RETURNS, "ewma+normal", 20, 0.95, stride=40)
    assert found["volatility"].to_numpy() == approx(volatility[20:])
    assert found["pit"].to_numpy() == approx(forecast.cdf(RETURNS[20:]))
    assert found["var"].to_numpy() == approx(-forecast.ppf(0.05))
    assert found["es"].to_numpy() == approx(2.0627128075 * forecast.std() - forecast.mean())


def test_pit_takes_out_the_filters_mean(sp500):
    found = rolling(sp500[:320] + 5, "garch+normal(standard=True)", 300, stride=10)
    mean = stats.norm.ppf(0.99) * found["volatility"] - found["var"]
    assert mean.to_numpy() == approx(5, abs=0.3)
    assert found["pit"].to_numpy() == approx(
        stats.norm.cdf(found["return"], mean, found["volatility"])
    )


@pytest.mark.parametrize("days", [2, 5])
def test_a_longer_horizon_sums_the_returns_from_the_day_on(days):
    found, starts = rolling(RETURNS, "normal", 20, horizon=days), range(20, 61 - days)
    assert found.index.equals(RETURNS.index[starts])
    assert found["return"].tolist() == approx([RETURNS[t : t + days].sum() for t in starts])
    one_day = -stats.norm.ppf(0.01, RETURNS[:20].mean(), RETURNS[:20].std())
    assert found["var"].iloc[0] == approx(np.sqrt(days) * one_day)
    assert set(found["horizon"]) == {days}
    assert "pit" not in found


@pytest.mark.parametrize("batch", [1, 100, 1_000_000])
def test_exactly_the_constant_windows_are_degenerate(monkeypatch, batch):
    monkeypatch.setattr("tailvar.backtest.refits.BATCH_VALUES", batch)
    stale = np.r_[RETURNS[:15], np.full(12, -0.5), 1.0, RETURNS[15:25]]
    found = rolling(stale, "normal", 10)
    constant = found[found["flag"] != ""]
    assert constant["flag"].to_dict() == dict.fromkeys([25, 26, 27], "degenerate")
    assert constant[["var", "es"]].to_numpy() == approx(0.5)
    assert constant.loc[27, "pit"] == approx(10.5 / 11)
    assert found.loc[28, "var"] == approx(-stats.norm.ppf(0.01, -0.35, stale[18:28].std(ddof=1)))
    assert "volatility" not in found
    assert list(rolling(stale, "historical", 10, es=False)) == ["return", "var", "flag"]
    assert rolling(stale, "normal", 10, horizon=4).loc[25, "var"] == approx(1)


def test_a_shape_with_no_es_gives_nan_and_warns_once_unless_es_is_left_out(recwarn):
    assert rolling(RETURNS, "li", 40, [0.9, 0.95])[0.9]["es"].isna().all()
    assert [str(each.message) for each in recwarn] == ["li defines no ES, so ES is NaN."]
    recwarn.clear()
    assert "es" not in rolling(RETURNS, "li", 40, 0.9, es=False)
    assert not recwarn


def test_the_warning_counts_the_flagged_days():
    with pytest.warns(TailvarWarning, match="normal at 99% is flagged 'degenerate' on 2 of 4 days"):
        rolling(np.r_[np.zeros(11), 1, -1, 2], "normal", 10)


def test_progress_counts_the_fits():
    calls = []
    rolling(RETURNS, "normal", 20, stride=15, growing=True, progress=lambda *n: calls.append(n))
    assert calls == [(1, 3), (2, 3), (3, 3)]


def test_the_least_data_that_gives_a_forecast():
    assert len(rolling(RETURNS, "normal", 57, horizon=3)) == 1
    with pytest.raises(InputError, match="needs at least 61 returns, and there are 60"):
        rolling(RETURNS, "normal", 58, horizon=3)
    with pytest.raises(InputError, match="all 11 returns are equal"):
        rolling(np.r_[np.zeros(11), 1], "normal", 10)


def test_a_simulated_horizon_cannot_be_held_between_refits():
    with pytest.raises(InputError, match="stride must be 1"):
        rolling(RETURNS, "normal", 20, horizon=2, scaling="simulation", stride=2)
    assert len(rolling(RETURNS, "normal", 20, scaling="simulation", stride=2)) == 40


def test_the_frame_does_not_share_memory_with_the_returns():
    values = RETURNS.to_numpy(copy=True)
    assert not np.shares_memory(rolling(values, "normal", 20)["return"].to_numpy(), values)
