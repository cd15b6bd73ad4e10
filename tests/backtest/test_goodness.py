"""The bootstrap of the Cramér-von Mises test counts its draws correctly."""

import numpy as np
from pytest import approx
from scipy import stats

from tailvar.backtest.goodness import cramer_von_mises
from tailvar.models.shapes.normal import Normal

SKEWED = stats.lognorm.ppf(np.arange(1, 101) / 101, 1)


class EveryTenthFails(Normal):
    def fit(self, windows):
        fitted = super().fit(windows)
        fitted.flags[9::10] = 2
        return fitted


def test_a_hopeless_fit_has_the_smallest_pvalue_that_the_draws_allow():
    theirs = stats.cramervonmises(SKEWED, "norm", (SKEWED.mean(), SKEWED.std(ddof=1)))
    assert cramer_von_mises(Normal(), SKEWED, 149, seed=0) == approx(
        (theirs.statistic, theirs.pvalue, 1 / 150, 0)
    )


def test_failed_refits_are_left_out_and_counted():
    found = cramer_von_mises(EveryTenthFails(), SKEWED, 150, seed=0)
    assert (found.failed_refits, found.bootstrap_pvalue) == (15, approx(1 / 136))
