import numpy as np
import pandas as pd
import pytest

from tailvar import InputError, TailvarWarning, to_returns
from tailvar.data.bonds import bond_prices, clean_price, constant_maturity_prices, years_to
from tailvar.data.cleaning import Account, build_prices
from tailvar.data.portfolio import portfolio_returns
from tailvar.data.quality import quality_record, reversed_spikes


def write(path, start, values):
    pd.Series(values, pd.date_range(start, periods=len(values), name="Date"), name="Close").to_csv(
        path
    )
    return {"path": str(path)}


def test_price_matches_the_example_for_excels_price_function():
    """Settlement 2008-02-15, maturity 2017-11-15, 5.75% coupon, 6.5% yield: 94.63436162."""
    years = years_to("2017-11-15", pd.to_datetime(["2008-02-15"]))
    assert clean_price(5.75, 6.5, years) == pytest.approx([94.63436162], abs=1e-8)


def test_a_par_bond_a_zero_yield_and_a_matured_bond():
    assert clean_price(7, 7, 10) == pytest.approx(100)
    assert clean_price(4, 0, 3) == pytest.approx(112)
    with pytest.raises(InputError, match="matured"):
        clean_price(7, 7, 0)


def test_yield_is_interpolated_by_remaining_life():
    day = pd.to_datetime(["2010-01-15"])
    assert bond_prices(
        7, "2017-07-15", {10: pd.Series(8.0, day), 5: pd.Series(6.0, day)}
    ).item() == pytest.approx(100)


def test_constant_maturity_moves_by_its_duration():
    prices = constant_maturity_prices(pd.Series([8, 8.001]), 10)
    duration = (1 - 1.04**-20) / 0.08
    assert prices[1] / prices[0] - 1 == pytest.approx(-duration * 1e-5, rel=1e-3)


def test_a_splice_keeps_each_vendors_returns_and_accounts_for_every_row(tmp_path):
    first = write(tmp_path / "a.csv", "2024-01-01", [100, np.nan, 110, 121])
    second = write(tmp_path / "b.csv", "2024-01-03", [0.5, 0.5, 0.4, 0.4, 0.5]) | {"invert": True}
    account = Account()
    prices = build_prices({"splice": [first, second], "drop": {"2024-01-06": "test"}}, account)
    assert to_returns(prices, "simple").tolist() == pytest.approx([0.1, 0.1, 0.25, -0.2])
    record = quality_record(prices, account)
    assert (record["Rows read"], record["Dropped"], record["Kept"]) == (9, 4, 5)
    assert "spliced on 2024-01-04" in record["Sources"]
    assert record["Largest fall"] == "2024-01-07: -22.3%"


def test_a_splice_without_a_shared_day_is_refused(tmp_path):
    parts = [
        write(tmp_path / f"{start}.csv", start, [1, 1.1, 1.2])
        for start in ("2024-01-01", "2024-01-04")
    ]
    with pytest.raises(InputError, match="no price on 2024-01-03"):
        build_prices({"splice": parts}, Account())


def test_calendar(tmp_path):
    spec = write(tmp_path / "a.csv", "2024-01-04", [10, np.nan, 11, 12, 13])
    account = Account()
    prices = build_prices(
        spec | {"carry_forward": True, "weekdays": ["Thu", "Fri", "Mon"]}, account
    )
    assert (prices.tolist(), account.carried) == ([10, 10, 13], 1)


def test_a_bad_tick_is_found_and_a_crash_is_not():
    returns = pd.Series(np.tile([0.01, -0.01], 50))
    returns[[20, 21, 70]] = [0.3, -0.3, -0.3]
    assert reversed_spikes(returns).tolist() == [20]


def test_returns_check_their_prices():
    with pytest.raises(InputError, match="not positive"):
        to_returns([1, 0, 2])
    newest_first = pd.Series([2.0, 1.0], pd.to_datetime(["2024-01-02", "2024-01-01"]))
    days = newest_first.index
    for index in (days, days.date, days.strftime("%Y-%m-%d"), days.to_period("D")):
        with pytest.warns(TailvarWarning, match="sorted"):
            assert to_returns(newest_first.set_axis(index), "simple").item() == 1


def test_a_portfolio_adds_simple_returns():
    assets = pd.DataFrame({"a": [np.log(1.2)], "b": [np.log(0.9)]})
    assert portfolio_returns(assets, [0.5, 0.5], "log").item() == pytest.approx(np.log(1.05))


def test_simple_returns_are_compounded_into_an_index(tmp_path):
    path = tmp_path / "returns.csv"
    path.write_text(",Shops\n20240102,1.0\n20240103,10.0\n20240104,-50.0\n20240105,2.0\n")
    index = build_prices({"path": str(path), "returns": "per-cent"}, Account())
    assert (index / index.iloc[0]).tolist() == pytest.approx([1, 1.1, 0.55, 0.561])
    with pytest.raises(InputError, match="2024-01-04 loses everything"):
        build_prices({"path": str(path), "returns": "fraction"}, Account())


def test_a_negative_yield_is_read_only_if_the_config_allows_it(tmp_path):
    path = tmp_path / "yields.csv"
    path.write_text("Date,10Y\n2019-01-07,0.0\n2019-01-08,-0.2\n2019-01-09,-0.2\n")
    yields = {"path": str(path), "tenor": 10}
    prices = build_prices({"yields": [yields | {"may_be_negative": True}]}, Account())
    # A bond without coupons, at a yield of -0.1% for each of 20 half-years.
    assert prices.tolist() == pytest.approx([100, 100 / 0.999**20, 100 / 0.999**20])
    with pytest.raises(InputError):
        build_prices({"yields": [yields]}, Account())
