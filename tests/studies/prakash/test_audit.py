"""The audit of the real print, which needs no prices."""

from math import hypot

import pytest
from pytest import approx
from small_studies import errata
from support import printed_values

from tailvar.ledger.audit import audit_paper
from tailvar.studies.prakash.audit import checks

PRINTED = printed_values("prakash")
ROWS = audit_paper("prakash", checks(PRINTED), PRINTED).rows


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (("table1", "A", "p-value", "Mean"), "0.2441"),
        (("table3", "C", "Probability", "POR Normal"), "3.29"),
        (("table3", "C", "Z (H-N)", "POR Historical"), "35.3595"),
        (("table3", "C", "Z (J-H)", "PAAS JDManly"), "15.4419"),
        (("table5", "B", "Z (J-H)", "PACL JDManly"), "-0.1730"),
        (("text", "", "Panel B t statistic", "Value"), "0.3971"),
        (("text", "", "Backtest windows", "Value"), "375"),
        (("text", "", "Trials", "Value"), "47125"),
    ],
)
def test_a_sound_number_passes_and_a_planted_one_is_caught(cell, text):
    assert cell not in errata(checks, PRINTED)
    assert cell in errata(checks, PRINTED, {cell: text})


def test_jarque_bera_is_checked_on_the_tables_own_count_of_days():
    """Of 24, only KGC's after Manly's transform fails: its skewness cell holds 6.2177."""
    rows = ROWS[ROWS["check"] == "Jarque-Bera from the printed moments"]
    assert rows.loc[rows["result"] != "follows", ["panel", "row"]].to_numpy().tolist() == [
        ["A.2", "KGC"]
    ]
    assert len(rows) == 24


@pytest.mark.parametrize(
    ("check", "column", "row", "expected"),
    [
        (
            "Z with the variance",
            "DUK Historical",
            "Z (H-N)",
            -266 / (2 * 799 * 46201 / 47000) ** 0.5,
        ),
        (
            "Z with the variance",
            "PACL JDManly",
            "Z (J-H)",
            -331 / (2 * 2392 * 44608 / 47000) ** 0.5,
        ),
        ("Z with the standard error", "DUK JDManly", "Z (J-H)", -1556.70 * 6.4735 / 217.60),
        ("Z from counts", "KGC JDManly", "Z (J-H)", 316 / (2 * 392 * 46608 / 47000) ** 0.5),
        ("The t statistic", "Value", "Panel A t statistic", 0.034 * (499 / (1 - 0.034**2)) ** 0.5),
        (
            "Z from the variances",
            "PACL JDManly",
            "Z (J-H)",
            -178.18 / hypot(1015.6 / 3.2535, 1193.78 / 4.5094),
        ),
        ("A count of 933", "KGC Normal", "Probability", 933 / 470),
        ("The 60-day", "Value", "Days of capital", 441),
    ],
)
def test_the_second_formulas(check, column, row, expected):
    chosen = ROWS["check"].str.startswith(check) & (ROWS["column"] == column) & (ROWS["row"] == row)
    assert ROWS.loc[chosen, "recomputed"].item() == approx(expected)
