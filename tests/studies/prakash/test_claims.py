"""Each rule is driven to each verdict that it can give."""

import pandas as pd
import pytest
from small_studies import claim_on, reordered, table_of

from tailvar.studies.prakash.claims import claims
from tailvar.studies.prakash.size import SHARED_WINDOW

STOCKS = ["A", "B", "Thin", "Thinner"]


def results(
    raw=(40, 40), transformed=(1, 1), z_size=1, fewer=(9, 9), pvalue=(0.01, 0.01),
    next_day=((6, 5, 1.0), (6, 5, 1.0)), var=(2, 2), capital=(2, 2), ratio=(1, 1),
    thin=(-9, -9), independence=1,
):  # fmt: skip
    """Two liquid stocks as asked for, and two illiquid ones that go against the claims on those."""
    tests = pd.DataFrame(
        [*next_day, (0, 9, 0.001), (0, 9, 0.001)],
        STOCKS,
        ["Next day Normal", "Next day JDManly", "Next day p-value"],
    )
    tests["Market"] = ["liquid", "liquid", "illiquid", "illiquid"]
    tests["Paper's design Fewer"] = [*fewer, *thin]
    tests["Paper's design p-value"] = [*pvalue, 0.001, 0.001]

    def averages(row, middles):
        cells = {}
        for stock, middle in zip(STOCKS, [*middles, 9, 9], strict=True):
            cells |= {f"{stock} Historical": 3, f"{stock} Normal": 1, f"{stock} JDManly": middle}
        ratios = dict.fromkeys(cells, 0.5) | {"B Normal": independence}
        return table_of({"P": pd.DataFrame([cells, ratios], [row, "Christoffersen LR"])})

    sizes = {"Overlapping Z test": z_size, "Next-day McNemar test": 30, SHARED_WINDOW: 40}
    sums = {"Sum / portfolio": ratio, "Root sum of squares": 1, "Portfolio": 2}
    return {
        "normality": table_of(pd.DataFrame({"Raw": raw, "Transformed": transformed})),
        "z_test_size": table_of(pd.DataFrame({"Nominal 1%": sizes, "Nominal 5%": 50})),
        "valid_tests": table_of({"Without GARCH": tests, "With GARCH": tests}),
        "table3_corrected": averages("Average VaR", var),
        "table5_corrected": averages("Average MCR", capital),
        "additivity": table_of(pd.DataFrame(sums)),
    }


@pytest.mark.parametrize(
    ("words", "changes", "verdict"),
    [
        ("restore normality", {"transformed": (5, 0)}, "holds"),
        ("restore normality", {"transformed": (5.1, 0)}, "inconclusive"),
        ("restore normality", {"transformed": (5.1, 9)}, "fails"),
        ("footnote 8", {"raw": (30.1, 90)}, "holds"),
        ("footnote 8", {"raw": (30, 90)}, "fails"),
        ("Z test", {"z_size": 2}, "holds"),
        ("Z test", {"z_size": 2.1}, "fails"),
        ("without GARCH", {"pvalue": (0.049, 0.01)}, "holds"),
        ("without GARCH", {"pvalue": (0.05, 0.01)}, "inconclusive"),
        ("without GARCH", {"pvalue": (0.5, 0.5)}, "inconclusive"),
        ("without GARCH", {"fewer": (9, -9)}, "inconclusive"),
        ("without GARCH", {"fewer": (0, -9)}, "fails"),
        ("with GARCH", {"pvalue": (1, 1), "next_day": [(9, 1, 0.049)] * 2}, "holds"),
        ("with GARCH", {"pvalue": (1, 1), "next_day": [(9, 1, 0.05)] * 2}, "inconclusive"),
        ("with GARCH", {"pvalue": (1, 1), "next_day": [(1, 9, 0.01)] * 2}, "inconclusive"),
        ("illiquid stocks, the", {}, "holds"),
        ("illiquid stocks, the", {"thin": (-1, 0)}, "inconclusive"),
        ("illiquid stocks, the", {"thin": (0, 1)}, "fails"),
        ("Christoffersen", {"independence": 6.63}, "holds"),
        ("Christoffersen", {"independence": 6.64}, "fails"),
        ("lie between", {"var": (1, 3)}, "holds"),
        ("lie between", {"var": (0.9, 2)}, "inconclusive"),
        ("lie between", {"var": (3.1, 2), "capital": (2, 3.1)}, "fails"),
        ("sum of their", {"ratio": (0.91, 1.09)}, "holds"),
        ("sum of their", {"ratio": (1, 1.11)}, "inconclusive"),
        ("sum of their", {"ratio": (0.89, 1.11)}, "fails"),
    ],
)
def test_verdicts(words, changes, verdict):
    tables = results(**changes)
    assert claim_on(claims(tables, {}), words).verdict == verdict
    assert claim_on(claims(reordered(tables), {}), words).verdict == verdict


def test_the_evidence_counts_the_liquid_stocks_alone():
    found = list(claims(results(fewer=(9, -1), var=(2, 9)), {}))
    assert "fewer for 1 of 2 stocks" in claim_on(found, "with GARCH").evidence
    assert "10 against 12" in claim_on(found, "with GARCH").evidence
    assert "Significant for: A." in claim_on(found, "with GARCH").evidence
    assert "1 of 2 liquid stocks, and for 0 of 2" in claim_on(found, "lie between").evidence
    assert "squares is 0.50 times" in claim_on(found, "sum of their").evidence


def test_our_own_check_and_what_holds_by_construction_are_marked():
    found = list(claims(results(independence=9.39), {}))
    assert [claim for claim in found if claim.kind == "check"] == [claim_on(found, "Z test")]
    assert [c for c in found if c.by_construction] == [claim_on(found, "restore normality")]
    assert "1 of 12 are above it: B Normal (9.39)" in claim_on(found, "Christoffersen").evidence
