"""Values from outside software and the literature. Each test names its source."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from tailvar import InputError, TailvarWarning, estimate, rolling
from tailvar.models import transforms
from tailvar.models.filters.ewma import Ewma
from tailvar.models.horizon import effective_horizon
from tailvar.models.kernels.garch import log_likelihoods
from tailvar.models.shapes.hyperbolic import FittedHyperbolic
from tailvar.models.shapes.student import unit_variance_quantile

GARCH_NAMES = ("filter_mu", "filter_omega", "filter_alpha", "filter_beta")


@pytest.mark.parametrize("unit", [1, 0.01])
def test_garch_benchmark_of_fiorentini_calzolari_and_panattoni(dem2gbp, unit):
    risk = estimate(dem2gbp * unit, "garch+normal(standard=True)", stats.norm.cdf(1))
    published = [-0.00619041 * unit, 0.0107613 * unit**2, 0.153134, 0.805974]
    assert [risk.params[name] for name in GARCH_NAMES] == approx(published, rel=2e-5)
    # The log-likelihood and next day's volatility are from the R package fGarch.
    assert risk.params["filter_log_likelihood"] + len(dem2gbp) * np.log(unit) == approx(
        -1106.607881, abs=1e-6
    )
    assert (risk.var + risk.params["filter_mu"]) / unit == approx(0.383396, abs=1e-6)


def test_garch_hessian_gives_the_benchmarks_standard_errors(dem2gbp):
    mean, sd = dem2gbp.mean(), dem2gbp.std()
    mu, omega, alpha, beta = map(estimate(dem2gbp, "garch+normal").params.get, GARCH_NAMES)
    point = np.array([[(mu - mean) / sd, omega / sd**2, alpha, alpha, beta]])
    hessian = log_likelihoods(((dem2gbp - mean) / sd)[None], np.array([1974]), np.arange(1), point)[
        2
    ][0]
    tied = np.eye(4)[[0, 1, 2, 2, 3]]
    errors = np.sqrt(np.diag(np.linalg.inv(-tied.T @ hessian @ tied))) * [sd, sd**2, 1, 1]
    assert errors == approx([0.00846212, 0.00285271, 0.0265228, 0.0335527], rel=2e-5)


@pytest.mark.parametrize(
    ("model", "var", "es"),
    [
        ("historical", [0.5432281205, 1.27337507], [0.9341442076, 1.60174008]),
        ("age-weighted", [0.408457230886, 0.857495469771], [0.545179322718, 0.915201429220]),
    ],
)
def test_historical_simulation_matches_r_quarks(dem2gbp, model, var, es):
    risk = estimate(dem2gbp[-500:], model, [0.95, 0.99])
    assert [*risk.var, *risk.es] == approx(var + es, rel=1e-8)


def test_volatility_weighting_matches_r_quarks_but_for_its_stale_day(dem2gbp):
    last_day, next_day = 0.0821276047603, 0.0939299582897
    assert Ewma().fit(dem2gbp[None, -500:]).next_variance == approx([next_day], rel=1e-10)
    risk = estimate(dem2gbp[-500:], "ewma+historical", [0.95, 0.99])
    stale = np.r_[risk.var, risk.es] * np.sqrt(last_day / next_day)
    assert stale == approx(
        [0.456642745136, 0.733375392181, 0.697727401402, 1.237504124091], rel=1e-9
    )


def test_rolling_historical_matches_r_esback_without_looking_ahead(esback):
    ours = rolling(esback["return"], "historical", 250, 0.975)
    np.testing.assert_allclose(ours[["var", "es"]], esback[["var", "es"]][250:], atol=1e-12)
    assert (-ours["return"] > ours["var"]).sum() == 147


@pytest.mark.parametrize(("count", "evir"), [(50, 0.276558756549), (49, 0.277365561228)])
def test_hill_matches_r_evir(dem2gbp, count, evir):
    xi = estimate(dem2gbp, f"hill(tail={count / len(dem2gbp)})").params["xi"]
    assert xi * count / (count + 1) == approx(evir, rel=1e-10)


def test_hyperbolic_matches_r_fbasics():
    fitted = FittedHyperbolic(
        {"location": np.zeros(1), "alpha": np.full(1, 2.0), "delta": np.ones(1)}
    )
    assert [fitted.quantile(p).item() for p in (0.01, 0.05)] == approx(
        [-2.42373, -1.55086], abs=5e-5
    )
    at = np.array([[0.0], [1], [-3]])
    slope = (fitted.cdf(at + 1e-5) - fitted.cdf(at - 1e-5)).ravel() / 2e-5
    assert slope == approx([0.483803775013, 0.211294369271, 0.006405289162], rel=1e-7)


def test_symmetric_hyperbolic_fit_matches_a_separate_search_in_log_delta(dem2gbp):
    risk = estimate(dem2gbp, "hyperbolic")
    found = [*map(risk.params.get, ("alpha", "delta", "location", "log_likelihood")), risk.var]
    assert found == approx([3.075212, 0.029668, -0.000444, -1141.705104, 1.276381], abs=5e-6)


def test_student_fit_matches_r_mass(dem2gbp):
    params = estimate(dem2gbp, "t").params
    assert [params["location"], params["scale"]] == approx([0.00392, 0.30350], abs=1e-5)
    assert params["df"] == approx(2.987, abs=1e-3)
    assert params["log_likelihood"] == approx(-1150.216071, abs=1e-6)


def test_unit_variance_t_matches_the_arch_project():
    assert unit_variance_quantile(0.95, 3) == approx(1.358715012584)
    with pytest.raises(InputError, match="no variance"):
        unit_variance_quantile(0.95, 2)


@pytest.mark.parametrize(
    ("name", "power", "expected"),
    [
        ("manly", 0.3, [-1.503961213020, -0.464306745250, 0, 0.539447475761, 2.740396001302]),
        ("john_draper", 0.5, [-1.464101615138, -0.449489742783, 0, 0.449489742783, 1.464101615138]),
        ("john_draper", 0, [-1.098612288668, -0.405465108108, 0, 0.405465108108, 1.098612288668]),
        (
            "john_draper",
            -0.5,
            [-0.845299461621, -0.367006838145, 0, 0.367006838145, 0.845299461621],
        ),
    ],
)
def test_transforms_match_r_trafo(name, power, expected):
    assert getattr(transforms, name)(np.array([-2, -0.5, 0, 0.5, 2]), power) == approx(
        expected, abs=1e-11
    )


def test_transform_fits_match_r_trafo(dem2gbp):
    assert transforms.fit_manly(dem2gbp[None]).point.item() == approx(0.0723439, abs=1e-6)
    assert transforms.fit_john_draper(dem2gbp[None]).point.item() == approx(-0.5638788, abs=1e-6)


@pytest.mark.parametrize(("rho", "expected"), [(0.2, 14.375000064), (0.12, 12.417355372), (0, 10)])
def test_effective_horizon_matches_equation_4_in_closed_form(rho, expected):
    assert effective_horizon(10, rho) == approx(expected, abs=1e-9)


@pytest.mark.parametrize("wrap", [list, pd.Series, pd.DataFrame])
def test_normal_by_hand(wrap):
    risk = estimate(wrap([-0.01, 0.01] * 10), "normal", 0.95)
    assert (risk.var, risk.es) == approx((0.01687584, 0.02116299), abs=1e-8)


def test_a_leading_nan_is_dropped_with_a_note():
    with pytest.warns(TailvarWarning, match="Dropped 1 missing"):
        assert estimate([np.nan] + [-0.01, 0.01] * 10, "normal", 0.95).var == approx(0.01687584)


def test_cornish_fisher_is_flagged_at_excess_kurtosis_20():
    sample = [-1, 1] * 2 + [0] * 88
    assert stats.kurtosis(sample) == approx(20)
    with pytest.warns(TailvarWarning, match="not monotone"):
        assert estimate(sample, "cornish-fisher").flag == "not-monotone"
