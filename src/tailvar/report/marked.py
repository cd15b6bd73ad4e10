"""A table with the printed value and its status beside each of ours."""

from dataclasses import dataclass

import pandas as pd

from tailvar.exhibits.table import Table
from tailvar.exhibits.writers import full_note

# A sign as well as a colour.
STATUSES = {
    "exact": ("=", "Within one unit of the last printed digit."),
    "close": ("≈", "Within the tolerance, which was fixed before any run."),
    "erratum": ("E", "The print contradicts the paper's own numbers or data, and we prove how."),
    "differs": ("≠", "None of these. The note gives the cause, or says what was tried."),
}


@dataclass(frozen=True)
class MarkedCell:
    """`remark` counts from 1 into the table's remarks, and is 0 for none."""

    text: str
    printed: str = ""
    status: str = ""
    remark: int = 0

    @property
    def mark(self) -> str:
        return STATUSES[self.status][0]


@dataclass(frozen=True)
class MarkedPanel:
    caption: str
    groups: list[tuple[str, int]]
    names: list[str]
    columns: list[str]
    rows: list[tuple[str, list[MarkedCell]]]


@dataclass(frozen=True)
class MarkedTable:
    title: str
    note: str
    panels: list[MarkedPanel]
    remarks: list[str]


def mark(table: Table, ledger: pd.DataFrame) -> MarkedTable:
    """`ledger` holds this table's rows. Those that were not scored are left unmarked."""
    scored = {
        (r["panel"], r["row"], r["column"]): r for r in ledger.to_dict("records") if r["status"]
    }
    remarks = list(dict.fromkeys(entry["note"] for entry in scored.values() if entry["note"]))

    def cell(panel: str, row: str, column: str, text: str) -> MarkedCell:
        if (entry := scored.get((panel, row, column))) is None:
            return MarkedCell(text)
        remark = remarks.index(entry["note"]) + 1 if entry["note"] else 0
        return MarkedCell(text, entry["printed"], entry["status"], remark)

    panels = []
    for panel in table.panels:
        rows = [
            (row, [cell(panel.name, row, *pair) for pair in zip(panel.columns, texts, strict=True)])
            for row, texts in zip(panel.rows, panel.texts, strict=True)
        ]
        names = [header[1] for header in panel.headers]
        panels.append(MarkedPanel(panel.caption, panel.groups, names, panel.columns, rows))
    return MarkedTable(table.title, full_note(table), panels, remarks)
