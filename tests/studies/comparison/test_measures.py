"""Holm's adjustment, the order of the models and the counts of rejections."""

import numpy as np
import pandas as pd
from pytest import approx
from statsmodels.stats.multitest import multipletests

from tailvar.studies.comparison.measures import holm, order, rejections_by_asset


def test_holm_matches_statsmodels():
    # Times their ranks these are 0.12, 0.006, 0.7, 0.105, 1.2 and 0.1: not in order, and above 1.
    pvalues = pd.Series([0.03, 0.001, 0.7, 0.035, 0.6, 0.02], list("fedcba"))
    adjusted = holm(pvalues)
    assert adjusted.tolist() == approx(multipletests(pvalues, method="holm")[1])
    assert adjusted.to_dict() == approx(
        {"f": 0.12, "e": 0.006, "d": 1, "c": 0.12, "b": 1, "a": 0.1}
    )


def test_tests_that_did_not_run_are_not_counted_in_holms_adjustment():
    adjusted = holm(pd.Series([0.01, np.nan, 0.04]))
    assert adjusted.tolist() == approx([0.02, np.nan, 0.04], nan_ok=True)
    assert holm(pd.Series([np.nan, np.nan])).isna().tolist() == [True, True]


def test_models_are_ordered_by_their_mean_loss_and_ties_keep_the_configs_order():
    frame = pd.DataFrame(
        {
            "model": ["erratic", "t", "hill"] * 3,
            "relative quantile": [0.5, 1, 1, 0.5, 1, 1, 3, 1, 1],
        }
    )
    assert order(frame).tolist() == ["t", "hill", "erratic"]


def test_a_model_that_could_not_be_tested_has_no_count_of_rejections():
    frame = pd.DataFrame(
        {
            "model": ["t", "t", "t-mixture", "t-mixture", "li", "li"],
            "asset": ["Stocks", "Bonds"] * 3,
            "es": [0.01, 0.05, 0.01, np.nan, np.nan, np.nan],
        }
    )
    counts = rejections_by_asset(frame, "es", 0.05)[["Stocks", "Bonds", "All"]]
    np.testing.assert_array_equal(
        counts.loc[["t", "t-mixture", "li"]], [[1, 0, 1], [1, np.nan, 1], [np.nan] * 3]
    )
