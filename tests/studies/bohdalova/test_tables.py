"""The paper's tables on two short made-up series, worked out with scipy and statsmodels."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from small_studies import CONFIG, curve, prices_from, run_study, with_slips
from statsmodels.tsa.stattools import acf

from tailvar.studies.bohdalova import figures, further_tables, paper_tables, readings, slips
from tailvar.studies.bohdalova.fit import fit

GENERATOR = np.random.default_rng(5)
SHOCKS = GENERATOR.standard_t(4, 401)
RETURNS = {
    "A": 0.003 + 0.01 * (SHOCKS[1:] - 0.2 * SHOCKS[:-1]),
    "B": 0.01 * GENERATOR.standard_t(1.5, 400),
}
X = RETURNS["A"]
RHO = acf(X, nlags=1)[1]
# Equation 4, as the paper writes it.
EFFECTIVE = 10 + 2 * RHO / (1 - RHO) ** 2 * (9 * (1 - RHO) - RHO * (1 - RHO**9))
STUDENT, NORMAL = stats.t(*stats.t.fit(100 * X)), stats.norm(100 * X.mean(), 100 * X.std())


@pytest.fixture(scope="module")
def study():
    prices = {name: prices_from(x, name) for name, x in RETURNS.items()}
    return run_study("bohdalova", prices, fit, series=["A", "B"], paths=40_000, bootstrap_draws=9)


@pytest.fixture(scope="module")
def mixture(study):
    """Table 3's mixture as scipy's, in per cent."""
    p = paper_tables.table3(study).panel("Normal mixture")["A"]
    parts = [stats.Normal(mu=100 * p[f"mu{i}"], sigma=100 * p[f"sigma{i}"]) for i in (1, 2)]
    return stats.Mixture(parts, weights=[p["pi"], 1 - p["pi"]])


def test_table1_and_its_correction(study):
    sd, kurtosis = X.std(ddof=1), stats.kurtosis(X)
    estimates = np.array([X.mean(), sd, stats.skew(X), kurtosis, RHO])
    shown = estimates + np.array([0, 0, 0, 3, 0])
    cases = [
        (paper_tables.table1, shown, [sd / 800, 6 / 20, 24 / 20]),
        (further_tables.table1_corrected, estimates, [sd / 800**0.5, 6**0.5 / 20, 24**0.5 / 20]),
    ]
    slipped = with_slips(study, slips.STANDARD_ERRORS, slips.KURTOSIS_AGAINST_ZERO)
    for table, tested, higher in cases:
        errors = np.array([stats.sem(X), *higher, (1 - RHO**2) ** 0.5 / 20])
        found = table(slipped).panel("A").to_numpy().T
        assert found == approx(np.array([shown, errors, tested / errors]))


def test_tables_2_and_3_and_the_goodness_of_fit(study, mixture):
    df, location, scale = STUDENT.args
    parameters = paper_tables.table3(study)
    expected = {"mu": location / 100, "sigma": scale / 100, "nu": df}
    assert parameters.panel("Student t")["A"].to_dict() == approx(expected, rel=1e-3)
    assert parameters.panel("Normal")["A"].to_dict() == approx({"mu": X.mean(), "sigma": X.std()})
    pvalues, fits = (
        paper_tables.table2(with_slips(study, slips.KNOWN_PARAMETERS)).panel()["A"],
        further_tables.goodness_of_fit(study).panel("A"),
    )
    for name, fitted, count in (
        ("Student t", STUDENT, 3),
        ("Normal", NORMAL, 2),
        ("Normal mixture", mixture, 5),
    ):
        test = stats.cramervonmises(100 * X, fitted.cdf)
        likelihood = np.sum(fitted.logpdf(100 * X) + np.log(100))
        assert (pvalues[name], fits.loc[name, "Statistic"]) == approx(
            (test.pvalue, test.statistic), rel=2e-3
        )
        assert fits.loc[name, "BIC"] == approx(count * np.log(400) - 2 * likelihood)
    corrected = further_tables.table2_corrected(with_slips(study, slips.KNOWN_PARAMETERS))
    assert corrected.panel()["A"].to_dict() == fits["p, bootstrap"].drop("t mixture").to_dict()
    assert len(further_tables.t_mixture(study).panel("t mixture")) == 7


def test_table4_takes_the_tail_that_the_config_names(study, mixture):
    released = {"tail": {"t": "upper", "normal": "centred", "mixture": "upper"}}
    every_slip = with_slips(study, *CONFIG["bohdalova"]["slips"]).settings
    table = paper_tables.table4(replace(study, settings=every_slip | released))
    one_day = {
        "Student t": STUDENT.ppf(0.95),
        "Normal": NORMAL.mean() - NORMAL.ppf(0.05),
        "Normal mixture": mixture.icdf(0.95),
    }
    for model, var in one_day.items():
        rows = table.panel(model).loc[["5%, iid", "5%, autocorrelated"]]
        expected = 10 * var * np.sqrt([10, EFFECTIVE])
        assert rows["Parametric A"].tolist() == approx(expected, rel=1e-3)
        assert rows["Monte Carlo A"].tolist() == approx(expected, rel=0.03)
    lower = study.settings | {"tail": {"t": "lower", "normal": "lower", "mixture": "centred"}}
    table = paper_tables.table4(replace(study, settings=lower))
    found = [table.panel(m).loc["1%, iid", "Parametric A"] for m in ("Student t", "Normal mixture")]
    expected = [-STUDENT.ppf(0.01), mixture.mean() - mixture.icdf(0.01)]
    assert found == approx(10 * 10**0.5 * np.array(expected), rel=1e-3)


def test_the_monte_carlo_errors_are_those_of_a_sample_quantile(study):
    error = np.sqrt(0.05 * 0.95 / 40_000) / NORMAL.pdf(NORMAL.ppf(0.05))
    found = further_tables.table4_errors(study).panel("Normal").loc["5%, iid", "Monte Carlo A"]
    assert found == approx(10 * 10**0.5 * error, rel=0.25)


def test_table4_with_its_slips_and_without(study, mixture):
    slipped = with_slips(study, *CONFIG["bohdalova"]["slips"])
    parts = [
        stats.Normal(mu=10 * part.mean(), sigma=EFFECTIVE**0.5 * part.standard_deviation())
        for part in mixture.components
    ]
    root = EFFECTIVE**0.5
    as_printed = {
        "Student t": root * STUDENT.ppf(0.95),
        "Normal": root * (NORMAL.mean() - NORMAL.ppf(0.05)),
        "Normal mixture": stats.Mixture(parts, weights=mixture.weights).icdf(0.95),
    }
    lower = {
        "Student t": STUDENT.ppf(0.05),
        "Normal": NORMAL.ppf(0.05),
        "Normal mixture": mixture.icdf(0.05),
    }
    means = {"Student t": STUDENT.mean(), "Normal": NORMAL.mean(), "Normal mixture": mixture.mean()}
    for model, expected in as_printed.items():
        row = paper_tables.table4(slipped).panel(model).loc["5%, autocorrelated"] / 10
        assert row["Parametric A"] == approx(expected, rel=1e-3)
        assert row["Monte Carlo A"] == approx(-root * lower[model], rel=0.04)
        row = further_tables.table4_corrected(slipped).panel(model).loc["5%, autocorrelated"] / 10
        by_equation_3 = root * (means[model] - lower[model]) - 10 * means[model]
        assert row["Parametric A"] == approx(by_equation_3, rel=2e-3)


def test_the_sampling_range_holds_99_per_cent_of_runs_of_10000_draws(study):
    ranges = readings.sampling_ranges(with_slips(study, slips.DRIFT_BY_ROOT))
    span = ranges["table4", "Normal", "1%, iid", "Monte Carlo A"]
    draws = NORMAL.rvs((2000, 10_000), random_state=0)
    var = -10 * 10**0.5 * np.partition(draws, 99, axis=1)[:, 99]
    assert [span.low, span.high] == approx(np.quantile(var, [0.005, 0.995]), rel=0.01)


def test_each_feed_is_tried_on_three_calendars(study):
    days = pd.to_datetime(["2015-01-02", "2015-01-03", "2015-01-04", "2015-01-06"])  # Friday on
    feed = pd.Series([1.0, 2, 3, 4], days)
    found = readings.scenarios(replace(study, companions={"other": {"B": feed}}))
    assert [each["B"].tolist() for each in found[:3]] == [[1, 2, 3, 4], [1, 4], [1, 3, 3, 4]]
    assert found[3]["B"].equals(study.prices["B"])
    assert len(found) == 6


def test_actual_losses(study):
    losses = -1000 * np.convolve(X, np.ones(10), "valid")
    var = 10 * (10**0.5 * (NORMAL.mean() - NORMAL.ppf(0.05)) - 10 * NORMAL.mean())
    hits = losses > var
    tests = [stats.binomtest(hits[i::10].sum(), len(hits[i::10]), 0.05).pvalue for i in range(10)]
    expected = [var, np.quantile(losses, 0.95), 5, 100 * hits.mean(), np.median(tests)]
    assert hits.any()
    assert further_tables.actual_losses(study).panel("A").loc["Normal, 5%"].tolist() == approx(
        expected
    )


def test_the_horizon_rules_are_equation_3_in_the_lower_tail(study):
    table = further_tables.horizon_rules(study).panel("A")
    for model, fitted in (("Student t", STUDENT), ("Normal", NORMAL)):
        spread, row = fitted.mean() - fitted.ppf(0.01), table.loc[f"{model}, 1%"] / 10
        expected = {
            "1 day Parametric": -fitted.ppf(0.01),
            "10 days Root rule": 10**0.5 * spread - 10 * fitted.mean(),
            "10 days AR(1)": EFFECTIVE**0.5 * spread - 10 * fitted.mean(),
        }
        assert row[list(expected)].to_dict() == approx(expected, rel=1e-3)
        assert row["1 day Monte Carlo"] == approx(-fitted.ppf(0.01), rel=0.05)
    # Sums of normal days are normal, so there the root rule is exact.
    assert row["10 days Summed paths"] == approx(expected["10 days Root rule"], rel=0.04)
    assert row["10 days s.e."] / row["1 day s.e."] == approx(10**0.5, rel=0.4)


def test_equation5_rescales_the_t_to_the_samples_variance(study):
    table, df = further_tables.equation5(study), STUDENT.args[0]
    spread = np.sqrt((df - 2) / df) * stats.t.ppf(0.99, df) * X.std(ddof=1)
    expected = 1000 * (np.sqrt([1, 10, EFFECTIVE]) * spread - np.array([1, 10, 10]) * X.mean())
    assert table.panel("A").loc["1%"].tolist() == approx(expected, rel=1e-3)
    assert set(table.panel("B").loc["1%"]) == {"undefined"}


def test_text(study):
    worst = np.sort(X)[[3, 19]]
    assert paper_tables.text(study).panel()["A"].tolist() == approx(
        [400, *(-1000 * 10**0.5 * worst)]
    )


def test_the_figures_plot_each_series_and_its_densities(study):
    for draw, name in ((figures.figure1, "A"), (figures.figure2, "B")):
        prices, returns = (ax.lines[0].get_ydata() for ax in draw(study).axes)
        assert np.diff(np.log(prices)) == approx(RETURNS[name])
        assert returns == approx(100 * RETURNS[name])
    grid, density = curve(figures.figure3(study).axes[0], "Student t")
    assert density == approx(STUDENT.pdf(grid), rel=2e-3)
    assert figures.figure4(study).axes[0].get_title().startswith("B")
