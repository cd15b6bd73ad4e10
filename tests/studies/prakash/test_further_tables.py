from dataclasses import replace

import numpy as np
import pandas as pd
from arch.bootstrap import StationaryBootstrap
from pytest import approx
from scipy import stats
from statsmodels.stats.contingency_tables import mcnemar

from tailvar.studies.prakash import evidence, further_tables
from tailvar.studies.prakash.stock import stocks


def test_normality_counts_the_windows_that_jarque_bera_rejects(study, by_hand):
    hand = by_hand("SP500")
    shares = [
        100 * np.mean(stats.jarque_bera(windows, axis=1).pvalue < 0.05)
        for windows in (hand.windows, [each["w"] for each in hand.transforms])
    ]
    assert shares[0] > shares[1]
    assert further_tables.normality(study).panel().loc["SP500"].tolist() == approx([91, *shares])


def test_true_shortfall(study, by_hand):
    table, hand = further_tables.true_shortfall(study), by_hand("SP500")
    tail = stats.norm.pdf(2.33) / stats.norm.sf(2.33)
    forecast = np.mean([tail * w.std() - w.mean() for w in hand.windows[:71]])
    realised = hand.losses()[hand.excess(hand.var["Normal"]) > 0].mean()
    assert table.panel("Average forecast ES").loc["SP500", "Normal"] == approx(50_000 * forecast)
    assert table.panel("Mean loss on exceptions").loc["SP500", "Normal"] == approx(
        50_000 * realised
    )


def test_flags_counts_each_kind_of_failure(study):
    (key,) = [k for k in study.fits["WTI"] if k.startswith("forecasts")]
    forecasts = study.fits["WTI"][key].copy()
    forecasts["Normal", "flag"] = ["degenerate"] * 2 + [""] * 89
    fits = study.fits | {"WTI": study.fits["WTI"] | {key: forecasts}}
    row = further_tables.flags(replace(study, fits=fits)).panel().loc["WTI"]
    assert row[["Windows", "Historical", "Normal"]].tolist() == ["91", "0", "2 degenerate"]


def test_table4_without_garch_uses_the_growing_windows_deviation(study, by_hand):
    hand = by_hand("WTI")
    growing = hand.returns.expanding(50).std(ddof=0).dropna().to_numpy()
    var = 2.33 * growing - np.mean(hand.windows, axis=1)
    row = further_tables.table4_readings(study).panel("sample").loc["WTI"]
    assert row["Normal-GARCH Exceptions"] == (hand.excess(var) > 0).sum()
    assert row["Normal-GARCH Average VaR"] == approx(50_000 * var[:71].mean())


def test_next_day_hits_hold_each_var_against_the_day_after_its_window(study, by_hand):
    for stock in stocks(study):
        hand = by_hand(stock.label)
        for model, var in hand.var.items():
            assert stock.next_day_hits(model).tolist() == hand.next_day_hits(var).tolist()


def test_the_bootstrap_reruns_the_design_on_each_resample(study, by_hand):
    returns = by_hand("SP500").returns.to_numpy()
    counts = []
    for (sample,), _ in StationaryBootstrap(12, returns, seed=1).bootstrap(9):
        windows = pd.Series(sample).rolling(50)
        var = (2.33 * windows.std(ddof=0) - windows.mean()).dropna().to_numpy()
        counts.append(sum((-sample[50 + i : 70 + i] > var[i]).sum() for i in range(71)))
    assert study.fits["SP500"]["bootstrap"]["Normal"].tolist() == counts


def test_valid_tests(study, by_hand):
    hand = by_hand("SP500")
    normal, transformed = hand.var["Normal"], hand.var["JDManly"]
    gap = (hand.excess(normal) > 0).sum() - (hand.excess(transformed) > 0).sum()
    # Two of these four lie at least `gap` from their mean, so p = (1 + 2) / (1 + 4).
    resampled = 7 + np.array([-gap, gap, 0, 0])
    bootstrap = pd.DataFrame({"Normal": 100 + resampled, "JDManly": 100})
    bootstrap[["Normal-GARCH", "JDManly-GARCH"]] = 0
    fits = study.fits | {"SP500": study.fits["SP500"] | {"bootstrap": bootstrap}}
    row = evidence.valid_tests(replace(study, fits=fits)).panel("Without GARCH").loc["SP500"]
    first, second = hand.next_day_hits(normal), hand.next_day_hits(transformed)
    assert gap != 0
    assert row.to_dict() == approx(
        {
            "Market": "liquid",
            "Next day Normal": first.sum(),
            "Next day JDManly": second.sum(),
            "Next day p-value": mcnemar(pd.crosstab(first, second)).pvalue,
            "Paper's design Fewer": gap,
            "Paper's design s.e.": resampled.std(ddof=1),
            "Paper's design p-value": 0.6,
        }
    )


def test_additivity(study, by_hand):
    first, second = (50_000 * by_hand(name).returns for name in ("SP500", "WTI"))
    a, b, joint = (
        -stats.norm.ppf(0.01, x.mean(), x.std()) for x in (first, second, first + second)
    )
    row = evidence.additivity(study).panel().loc["Panel A, Normal"]
    assert row.tolist() == approx([a + b, (a**2 + b**2) ** 0.5, joint, (a + b) / joint])
