"""What is accepted, noted and refused in a frame of forecasts, on both sides of each limit."""

import numpy as np
import pandas as pd
import pytest

from tailvar import InputError, evaluate
from tailvar.backtest.record import check_record

FRAME = pd.DataFrame({"return": np.tile([-1.0, 1], 50), "var": 2.0})
LEVELS = pd.concat({0.95: FRAME, 0.99: FRAME.assign(var=3.0)}, axis=1)


def notes(frame):
    return " ".join(check_record(frame, None).notes)


def negative_on(days):
    return np.where(np.arange(100) < days, -2.0, 2.0)


def test_the_level_is_the_one_given_or_carried_or_else_99():
    carrying = FRAME.copy()
    carrying.attrs["level"] = 0.975
    cases = [(FRAME, None), (FRAME, 0.9), (carrying, None), (carrying.assign(level=0.95), None)]
    assert [check_record(*case).probability for case in cases] == [0.01, 0.1, 0.025, 0.05]
    assert check_record(carrying, 0.975).level == 0.975
    chosen = check_record(LEVELS, 0.99)
    assert (chosen.level, chosen.var[0]) == (0.99, 3)


@pytest.mark.parametrize(
    ("frame", "level", "message"),
    [
        (FRAME["var"], None, "must be a DataFrame"),
        (FRAME, [0.95, 0.99], "one level at a time"),
        (FRAME.assign(level=0.99), 99, "between 0.5 and 1"),
        (LEVELS, None, r"hold the levels \[0.95, 0.99\]"),
        (FRAME.assign(level=np.tile([0.95, 0.99], 50)), None, "must hold one level"),
        (FRAME.assign(VaR=1.0), None, "repeat the column 'var'"),
        (FRAME[["var"]], None, "no column 'return'"),
        (FRAME.assign(es="high"), None, "must be numbers"),
        (FRAME.assign(var=np.nan), None, "no day has both"),
        (FRAME.assign(level=0.99)[:0], None, "no day has both"),
        (FRAME.assign(var=np.r_[np.inf, np.ones(99)]), None, "infinite"),
        (FRAME.assign(pit=np.r_[1.01, np.zeros(99)]), None, "between 0 and 1"),
        (FRAME.assign(pit=-0.01), None, "between 0 and 1"),
        (FRAME.assign(var=negative_on(26)), None, "var is negative on 26%"),
        (FRAME.assign(es=negative_on(90)), None, "es is negative on 90%"),
    ],
)
def test_what_is_refused(frame, level, message):
    with pytest.raises(InputError, match=message):
        check_record(frame, level)


def test_a_column_is_turned_over_only_if_it_is_nearly_always_negative():
    turned = check_record(FRAME.assign(var=negative_on(91), es=-3.0), None)
    assert (turned.var[0], turned.frame["es"][0]) == (2, 3)
    assert check_record(FRAME.assign(var=negative_on(25)), None).var[0] == -2
    assert "negative" not in notes(FRAME.assign(var=0.0))


@pytest.mark.parametrize(("ratio", "noted"), [(0.1, True), (0.11, False), (49, False), (50, True)])
def test_a_var_out_of_proportion_is_noted(ratio, noted):
    assert ("same unit" in notes(FRAME.assign(var=ratio) / 4)) == noted


def test_returns_of_zero_say_nothing_about_the_unit():
    assert notes(FRAME.assign(**{"return": 0.0})) == ""


def test_es_below_var_is_noted_unless_by_rounding():
    es = np.r_[1.999, 1.5, 2 - 1e-12, np.full(97, 2.0)]
    assert "ES is below VaR on 2 day(s)" in notes(FRAME.assign(es=es))
    assert notes(FRAME.assign(es=2.0)) == ""


def test_a_date_column_orders_the_days_and_names_ignore_case():
    frame = pd.DataFrame({"Date": ["2024-01-03", "2024-01-02"], "Return": [1, -3], "VaR": 2})
    record = check_record(frame, None)
    assert (record.loss.tolist(), record.hits.tolist()) == ([3, -1], [True, False])


@pytest.mark.parametrize(("spacing", "kept"), [("1D", 2), ("2D", 1)])
def test_overlapping_returns_are_thinned_from_the_first_row(spacing, kept):
    frame = FRAME.assign(horizon=2, origin=np.arange(100) * (3 - kept)).set_axis(
        pd.date_range("2024", periods=100, freq=spacing)
    )
    result = evaluate(frame)
    assert result.forecasts.index.equals(frame.index[::kept])
    assert (result.basel, len(result.notes)) == (None, kept - 1)


def test_a_horizon_of_one_day_changes_nothing():
    result = evaluate(FRAME.assign(horizon=1))
    assert (result.basel.days, result.notes) == (100, ())


def test_only_a_flag_with_text_counts():
    result = evaluate(FRAME.assign(flag=["capped", "degenerate", np.nan] + [""] * 97))
    assert result.flagged == 2
    assert result.notes == ("2 day(s) have a flagged fit; they are tested as forecast.",)
