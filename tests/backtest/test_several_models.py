"""`rolling` with a list of models, and with the user's own function."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from tailvar import InputError, estimate, evaluate, rolling
from tailvar.models.filters.garch import Garch

MODELS = ["garch+t", "garch+gpd", "mean(garch+t, garch+historical)", "normal"]


@pytest.mark.parametrize("growing", [False, True])
def test_a_list_fits_each_filter_once_and_changes_no_forecast(sp500, monkeypatch, growing):
    returns, searched, search = sp500[:520], [], Garch.search
    alone = {model: rolling(returns, model, growing=growing) for model in MODELS}
    monkeypatch.setattr(Garch, "search", lambda *a: searched.append(len(a[1])) or search(*a))
    together = rolling(returns, MODELS, growing=growing)
    assert (list(together), sum(searched)) == (MODELS, 20)
    for model, frame in together.items():
        pd.testing.assert_frame_equal(frame, alone[model], check_exact=True)


@pytest.mark.parametrize("model", ["gjr+t", "garch+skew-t(joint=True)", "egarch+normal"])
def test_a_row_of_a_growing_window_equals_estimate(sp500, model):
    forecasts = rolling(sp500[:700], model, 300, growing=True, stride=50)
    for day in (0, 200, 350):
        assert forecasts["var"].iloc[day] == approx(
            estimate(sp500[: 300 + day], model).var, rel=1e-9
        )


def test_your_own_function_is_given_the_past_and_can_be_raced(sp500):
    def quantile(window, level):
        var = -window.quantile(1 - level)
        window[:] = 0  # it has its own copy
        return var

    forecasts = rolling(sp500[:400], [quantile, "historical"], 300, [0.95, 0.99])
    for level in (0.95, 0.99):
        assert forecasts["quantile"][level]["var"].tolist() == approx(
            forecasts["historical"][level]["var"].tolist()
        )
    assert forecasts["quantile"][0.99]["es"].isna().all()
    assert len(evaluate(forecasts, 0.99).ranking) == 2
    named = rolling(
        sp500[:310], {"day": lambda window, _: (window.index[-1].day, 40)}, 300, horizon=4
    )
    assert named["day"]["var"].tolist() == (2 * sp500.index[299:306].day).tolist()
    assert set(named["day"]["es"]) == {80}
    assert estimate(sp500, lambda window, level: level * len(window)).var == approx(0.99 * 5030)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (lambda: 1 / 0, "ZeroDivisionError"),
        (lambda: np.nan, "not a finite loss"),
        (lambda: "high", "must return VaR"),
        (lambda: (1, 2, 3), "must return VaR"),
    ],
)
def test_an_error_inside_it_names_the_date(sp500, answer, message):
    def mine(window, level):
        return answer() if window.index[-1] == pd.Timestamp("2000-04-14") else 1.0

    with pytest.raises(InputError, match=f"mine failed for 2000-04-17, .* 2000-04-14.*{message}"):
        rolling(sp500[:400], mine, 300)


def test_what_cannot_be_run(sp500):
    with pytest.raises(InputError, match="two models are called <lambda>"):
        rolling(sp500, [lambda *_: 1, lambda *_: 2])
    with pytest.raises(InputError, match="no model"):
        rolling(sp500, [])
    with pytest.raises(InputError, match="every window or for none"):
        rolling(sp500[:520], lambda window, _: (1, 2) if window.iloc[-1] > 0 else 1)
