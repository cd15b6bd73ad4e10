"""The filters' recursions and likelihoods, written out as plain loops."""

import numpy as np
import pytest
from arch import arch_model
from pytest import approx
from scipy import optimize, stats

from tailvar.models.base import Flag
from tailvar.models.filters.ewma import Ewma
from tailvar.models.filters.garch import Garch, Gjr, long_run_volatility
from tailvar.models.filters.recursion import Recursion
from tailvar.models.registry import parse_model

NAMES = ("mu", "omega", "alpha", "gamma", "beta")


@pytest.fixture(scope="module")
def returns(sp500):
    return 0.5 + 2 * sp500.to_numpy()[2000:2303]


def variances(returns, window, mu, omega, alpha, gamma, beta):
    """GJR, started as by Fiorentini, Calzolari and Panattoni (1996)."""
    path = [omega + (alpha + gamma / 2 + beta) * np.mean((window - mu) ** 2)]
    for error in returns - mu:
        path.append(omega + (alpha + gamma * (error < 0)) * error**2 + beta * path[-1])
    return np.array(path)


def log_likelihood(window, *params):
    variance = variances(window, window, *params)[:-1]
    return -0.5 * np.sum(np.log(2 * np.pi * variance) + (window - params[0]) ** 2 / variance)


def fitted_params(fit):
    return [fit.params[name].item() if name in fit.params else 0 for name in NAMES]


def recursion(omega, rise, fall, beta):
    """Its next variance is omega + beta."""
    weights = np.array([[0.5, omega, rise, fall, beta]])
    return Recursion(np.full((1, 1), 0.5), weights, np.ones(1), {}, np.zeros(1))


@pytest.mark.parametrize("kind", [Garch, Gjr])
def test_residuals_forecasts_and_likelihood_follow_from_the_parameters(returns, kind):
    window, later = returns[:300], returns[300:]
    fit = kind().fit(window[None])
    params = fitted_params(fit)
    volatility = np.sqrt(variances(returns, window, *params))
    assert fit.residuals[0] == approx((window - params[0]) / volatility[:300])
    assert fit.forecast(later[:, None]).ravel() == approx(volatility[300:])
    assert fit.params["log_likelihood"].item() == approx(log_likelihood(window, *params), abs=1e-6)


def best_likelihood(window, starts):
    def cost(point):
        mu, omega, alpha, beta = point
        return -log_likelihood(window, mu, omega, alpha, 0, beta)

    options = {
        "bounds": [(None, None), (1e-6, None), (0, 1), (0, 1)],
        "constraints": optimize.LinearConstraint([0, 0, 1, 1], ub=1),
        "tol": 1e-10,
    }
    points = [[window.mean(), window.var() * (1 - a - b), a, b] for a, b in starts]
    return max(-optimize.minimize(cost, point, **options).fun for point in points)


def test_garch_reaches_the_maximum_that_scipy_finds(returns):
    found = Garch().fit(returns[None]).params["log_likelihood"].item()
    assert found == approx(best_likelihood(returns, [(0.1, 0.8)]), abs=1e-5)


def test_a_variance_that_explodes_is_fitted_as_integrated():
    window = np.random.default_rng(0).normal(size=100) * 1.04 ** np.arange(100)
    params = Garch().fit(window[None]).params
    assert (params["alpha"] + params["beta"]).item() == approx(1)


def test_without_clustering_garch_still_finds_the_highest_peak():
    windows = np.random.default_rng(0).standard_t(5, (6, 100))
    starts = [(0.05, 0.9), (0.3, 0.1), (0.01, 0.98)]
    expected = np.array([best_likelihood(window, starts) for window in windows])
    assert (Garch().fit(windows).params["log_likelihood"] >= expected - 1e-3).all()


def test_garchs_derivatives_match_finite_differences(returns):
    steps = 1e-6 * np.vstack([np.zeros(4), np.eye(4), -np.eye(4)])
    points = np.array([0.2, 0.05, 0.1, 0.9]) + steps
    scores = stats.zscore(returns)[None]
    values, slopes, bends = Garch().objective(
        np.array([scores.shape[1]]), scores, np.zeros(9, int), points
    )
    assert slopes[0] == approx((values[1:5] - values[5:]) / 2e-6, rel=1e-5)
    assert bends[0] == approx((slopes[1:5] - slopes[5:]) / 2e-6, rel=1e-5)


def test_ewma_starts_from_the_sample_variance_about_a_zero_mean():
    fit = Ewma(decay=0.75).fit(np.array([[1.0, -3, 5]]))
    path = np.array([16, 12.25, 11.4375, 14.828125, 12.12109375])
    assert fit.residuals[0] == approx([1, -3, 5] / np.sqrt(path[:3]))
    assert fit.forecast(np.array([[2.0]])).ravel() == approx(np.sqrt(path[3:]))
    assert (fit.mean.item(), fit.params["decay"].item(), fit.flags.item()) == (0, 0.75, Flag.OK)


def test_a_variance_that_reaches_zero_is_degenerate():
    assert recursion(0, 0.1, 0.1, 0).flags.item() == Flag.DEGENERATE


def test_a_simulated_fall_and_rise_move_the_variance_by_their_own_weights():
    paths = recursion(3.5, 0.1, 0.3, 0.5).simulate(np.array([[-2.0, 2], [1, 1]]))
    second_day = 3.5 + np.array([0.3, 0.1]) * 16 + 0.5 * 4
    assert paths - 0.5 == approx(np.array([[-4, 4], np.sqrt(second_day)]))


@pytest.mark.parametrize(
    ("weights", "variance"),
    [
        ((0.4, 0.1, 0.3, 0.7), 4),
        ((0.4, 0.1, 0.1, 0.898), 200),
        ((0.4, 0.1, 0.1, 0.8995), np.nan),
        ((1e-6, 0.1, 0.1, 0.8), 1e-5),
        ((7e-7, 0.1, 0.1, 0.8), np.nan),
    ],
)
def test_the_long_run_volatility_exists_unless_integrated_or_vanishing(weights, variance):
    assert long_run_volatility(recursion(*weights)).item() ** 2 == approx(variance, nan_ok=True)


def test_an_arch_process_gives_archs_residuals_forecasts_and_paths(returns):
    window, later = returns[:300], returns[300:]
    fit = parse_model("arch(process=GARCH, o=1)+normal").filter.fit(window[None])
    theirs = arch_model(returns, o=1).fit(disp="off", last_obs=300, tol=1e-10)
    assert fit.flags.item() == Flag.OK
    assert fit.residuals[0] == approx(theirs.std_resid[:300], abs=2e-3)
    ahead = np.sqrt(theirs.forecast(start=299).variance.to_numpy().ravel())
    assert fit.forecast(later[:, None]).ravel() == approx(ahead, rel=1e-3)
    # Shocks equal to the residuals that came must lead along the returns that came.
    shocks = (later - theirs.params["mu"]) / ahead[:3]
    assert fit.simulate(shocks[:, None]).ravel() == approx(later, abs=0.01)


@pytest.mark.parametrize(
    ("status", "shortfall", "flag"),
    [(0, 9, Flag.OK), (0, 11, Flag.NOT_CONVERGED), (4, 0, Flag.NOT_CONVERGED)],
)
def test_archs_search_fails_if_it_says_so_or_ends_below_constant_variance(
    returns, monkeypatch, status, shortfall, flag
):
    constant_variance = stats.norm.logpdf(stats.zscore(returns)).sum()
    result = "arch.univariate.base.ARCHModelResult"
    monkeypatch.setattr(f"{result}.convergence_flag", status)
    monkeypatch.setattr(f"{result}.loglikelihood", constant_variance - shortfall)
    assert parse_model("arch(process=GARCH)+normal").filter.fit(returns[None]).flags.item() == flag
