"""The simulations of how often the Z test rejects a true hypothesis."""

from dataclasses import replace

import numpy as np
import pandas as pd
from pytest import approx
from scipy import stats
from statsmodels.stats.contingency_tables import mcnemar
from statsmodels.stats.proportion import proportions_ztest

from tailvar.studies.prakash.design import Design
from tailvar.studies.prakash.size import (
    SHARED_WINDOW,
    centred_z_pvalues,
    exception_counts,
    z_test_size,
)


def test_the_z_tests_size_is_that_of_a_plain_simulation(study):
    """At 80% there are exceptions enough for both tests to reject now and then."""
    generator, pvalues = np.random.default_rng(1), []
    for _ in range(30):
        outcomes, *histories = generator.standard_normal((3, 140))
        counts, next_day = [], []
        for history in histories:
            var = [
                -stats.norm.ppf(0.2, w.mean(), w.std())
                for w in (history[i : i + 50] for i in range(91))
            ]
            counts.append(sum((-outcomes[50 + i : 70 + i] > var[i]).sum() for i in range(71)))
            next_day.append(-outcomes[50:] > var[:90])
        overlapping = stats.chi2_contingency([[n, 1420 - n] for n in counts], correction=False)
        pvalues.append([overlapping.pvalue, mcnemar(pd.crosstab(*next_day)).pvalue])
    table = z_test_size(replace(study, settings=study.settings | {"level": 0.8}))
    for size in (1, 5):
        expected = 100 * np.mean(np.array(pvalues) < size / 100, axis=0)
        assert table.panel()[f"Nominal {size}%"].tolist()[:2] == approx(expected)
    assert table.data == "simulated"


def test_exception_counts_are_those_of_plain_loops(study, by_hand):
    hands = by_hand("SP500"), by_hand("WTI")
    expected = [
        [(hand.excess(hand.var[model]) > 0).sum() for model in ("Normal", "JDManly")]
        for hand in hands
    ]
    design = Design.of("SP500", study.settings)
    assert exception_counts(design, np.array([h.returns for h in hands])).tolist() == expected


def test_the_centred_test_is_statsmodels_at_the_mean_gap():
    counts = np.array([[90.0, 40], [30, 35], [60, 45]])
    expected = [proportions_ztest(pair, [1000, 1000], value=20 / 1000)[1] for pair in counts]
    assert centred_z_pvalues(counts, 1000) == approx(expected)


def test_with_no_overlap_the_shared_window_does_not_reject_too_often(study):
    """Positively correlated counts make the test conservative, so an excess is the overlap's."""
    changes = {"level": 0.8, "size_simulations": 240, "observations": 200}

    def rate(days):
        settings = study.settings | changes | {"backtest_days": days}
        return (
            z_test_size(replace(study, settings=settings)).panel().loc[SHARED_WINDOW, "Nominal 5%"]
        )

    assert rate(1) <= 5
    assert rate(50) > 20
