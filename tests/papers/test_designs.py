import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from statsmodels.stats.contingency_tables import mcnemar
from statsmodels.stats.multitest import multipletests
from support import ROOT

from tailvar.backtest.coverage import paired_pvalue
from tailvar.comparison.fit import _returns, stride_of
from tailvar.comparison.measures import holm, rejections_by_asset
from tailvar.papers.li.bands import exceedances
from tailvar.papers.prakash.design import Design
from tailvar.pipeline.config import load_config

CONFIG = load_config(ROOT, {}, offline=False)


def test_panel_a_follows_the_papers_formulas(sp500):
    design, returns = Design.of("KGC", CONFIG["prakash"]), sp500.iloc[:600]
    windows = returns.rolling(100)
    normal = design.forecasts(returns.to_numpy(), "Normal")["var"].to_numpy()
    assert normal == approx((2.33 * windows.std(ddof=0) - windows.mean()).dropna().to_numpy())
    assert (
        design.forecasts(returns.to_numpy(), "Historical")["var"].tolist()
        == (-windows.min()).dropna().tolist()
    )
    assert design.excess(returns.to_numpy(), normal).shape == (376, 125)
    assert design.with_volatility(returns.to_numpy(), normal, np.full(501, 2.0)) == approx(
        (4.66 - windows.mean()).dropna().to_numpy()
    )


@pytest.mark.parametrize("stride", [1, 5])
def test_garch_volatility_sees_only_the_past(sp500, stride):
    design, returns = Design.of("KGC", CONFIG["prakash"]), sp500.to_numpy()[:120]
    changed = np.r_[returns[:107], -10, returns[108:]]
    for values, _ in design.garch_volatility(np.array([returns, changed]), 12, stride).values():
        assert values[0, :8].tolist() == values[1, :8].tolist()
        assert values[0, 11] != values[1, 11]


def test_paired_test_matches_statsmodels():
    first, second = np.random.default_rng(0).random((2, 500)) < [[0.05], [0.02]]
    assert paired_pvalue(first, second) == approx(mcnemar(pd.crosstab(first, second)).pvalue)


def test_on_normal_data_equation_3_drops_a_tail_and_the_other_bands_do_not():
    rates = exceedances(np.random.default_rng(0).normal(size=200_000), 0.05)
    assert rates["Total"].tolist() == approx([5, 2.5, 5], abs=0.15)
    assert rates.loc["Equation 3", "Far side"] == 0


def test_out_of_sample_bands_use_the_window_before():
    returns = np.r_[stats.norm.ppf(np.arange(1, 101) / 101), -2.0]
    assert exceedances(returns, 0.05, 100).loc["Normal", ["Lower", "Upper"]].tolist() == [100, 0]


def test_the_race_scores_only_days_after_the_papers_sample():
    days = pd.bdate_range("2017-01-02", "2021-12-31")
    returns = _returns(
        pd.Series(np.arange(1.0, len(days) + 1), days, name="KGC-later"), CONFIG["comparison"]
    )
    assert returns.index[CONFIG["comparison"]["window"]] == pd.Timestamp("2019-12-11")
    assert [stride_of(m, CONFIG["comparison"]) for m in ("garch+t-mixture", "garch+t")] == [20, 1]


def test_tests_that_did_not_run_are_not_counted_in_holms_adjustment():
    adjusted = holm(pd.Series([0.01, np.nan, 0.04]))
    assert adjusted.dropna().tolist() == approx(multipletests([0.01, 0.04], method="holm")[1])
    assert np.isnan(adjusted[1])


def test_a_model_that_could_not_be_tested_has_no_count_of_rejections():
    frame = pd.DataFrame(
        {
            "model": ["t", "t", "t-mixture", "t-mixture", "li", "li"],
            "asset": ["Stocks", "Bonds"] * 3,
            "es": [0.01, 0.5, 0.01, np.nan, np.nan, np.nan],
        }
    )
    counts = rejections_by_asset(frame, "es", 0.05)[["Stocks", "Bonds", "All"]]
    np.testing.assert_array_equal(
        counts.loc[["t", "t-mixture", "li"]], [[1, 0, 1], [1, np.nan, 1], [np.nan] * 3]
    )
