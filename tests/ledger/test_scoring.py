import pandas as pd
import pytest

from tailvar import InputError
from tailvar.exhibits.table import make_table
from tailvar.ledger.audit import Audit
from tailvar.ledger.cells import Cell, Printed
from tailvar.ledger.claim import all_or_none, every, listing, span
from tailvar.ledger.scoring import NO_NOTE, score_paper, summarise

NO_AUDIT, NO_NOTES = Audit(None, {}, {}), {"differs": []}


def table(column="x", **rows):
    return make_table("", pd.Series(rows).to_frame(column))


def cell(row):
    return Cell("t", "", row, "x")


def test_statuses_are_derived_and_an_unscored_run_has_none():
    rows = {"same": 10.0, "near": 10.3, "proved": 10.3, "tested": 10.3, "known": 20, "known2": 20}
    printed = {cell(row): Printed("10.00", "relative") for row in rows}
    audit = Audit(None, {cell("proved"): "why"}, {cell("near"): "remark"})
    notes = {
        "errata": [{"row": "tested", "note": "Swapped.", "proof": "a test"}],
        "differs": [
            {"row": "known", "column": "y", "note": "no"},
            {"row": "known", "note": "cause"},
        ],
    }
    scored = score_paper(printed, {"t": table(**rows)}, audit, notes, scored=True)
    assert list(zip(scored["status"], scored["note"], strict=True)) == [
        ("exact", ""),
        ("close", "remark"),
        ("erratum", "why"),
        ("erratum", "Swapped. Proof: a test."),
        ("differs", "cause"),
        ("differs", NO_NOTE),
    ]
    assert scored["computed"].tolist() == list(rows.values())
    unscored = score_paper(printed, {"t": table(**rows)}, audit, notes, scored=False)
    assert set(unscored["status"]) == {""}
    assert unscored["computed"].isna().all()


def test_a_simulated_value_is_judged_by_its_own_error():
    tables = {"t": table(a=102.0, b=102.0), "t_errors": table(a=1.0, b=0.5)}
    printed = {cell(row): Printed("100.0", "simulated") for row in "ab"}
    scored = score_paper(printed, tables, NO_AUDIT, NO_NOTES, scored=True)
    assert scored["status"].tolist() == ["close", "differs"]


def test_a_rate_is_judged_by_the_error_of_the_printed_rate_over_the_printed_days():
    """On 400 days, 2% has a standard error of 0.7 points."""
    tables = {"t": table(a=2.69, b=2.71), "text": table("Value", **{"Trading days": 400})}
    printed = {cell(row): Printed("2.00", "rate") for row in "ab"}
    printed[Cell("text", "", "Trading days", "Value")] = Printed("400", "count")
    scored = score_paper(printed, tables, NO_AUDIT, NO_NOTES, scored=True)
    assert scored["status"].tolist() == ["close", "differs", "exact"]


def test_a_printed_cell_that_the_results_lack_is_an_error():
    printed = {cell("b"): Printed("1", "count")}
    with pytest.raises(InputError, match="no cell t, b, x"):
        score_paper(printed, {"t": table(a=1)}, NO_AUDIT, NO_NOTES, scored=True)


def test_the_summary_counts_each_status():
    ledger = pd.DataFrame({"paper": list("bbba"), "status": ["exact", "exact", "differs", "close"]})
    assert summarise(ledger, ["paper"]).to_dict("list") == {
        "paper": ["b", "a"],
        "exact": [2, 0],
        "close": [0, 1],
        "erratum": [0, 0],
        "differs": [1, 0],
        "total": [3, 1],
    }


def test_the_rules_for_a_verdict():
    cases = ([True, True], [False, False], [True, False], [])
    assert list(map(all_or_none, cases)) == ["holds", "fails", "inconclusive", "inconclusive"]
    assert list(map(every, cases[:3])) == ["holds", "fails", "fails"]


def test_the_wording_of_evidence():
    spans = [span([3, 1, 2], unit="%"), span([1.01, 1.02]), span([])]
    assert spans == ["1.0% to 3.0%", "1.0", "not available"]
    assert [listing("ab"), listing([])] == ["a, b", "none"]
