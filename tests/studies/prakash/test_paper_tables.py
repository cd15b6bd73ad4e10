from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from arch import arch_model
from pytest import approx
from scipy import stats

from tailvar import InputError
from tailvar.studies.prakash import figures, paper_tables
from tailvar.studies.prakash.design import Design

MOMENTS = ["Mean", "Std. dev.", "Skewness", "Kurtosis", "JB"]
CONTRASTS = {
    "H-N": ("Historical", "Normal"),
    "N-J": ("Normal", "JDManly"),
    "J-H": ("JDManly", "Historical"),
}


def summary(x):
    kurtosis = stats.kurtosis(x, fisher=False)
    return [np.mean(x), np.std(x), stats.skew(x), kurtosis, stats.jarque_bera(x).statistic]


def markov_ratio(hits):
    """Christoffersen's statistic is the G test on the table of transitions."""
    counts = pd.crosstab(hits[:-1], hits[1:])
    return stats.chi2_contingency(counts, correction=False, lambda_="log-likelihood").statistic


def test_table1(study, by_hand):
    table = paper_tables.table1(study).panel("A")
    first, second = by_hand("SP500").returns, by_hand("WTI").returns
    assert table.loc["WTI", MOMENTS].tolist() == approx(summary(second))
    r, pvalue = stats.pearsonr(first, second)
    assert table.loc[["N", "Correlation", "p-value"], "Mean"].tolist() == approx(
        [140, 100 * r, pvalue]
    )


def test_table2(study, by_hand):
    table, hand = paper_tables.table2(study), by_hand("SP500")
    raw, manly, both = (table.panel(f"A.{stage}").loc["SP500"] for stage in (1, 2, 3))
    last = hand.transforms[-1]
    assert raw.tolist() == approx(summary(hand.windows[-1]))
    assert manly.tolist() == approx([*summary(last["y"]), *last["manly"]], abs=1e-5)
    # Equation 6 leaves out the normal density's constant.
    power, likelihood = last["john_draper"]
    expected = [*summary(last["w"]), power, likelihood + 25 * np.log(2 * np.pi * np.e)]
    assert both.tolist() == approx(expected, abs=1e-5)


def check_backtest(column, hand, var):
    excess = hand.excess(var)
    hits = excess > 0
    means = [row[row > 0].mean() for row in excess if (row > 0).any()]
    assert column["Exceptions"] == hits.sum() > 0
    assert column["Probability"] == approx(100 * hits.sum() / (71 * 20))
    assert column["Christoffersen LR"] == approx(markov_ratio(hits[:, -1]))
    assert column["Average VaR"] == approx(50_000 * var[:71].mean(), rel=1e-5)
    assert column["Average shortfall"] == approx(50_000 * np.mean(means), rel=1e-4)


@pytest.mark.parametrize("name", ["SP500", "WTI"])
def test_table3(study, by_hand, name):
    table, hand = paper_tables.table3(study).panel("A"), by_hand(name)
    for model, var in hand.var.items():
        check_backtest(table[f"{name} {model}"], hand, var)
    for row, models in CONTRASTS.items():
        first, second = ((hand.excess(hand.var[model]) > 0).mean() for model in models)
        pooled = (first + second) / 2
        z = (first - second) / np.sqrt(pooled * (1 - pooled) * 2 / 1420)
        assert table.loc[f"Z ({row})"].filter(like=name).dropna().to_dict() == approx(
            {f"{name} {models[0]}": z}
        )


def test_the_independence_test_can_take_the_first_day(study, by_hand):
    changed = replace(study, settings=study.settings | {"independence_day": "first"})
    found, hand = paper_tables.table3(changed).panel("A").loc["Christoffersen LR"], by_hand("WTI")
    for model, var in hand.var.items():
        assert found[f"WTI {model}"] == approx(markov_ratio(hand.excess(var)[:, 0] > 0))


def test_a_star_marks_a_z_beyond_the_two_sided_one_per_cent_value():
    starred = paper_tables.FORMATS["Z (H-N)"]
    assert [starred(z) for z in (2.57, 2.58, -2.58)] == ["2.5700", "2.5800*", "-2.5800*"]


def test_table4_exchanges_the_windows_deviation_for_garchs(study, by_hand):
    table, hand = paper_tables.table4(study).panel("A"), by_hand("SP500")
    volatility = study.fits["SP500"]["volatility"]["long-run"].to_numpy()
    means, deviations = np.mean(hand.windows, axis=1), np.std(hand.windows, axis=1)
    for model in ("Normal", "JDManly"):
        var = (hand.var[model] + means) / deviations * volatility - means
        check_backtest(table[f"SP500 {model}-GARCH"], hand, var)


def test_garch_volatility_is_archs_on_the_growing_window(study, sp500):
    returns = sp500.to_numpy()[:1001]
    design = Design.of("SP500", study.settings | {"window": 1000, "observations": 2000})
    found = design.garch_volatility(returns[None], 2)
    for origin in (0, 1):
        sample = returns[: 1000 + origin]
        theirs = arch_model(sample).fit(disp="off", backcast=sample.var())
        _, omega, alpha, beta = theirs.params
        expected = {
            "conditional": theirs.forecast().variance.iloc[-1, 0] ** 0.5,
            "long-run": (omega / (1 - alpha - beta)) ** 0.5,
            "sample": sample.std(),
        }
        assert {k: v[0][0, origin] for k, v in found.items()} == approx(expected, rel=2e-3)


def test_a_fit_with_no_long_run_level_gives_way_to_the_sample_deviation(study):
    swelling = np.random.default_rng(0).normal(size=50) * 1.1 ** np.arange(50)
    found = Design.of("SP500", study.settings).garch_volatility(swelling[None], 1)
    volatility, flag = found["long-run"]
    assert (volatility.item(), flag.item()) == (approx(swelling.std()), "no-long-run")


@pytest.mark.parametrize("stride", [1, 5])
def test_garch_volatility_sees_only_the_past(study, sp500, stride):
    design, returns = Design.of("SP500", study.settings), sp500.to_numpy()[50:120]
    changed = np.r_[returns[:57], -10, returns[58:]]
    for values, _ in design.garch_volatility(np.array([returns, changed]), 12, stride).values():
        assert values[0, :8].tolist() == values[1, :8].tolist()
        assert values[0, 11] != values[1, 11]


def test_table5(study, by_hand):
    table, hand = paper_tables.table5(study).panel("A"), by_hand("WTI")
    for row, (own, other) in CONTRASTS.items():
        first, second = hand.capital(hand.var[own]), hand.capital(hand.var[other])
        z = stats.ttest_ind(first, second, equal_var=False).statistic
        found = table[f"WTI {own}"].dropna().to_dict()
        assert found == approx({"Average MCR": first.mean(), f"Z ({row})": z}, rel=1e-4)


def test_text(study, by_hand):
    first, second = ([t["w"][-1] for t in by_hand(name).transforms] for name in ("SP500", "WTI"))
    line = stats.linregress(first, second)
    expected = [line.rvalue, line.slope / line.stderr, 71, 1420, 31]
    assert paper_tables.text(study).panel()["Value"].tolist() == approx(expected, rel=1e-4)


def test_a_panel_sets_its_kind_of_return_and_its_critical_value(study):
    panel = {"series": ["X"], "returns": "simple"}
    design = Design.of("X", study.settings | {"panels": [panel]})
    prices = study.prices["WTI"]
    assert design.returns(prices).tolist() == approx(prices.pct_change().iloc[-140:].tolist())
    assert design.level_of("Normal") == 0.99
    assert len(design.returns(prices.iloc[:141])) == 140
    with pytest.raises(InputError, match="139 returns, and 140"):
        design.returns(prices.iloc[:140])


def test_a_sample_too_short_for_the_design_is_refused(study):
    assert Design.of("WTI", study.settings | {"observations": 112}).window == 50
    with pytest.raises(InputError, match="observations"):
        Design.of("WTI", study.settings | {"observations": 111})


def test_the_figures_plot_the_returns_windows_and_volatilities(study, by_hand):
    hand = by_hand("SP500")
    scores = [stats.zscore(each["w"])[-1] for each in hand.transforms]
    for draw, values in ((figures.figure1, 100 * hand.returns), (figures.figure3, scores)):
        bars = draw(study).axes[0].patches
        ends = bars[0].get_x(), bars[-1].get_x() + bars[-1].get_width()
        assert ends == approx((min(values), max(values)), abs=1e-4)
    spans = [(bar.get_x(), bar.get_width()) for bar in figures.figure2(study).axes[0].patches]
    assert {(0, 50), (50, 20), (70, 50), (120, 20)} <= set(spans)
    rolling = figures.volatility(study).axes[0].lines[0].get_ydata()
    assert rolling == approx(100 * np.std(hand.windows, axis=1))
