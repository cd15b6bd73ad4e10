"""Verdicts follow the results, and are not fixed in the code."""

from dataclasses import replace

import pandas as pd
import pytest

from tailvar.exhibits.table import make_table
from tailvar.ledger.claims import samanta
from tailvar.ledger.claims.claim import all_or_none
from tailvar.ledger.claims.prakash import _fewer_exceptions


def test_all_or_none():
    cases = ([True, True], [False, False], [True, False], [])
    assert list(map(all_or_none, cases)) == ["holds", "fails", "inconclusive", "inconclusive"]


@pytest.mark.parametrize(
    ("fewer", "pvalue", "verdict"),
    [(9, 0.01, "holds"), (9, 0.2, "inconclusive"), (-9, 0.01, "fails")],
)
def test_fewer_exceptions_must_be_significant_and_fewer(fewer, pvalue, verdict):
    columns = {"Market": "liquid", "Paper's design Fewer": fewer, "Paper's design p-value": pvalue}
    next_day = {"Next day JDManly": 5, "Next day Normal": 6, "Next day p-value": 1.0}
    assert _fewer_exceptions(pd.DataFrame(columns | next_day, ["A"]), "").verdict == verdict


@pytest.mark.parametrize(
    ("supports", "data", "verdict"),
    [(True, "proxy", "holds"), (False, "proxy", "inconclusive"), (False, "original", "fails")],
)
def test_a_proxy_can_support_a_claim_but_not_refute_it(supports, data, verdict):
    rows = ["Normal", "RiskMetrics 0.94", "Hyperbolic", "Tail index"]
    kupiec = pd.DataFrame({"A Per cent": 3.0, "A p-value": 0.001 if supports else 0.5}, rows)
    lopez = pd.DataFrame({"A Loss": [4, 3, 2, 1] if supports else [1, 2, 3, 4]}, rows)
    table = replace(make_table("", kupiec), data=data)
    found = samanta.claims({"table3": table, "table4": table, "table5": make_table("", lopez)}, {})
    assert [claim.verdict for claim in found][:3] == [verdict] * 3
