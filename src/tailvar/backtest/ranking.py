"""Which of several models forecasts best, and how sure that is."""

import numpy as np
import pandas as pd
from scipy.special import ndtr

from tailvar.backtest.outcome import Outcome
from tailvar.models.base import Array

BOOTSTRAP_DRAWS = 1000


def diebold_mariano(first: Array, second: Array) -> Outcome:
    """Two-sided test of equal mean loss with Newey-West errors; negative when `first` is better."""
    from statsmodels.regression.linear_model import OLS

    difference = np.asarray(first) - np.asarray(second)
    if not np.ptp(difference):
        gap = float(difference[0])
        return Outcome(np.copysign(np.inf, gap), 0.0) if gap else Outcome(0.0, 1.0)
    lags = int(4 * (len(difference) / 100) ** (2 / 9))
    regression = OLS(difference / difference.std(), np.ones(len(difference)))
    score = float(regression.fit(cov_type="HAC", cov_kwds={"maxlags": lags}).tvalues[0])
    return Outcome(score, float(2 * ndtr(-abs(score))))


def confidence_set_pvalues(losses: pd.DataFrame, seed: int) -> pd.Series:
    """Hansen, Lunde and Nason's (2011) model confidence set, by the range statistic.

    The set at 90% holds the models whose p-value is above 0.1. The bootstrap is stationary, with a
    mean block of the root of the sample size. Models with identical losses share a p-value.
    """
    from arch.bootstrap import MCS

    values = losses.to_numpy()
    _, first, twin = np.unique(values.T, axis=0, return_index=True, return_inverse=True)
    if len(first) == 1:
        return pd.Series(1.0, losses.columns)
    search = MCS(values[:, first] / values.std(), 0.1, BOOTSTRAP_DRAWS, method="r", seed=seed)
    search.compute()
    return pd.Series(search.pvalues["Pvalue"].sort_index().to_numpy()[twin], losses.columns)
