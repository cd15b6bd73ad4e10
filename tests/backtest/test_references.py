"""Backtests against outside software and the literature. Each test names its source."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from tailvar import evaluate
from tailvar.backtest import basel, coverage, density, shortfall
from tailvar.backtest.coverage import hits_from_count
from tailvar.backtest.ranking import diebold_mariano


def record(hits):
    return pd.DataFrame({"return": np.where(hits, -2.0, 0.5), "var": 1.0})


@pytest.mark.parametrize(
    ("days", "count", "p", "statistic", "pvalue"),
    [
        (1043, 57, 0.05, 0.46147, 0.49694),
        (1043, 17, 0.01, 3.5118, 0.060933),
        (1043, 22, 0.01, 9.8298, 0.0017171),
        (250, 3, 0.05, 10.812, 0.0010083),
        (250, 3, 0.01, 0.09494, 0.75799),
    ],
)
def test_kupiec_matches_matlab_varbacktest(days, count, p, statistic, pvalue):
    assert coverage.kupiec(hits_from_count(count, days), p) == approx((statistic, pvalue), rel=5e-5)


def test_christoffersen_and_first_failure_match_matlab_varbacktest():
    hits = np.zeros(1043, bool)
    hits[57 + 10 * np.arange(53)] = hits[58 + 10 * np.arange(4)] = True
    tests = evaluate(record(hits), 0.95).tests.loc[
        ["independence", "conditional_coverage", "time_until_first_failure"]
    ]
    assert tests[["statistic", "pvalue"]].to_numpy().ravel() == approx(
        [0.25866, 0.61104, 0.72013, 0.69763, 1.7354, 0.18773], rel=5e-5
    )


@pytest.mark.parametrize(
    ("count", "p", "zone", "probability"),
    [(57, 0.05, "green", 0.77913), (22, 0.01, "yellow", 0.99952)],
)
def test_traffic_light_matches_matlab_varbacktest(monkeypatch, count, p, zone, probability):
    monkeypatch.setattr(basel, "BACKTEST_DAYS", 1043)
    light = basel.traffic_light(2.0 * hits_from_count(count, 1043), np.ones(1043), p)
    assert (light.zone, light.probability) == (zone, approx(probability, abs=1e-5))


def test_zones_and_multipliers_of_basel_1996():
    lights = [evaluate(record(hits_from_count(count, 250))).basel for count in range(11)]
    cumulative = [8.11, 28.58, 54.32, 75.81, 89.22, 95.88, 98.63, 99.60, 99.89, 99.97, 99.99]
    assert [100 * light.probability for light in lights] == approx(cumulative, abs=0.005)
    assert [light.zone for light in lights] == ["green"] * 5 + ["yellow"] * 5 + ["red"]
    assert [light.multiplier for light in lights[4:]] == approx([3, 3.4, 3.5, 3.65, 3.75, 3.85, 4])
    assert lights[5].capital == approx(3.4 * np.sqrt(10))


def test_capital_is_the_larger_of_the_last_var_and_the_scaled_mean():
    assert basel.minimum_capital(np.r_[np.ones(60), 61], 4).tolist() == [4, 61]


@pytest.mark.parametrize(
    ("p", "regions"),
    [
        (0.01, [(1, 6), (2, 10), (5, 16)]),
        (0.025, [(3, 11), (7, 20), (16, 35)]),
        (0.05, [(7, 20), (17, 35), (38, 64)]),
        (0.075, [(12, 27), (28, 50), (60, 91)]),
        (0.10, [(17, 35), (39, 64), (82, 119)]),
    ],
)
def test_kupiecs_non_rejection_regions(p, regions):
    for days, region in zip((255, 510, 1000), regions, strict=True):
        kept = [x for x in range(130) if coverage.kupiec(hits_from_count(x, days), p).pvalue > 0.05]
        assert (kept[0], kept[-1]) == region


def test_jorions_example_and_the_edges_in_r_gas():
    assert coverage.kupiec(hits_from_count(20, 252), 0.05).statistic == approx(3.912551)
    assert coverage.kupiec(hits_from_count(0, 255), 0.01) == approx((5.125671, 0.023574), abs=1e-6)
    none = evaluate(record(hits_from_count(0, 250)))
    assert none.tests.loc["kupiec"].tolist()[:2] == approx([5.02516792675, 0.02498150305])
    assert (none.tests.loc["independence", "statistic"], none.basel.zone) == (0, "green")
    only = evaluate(record(hits_from_count(250, 250)))
    assert only.tests.loc["kupiec", "statistic"] == approx(2302.585093)
    assert not none.tests.isna().any(axis=None)
    assert not only.tests.isna().any(axis=None)


def test_evenly_spaced_exceptions_by_hand():
    tests = evaluate(record(np.arange(5000) % 20 == 9), 0.95).tests
    assert tests.loc[["kupiec", "independence"], "statistic"].tolist() == approx(
        [0, 26.333501], abs=1e-6
    )
    assert not tests.isna().any(axis=None)


def test_esback_forecasts_match_r_rugarch_gas_and_esback(esback):
    result = evaluate(esback, 0.975)
    tests = result.tests
    assert (result.exceptions, result.exceptions / result.expected) == (155, approx(1.36956041529))
    assert tests.loc["kupiec"].tolist()[:2] == approx([14.2394329977, 1.60962036e-4])
    assert tests.loc["conditional_coverage"].tolist()[:2] == approx([29.7546105801, 3.45834573e-7])
    assert tests.loc["duration", "pvalue"] == approx(1.502e-12, rel=1e-3, abs=0)
    assert tests.loc["dynamic_quantile", "statistic"] == approx(173.268918332)
    assert tests.loc[["nolde_ziegel", "nolde_ziegel_general"], "pvalue"].tolist() == approx(
        [0.000898077704, 0.181127690309]
    )
    assert tests.loc[["acerbi_szekely_z1", "acerbi_szekely_z2"], "statistic"].tolist() == approx(
        [-0.0480401677, -0.4353543274]
    )
    assert result.scores[["quantile", "fz0", "lopez"]].tolist() == approx(
        [0.0836842181727, 1.1415329183, 414.041982615]
    )
    assert tests.loc["mcneil_frey", "pvalue"] == approx(0.060, abs=0.05)
    simple = evaluate(esback.drop(columns="volatility"), 0.975).tests.loc["mcneil_frey"]
    assert simple["pvalue"] == approx(0.117, abs=0.05)
    assert stats.norm.sf(simple["statistic"]) == approx(0.131932074137)  # rugarch's ESTest


def test_weibull_fit_matches_r_rugarch_and_dq_matches_r_gas(esback):
    hits, var = (-esback["return"] > esback["var"]).to_numpy(), esback["var"].to_numpy()
    assert coverage.weibull_fit(hits) == approx(
        (0.684301, -649.629854839, -674.652770333), abs=1e-5
    )
    with_squares = coverage.dynamic_quantile(
        hits, var, 0.025, also=esback["return"].to_numpy() ** 2
    )
    assert with_squares.statistic == approx(173.325865121)


@pytest.mark.parametrize(
    ("days", "size", "critical", "allowance"),
    [(250, 0.05, -0.697, 0.02), (1966, 0.01, -0.34639, 0.01)],
)
def test_z2_critical_values_of_acerbi_and_szekely_and_matlab(days, size, critical, allowance):
    z = stats.norm.isf(0.025)
    var, es = np.full(days, z), np.full(days, stats.norm.pdf(z) / 0.025)
    null = np.concatenate([shortfall.z2_under_null(var, es, 0.025, seed) for seed in range(20)])
    assert np.quantile(null, size) == approx(critical, abs=allowance)


def test_berkowitz_matches_scipys_censored_normal_fit():
    scores, cutoff = np.random.default_rng(0).normal(0, 1.3, 1000), stats.norm.ppf(0.05)
    seen = scores[scores < cutoff]
    fit = stats.norm.fit(stats.CensoredData(seen, right=np.full(1000 - len(seen), cutoff)))

    def likelihood(*params):
        return stats.norm.logpdf(seen, *params).sum() + (1000 - len(seen)) * stats.norm.logsf(
            cutoff, *params
        )

    expected = 2 * (likelihood(*fit) - likelihood(0, 1))
    assert density.berkowitz_tail(stats.norm.cdf(scores), 0.05).statistic == approx(
        expected, abs=1e-4
    )


def test_du_escanciano_and_the_loss_functions_by_hand():
    statistic = density.du_escanciano(np.array([0.05, 0.5, 0.5, 0.5]), 0.1).statistic
    assert statistic == approx(2 * (0.125 - 0.05) / np.sqrt(0.1 * (1 / 3 - 0.025)))
    scores = evaluate(
        pd.DataFrame({"return": [-3.0, 1, -1], "var": 1.0}), cost_of_capital=0.1
    ).scores
    assert scores[["lopez", "regulatory", "firm"]].tolist() == approx([5, 4, 4.2])


def test_diebold_mariano_is_newey_west_and_ignores_the_unit():
    first, second = np.random.default_rng(0).exponential(size=(2, 100))
    centred = first - second - np.mean(first - second)
    variance = centred @ centred + 2 * sum(
        (1 - k / 5) * centred[k:] @ centred[:-k] for k in range(1, 5)
    )
    expected = np.sum(first - second) / np.sqrt(variance)
    assert diebold_mariano(first, second).statistic == approx(expected)
    assert diebold_mariano(first * 1e-6, second * 1e-6).statistic == approx(expected)


def test_two_proportion_z_matches_panel_c_of_prakash():
    assert coverage.two_proportion_z(98, 1499, 47_000) == approx(-35.3595, abs=1e-4)
