import re

import pandas as pd
import pytest
from support import ROOT

from tailvar.exhibits.table import make_table
from tailvar.ledger.audit import Audit, audit_paper
from tailvar.ledger.audit.check import Check
from tailvar.ledger.printed import Cell, Printed, load_printed
from tailvar.ledger.scoring import NO_NOTE, read_ledger, score_paper
from tailvar.ledger.tolerance import is_close, is_exact

PUBLISHED = ROOT / "data" / "published"
COUNTS = {"prakash": 363, "li": 192, "bohdalova": 104, "samanta": 156}


@pytest.fixture(scope="module")
def ledger():
    return read_ledger(ROOT / "results" / "ledger.csv")


@pytest.mark.parametrize(
    ("text", "computed", "exact"),
    [
        ("4084.69", 4084.68, True),
        ("4084.69", 4084.67, False),
        ("2.7428E-5", 2.7429e-5, True),
        ("2.7428E-5", 2.743e-5, False),
    ],
)
def test_exact_is_one_unit_of_the_last_digit(text, computed, exact):
    assert is_exact(Printed(text, "relative"), computed) is exact


@pytest.mark.parametrize(
    ("text", "kind", "error", "inside", "outside"),
    [
        ("100.0", "relative", None, 105, 105.1),
        ("0.10", "absolute", None, 0.149, 0.151),
        ("2.84", "absolute-per-cent", None, 7.8, 7.9),
        ("0.060", "p-value", None, 0.109, 0.049),
        ("0.300", "p-value", None, 0.349, 0.351),
        ("5", "count", None, 6, 7),
        ("2.00", "rate", 0.27, 2.26, 2.28),
        ("100.0", "simulated", 1, 102.9, 103.1),
        ("100.0", "simulated", 10, 104.9, 105.1),
    ],
)
def test_tolerances(text, kind, error, inside, outside):
    assert is_close(Printed(text, kind), inside, error)
    assert not is_close(Printed(text, kind), outside, error)


def test_a_count_is_exact_only_if_equal():
    assert [is_exact(Printed("14", "count"), n) for n in (14, 13)] == [True, False]


def test_statuses_are_derived_and_an_unscored_run_has_none():
    rows = {"same": 10.0, "near": 10.3, "proved": 10.3, "known": 20, "unknown": 20}
    tables = {"t": make_table("", pd.Series(rows).to_frame("x"))}
    printed = {Cell("t", "", row, "x"): Printed("10.00", "relative") for row in rows}
    arguments = (
        printed,
        tables,
        Audit(None, {Cell("t", "", "proved", "x"): "why"}, {}),
        {"differs": [{"row": "known", "note": "cause"}]},
    )
    scored = score_paper(*arguments, scored=True)
    assert scored["status"].tolist() == ["exact", "close", "erratum", "differs", "differs"]
    assert scored["note"].tolist() == ["", "", "why", "cause", NO_NOTE]
    assert set(score_paper(*arguments, scored=False)["status"]) == {""}


@pytest.mark.parametrize(
    ("text", "result"), [("4.20", "follows"), ("4.23", "near"), ("4.30", "contradicts")]
)
def test_the_audit_allows_for_the_rounding_of_its_inputs(text, result):
    side, area = Cell("t", "", "side", ""), Cell("t", "", "area", "")
    paper = {side: Printed("2.0", "relative"), area: Printed(text, "relative")}
    assert Check(area, "", [side], lambda x: x * x).run(paper)["result"] == result


def test_the_audit_reproduces_what_is_sound_and_catches_a_planted_error():
    paper = load_printed(PUBLISHED, "samanta")
    rows = audit_paper("samanta", paper).rows
    sound = rows[rows["check"].str.contains("Kupiec's statistic|two degrees|446 days")]
    assert (len(sound), set(sound["result"])) == (80, {"follows"})
    cell = Cell("table4", "", "Normal", "8.07% GS 2017 LR")
    assert cell in audit_paper("samanta", paper | {cell: Printed("16.56", "relative")}).proofs


def test_the_committed_ledger_scores_every_printed_value(ledger):
    assert list(ledger) == [
        "paper",
        "exhibit",
        "panel",
        "row",
        "column",
        "printed",
        "computed",
        "status",
        "data",
        "note",
    ]
    assert ledger[ledger["exhibit"] != "text"].groupby("paper").size().to_dict() == COUNTS
    assert ledger["printed"].tolist() == [
        n.text for paper in COUNTS for n in load_printed(PUBLISHED, paper).values()
    ]
    assert ledger["computed"].notna().all()
    assert not ledger.loc[ledger["status"] == "differs", "note"].isin(["", NO_NOTE]).any()
    assert set(ledger.loc[ledger["paper"] == "samanta", "data"]) == {"proxy"}


def test_every_erratum_points_to_its_proof(ledger):
    audit = pd.read_csv(ROOT / "results" / "audit.csv", index_col="id")
    for note in ledger.loc[ledger["status"] == "erratum", "note"]:
        row, path, test = re.search(r"Proof: (?:audit row (\S+)|(\S+)::(\w+))\.$", note).groups()
        assert (
            audit.loc[row, "erratum"] == "yes"
            if row
            else f"def {test}(" in (ROOT / path).read_text()
        )


@pytest.mark.parametrize(
    ("paper", "pattern", "count"),
    [
        ("prakash", r"table1 .*", 39),
        ("prakash", r"table2 .\.1 .*", 30),
        ("prakash", r"table[35] . Average (VaR|MCR) \w+ Normal", 12),
        ("bohdalova", r"table1 BTC.*|table3 .* BTC/USD|table4 .* Parametric BTC/USD", 37),
    ],
)
def test_the_core_of_the_papers_is_reproduced(ledger, paper, pattern, count):
    names = ledger[["exhibit", "panel", "row", "column"]].agg(" ".join, axis=1)
    rows = ledger[(ledger["paper"] == paper) & names.str.fullmatch(pattern)]
    assert len(rows) == count
    assert "differs" not in set(rows["status"])


def test_lis_rates_are_within_a_quarter_point_on_average(ledger):
    rates = ledger[(ledger["paper"] == "li") & ledger["exhibit"].isin(["table2", "table3"])]
    assert (rates["printed"].astype(float) - rates["computed"]).abs().mean() < 0.25
