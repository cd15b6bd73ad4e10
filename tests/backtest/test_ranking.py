"""Comparing models: Diebold and Mariano's test and the model confidence set."""

import numpy as np
import pandas as pd
import pytest
from arch.bootstrap import MCS
from arch.covariance.kernel import Bartlett
from pytest import approx
from scipy import stats

from tailvar import InputError, TailvarWarning, evaluate
from tailvar.backtest.ranking import diebold_mariano

RETURNS = np.random.default_rng(3).normal(size=300)
VARS = {"high": 2.0, "low": 1.3, "right": 1.65}
MODELS = {name: pd.DataFrame({"return": RETURNS, "var": var}) for name, var in VARS.items()}
LOSSES = pd.DataFrame(
    {name: np.maximum(0.05 * (RETURNS + v), -0.95 * (RETURNS + v)) for name, v in VARS.items()}
)


def newey_west(difference, lags):
    variance = Bartlett(np.asarray(difference), bandwidth=lags).cov.long_run.item()
    score = difference.mean() / np.sqrt(variance / len(difference))
    return score, stats.chi2.sf(score**2, 1)


@pytest.fixture(scope="module")
def standings():
    return evaluate(MODELS, 0.95, seed=4)


# Newey and West's (1994) rule, floor(4 (n / 100)^(2/9)), on both sides of two of its steps.
@pytest.mark.parametrize(("days", "lags"), [(99, 3), (100, 4), (620, 5), (621, 6)])
def test_diebold_mariano_is_two_sided_with_newey_wests_lags(days, lags):
    first, second = np.random.default_rng(0).exponential(size=(2, days))
    score, pvalue = newey_west(first - second, lags)
    assert diebold_mariano(first, second) == approx((score, pvalue))
    assert diebold_mariano(second, first) == approx((-score, pvalue))


@pytest.mark.parametrize(("gap", "expected"), [(0, (0, 1)), (1, (np.inf, 0)), (-1, (-np.inf, 0))])
def test_a_constant_difference_needs_no_regression(gap, expected):
    assert diebold_mariano(np.arange(20.0) + gap, np.arange(20.0)) == expected


def test_the_ranking_tests_each_model_against_the_best(standings):
    best, *others = order = LOSSES.mean().sort_values().index.tolist()
    ranking = standings.ranking
    assert (standings.score, ranking.index.tolist()) == ("quantile", order)
    assert ranking["score"].tolist() == approx(LOSSES.mean()[order].tolist())
    assert ranking["exceptions"].tolist() == [np.sum(-VARS[name] > RETURNS) for name in order]
    assert ranking["verdict"].tolist() == [standings.results[name].verdict for name in order]
    assert ranking.loc[best, ["dm_statistic", "dm_pvalue"]].tolist() == [0, 1]
    for name in others:
        assert ranking.loc[name, ["dm_statistic", "dm_pvalue"]].tolist() == approx(
            newey_west(LOSSES[name] - LOSSES[best], 5)
        )
    assert [line.split()[0] for line in standings.summary().splitlines()[2:]] == order


def test_pairwise_is_the_rows_loss_less_the_columns(standings):
    for row, column in [("high", "low"), ("low", "high"), ("right", "low")]:
        expected, _ = newey_west(LOSSES[row] - LOSSES[column], 5)
        assert standings.pairwise.loc[row, column] == approx(expected)


def test_the_confidence_set_matches_arch(standings):
    search = MCS(LOSSES, 0.1, reps=1000, method="R", seed=4)
    search.compute()
    assert standings.ranking["mcs_pvalue"].to_dict() == approx(search.pvalues["Pvalue"].to_dict())


def test_one_model_is_its_own_confidence_set():
    assert evaluate({"low": MODELS["low"]}, 0.95).ranking["mcs_pvalue"].tolist() == [1]


def test_models_are_compared_on_the_ten_or_more_days_that_they_share():
    early, late = MODELS["low"][:30], MODELS["high"][20:30]
    with pytest.warns(TailvarWarning, match=r"Left out 20 day\(s\) of early"):
        results = evaluate({"early": early, "late": late}, 0.95).results
    assert results["early"].forecasts.index.tolist() == list(range(20, 30))
    assert results["late"].notes == ()
    with pytest.raises(InputError, match="needs 10 shared days, not 9"):
        evaluate({"early": early, "late": late[1:]}, 0.95)


def test_returns_may_differ_by_rounding_alone():
    def with_error(size):
        return {"a": MODELS["low"], "b": MODELS["high"].assign(**{"return": RETURNS + size})}

    assert len(evaluate(with_error(2e-6), 0.95).ranking) == 2
    with pytest.raises(InputError, match="different returns"):
        evaluate(with_error(1e-5), 0.95)


def test_models_must_share_a_level_and_have_the_score():
    for models in ({}, {"a": MODELS["low"].assign(level=0.95), "b": MODELS["high"]}):
        with pytest.raises(InputError, match="same level"):
            evaluate(models)
    with pytest.raises(InputError, match="high has no fz0 score"):
        evaluate(MODELS, score="fz0")
