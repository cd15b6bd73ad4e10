"""The paper's design on 400 days of an index, worked out with pandas, scipy and plain loops."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from small_studies import run_study, with_slips

import tailvar
from tailvar.studies.samanta import figures, further_tables, paper_tables
from tailvar.studies.samanta.fit import fit

PRICES = tailvar.example_prices()[:"2008-12-31"]
RETURNS = 100 * np.log(PRICES).diff().iloc[-400:].to_numpy()
LOSSES = -RETURNS[100:]


@pytest.fixture(scope="module")
def study():
    changes = {"observations": 400, "window": 100, "decays": [0.96], "hill_tails": [0.1]}
    return run_study("samanta", {"B": PRICES}, fit, series=["B"], **changes)


def age_weighted(window):
    order = np.argsort(window)
    weights = (0.96 ** np.arange(99, -1, -1))[order]
    return -np.interp(0.01, np.cumsum(weights) / weights.sum(), window[order])


def riskmetrics(window):
    variance = window.var(ddof=1)
    for value in window:
        variance = 0.96 * variance + 0.04 * value**2
    return stats.norm.isf(0.01) * variance**0.5


def hill(window, k=5):
    """VaR, and one over the tail index."""
    losses = np.sort(-window)[::-1]
    xi = np.mean(np.log(losses[:k] / losses[k]))
    return losses[k] * (k / (100 * 0.01)) ** xi, xi


METHODS = {
    "Normal": lambda window: stats.norm.isf(0.01) * window.std(ddof=1) - window.mean(),
    "Historical": lambda window: -np.quantile(window, 0.01),
    "Age-weighted 0.96": age_weighted,
    "RiskMetrics 0.96": riskmetrics,
    "Tail index": lambda window: hill(window)[0],
}


def forecasts(method):
    return np.array([method(RETURNS[day - 100 : day]) for day in range(100, 400)])


def g_test(observed, expected):
    return stats.power_divergence(observed, expected, lambda_="log-likelihood")


def test_table1(study):
    skewness, kurtosis = stats.skew(RETURNS), stats.kurtosis(RETURNS)
    first, second = 400 * skewness**2 / 6, 400 * kurtosis**2 / 24
    expected = [
        skewness,
        first,
        stats.chi2.sf(first, 1),
        kurtosis,
        second,
        stats.chi2.sf(second, 1),
    ]
    found = paper_tables.table1(study).panel().loc["B"].tolist()
    assert found == approx([*expected, *stats.jarque_bera(RETURNS)], rel=1e-6, abs=0)


@pytest.mark.parametrize("method", METHODS)
def test_each_methods_row_of_every_table(study, method):
    def row(table, study=study):
        return table(study).panel().loc[method].tolist()

    var = forecasts(METHODS[method])
    hits = var < LOSSES
    count, squares = hits.sum(), np.sum((LOSSES - var)[hits] ** 2)
    kupiec = g_test([count, 300 - count], [3, 297])
    assert row(paper_tables.table2) == approx([var[-1]])
    assert row(paper_tables.table3) == approx([count, count / 3])
    slipped = with_slips(study, paper_tables.TWO_DEGREES)
    on_two = [count / 3, kupiec.statistic, stats.chi2.sf(kupiec.statistic, 2)]
    assert row(paper_tables.table4, slipped) == approx(on_two)
    assert row(further_tables.table4_corrected, slipped) == approx([count / 3, *kupiec])
    assert row(paper_tables.table4) == approx([count / 3, *kupiec])
    placebo = replace(study, companions={"X": {"B": tailvar.example_prices()}})
    assert row(further_tables.placebo, placebo) == [count]
    assert row(paper_tables.table5) == approx([count + squares])
    assert row(further_tables.losses) == approx([squares, squares + 0.0002 * var[~hits].sum()])

    transitions = pd.crosstab(hits[:-1], hits[1:])
    markov = stats.chi2_contingency(transitions, correction=False, lambda_="log-likelihood")
    both = stats.chi2.sf(kupiec.statistic + markov.statistic, 2)
    assert row(further_tables.christoffersen) == approx([kupiec.pvalue, markov.pvalue, both, 0])

    recent = hits[-250:].sum()
    multiplier = 3 + {5: 0.4, 6: 0.5, 7: 0.65, 8: 0.75, 9: 0.85}.get(recent, float(recent > 9))
    zone = "green" if recent < 5 else "yellow" if recent < 10 else "red"
    capital = multiplier * 10**0.5 * var[-60:].mean()
    assert row(further_tables.basel) == approx([recent, zone, multiplier, capital])


def test_the_hyperbolic_row_is_the_librarys_on_the_last_window(study):
    expected = tailvar.estimate(RETURNS[-101:-1], "hyperbolic").var
    assert paper_tables.table2(study).panel().loc["Hyperbolic", "B VaR"] == approx(expected)


def test_hill_threshold(study):
    var = forecasts(lambda window: hill(window, 10)[0])
    hits = var < LOSSES
    lopez = np.sum(1 + (LOSSES - var)[hits] ** 2)
    found = further_tables.hill_threshold(study).panel().loc["10%"].tolist()
    assert found == approx([hits.sum(), hits.sum() / 3, var[-1], lopez])


def test_horizons(study):
    table, window, price = (
        further_tables.horizons(study).panel("B"),
        RETURNS[-101:-1],
        PRICES.iloc[-2],
    )
    long, short = (METHODS["Normal"](x) for x in (window, -window))
    root = 10**0.5
    assert table.loc["Normal"].tolist() == approx(
        [
            *(long, root * long, price * (1 - np.exp(-root * long / 100))),
            *(short, root * short, price * (np.exp(root * short / 100) - 1)),
        ]
    )
    var, xi = hill(window)
    assert table.loc["Tail index", "Long 10 days"] == approx(var * 10**xi)


def test_text_and_figures(study):
    assert paper_tables.text(study).panel().loc["Backtest days", "Value"] == 300
    assert paper_tables.table3(study).note.startswith("300 days")
    assert figures.figure1(study).axes[0].lines[0].get_ydata() == approx(RETURNS)
    assert figures.figure2(study).axes[0].patches[0].get_x() == approx(RETURNS.min())
