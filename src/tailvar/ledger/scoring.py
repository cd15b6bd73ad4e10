"""The ledger: a row and a status for each printed number."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.errors import InputError
from tailvar.exhibits.table import Table
from tailvar.ledger.audit import Audit
from tailvar.ledger.cells import Cell, Printed, PrintedValues
from tailvar.ledger.tolerance import binomial_error, is_close, is_exact

STATUSES = ("exact", "close", "erratum", "differs")
NO_NOTE = "unexplained: no cause has been looked for"
Entry = Mapping[str, str]


def _first_match(entries: list[Entry], cell: Cell) -> Entry | None:
    """An entry's keys are patterns for the whole of each field. A missing key matches anything."""

    def matches(entry: Entry) -> bool:
        return all(re.fullmatch(entry.get(k, ".*"), value) for k, value in cell._asdict().items())

    return next(filter(matches, entries), None)


def _standard_error(
    cell: Cell, printed: PrintedValues, computed: Mapping[Cell, float]
) -> float | None:
    if printed[cell].kind == "simulated":
        return computed[cell._replace(exhibit=f"{cell.exhibit}_errors")]
    if printed[cell].kind == "rate":
        days = printed[Cell("text", "", "Trading days", "Value")].value
        return binomial_error(printed[cell].value, days)
    return None


def _judge(
    printed: Printed, computed: float, error: float | None, proof: str | None, cause: Entry | None
) -> tuple[str, str]:
    """A proved erratum outranks `close`: being near by chance must not hide an error."""
    if is_exact(printed, computed):
        return "exact", proof or ""
    if proof:
        return "erratum", proof
    if is_close(printed, computed, error):
        return "close", ""
    return "differs", cause["note"] if cause else NO_NOTE


def score_paper(
    printed: PrintedValues,
    tables: Mapping[str, Table],
    audit: Audit,
    notes: Mapping[str, list[Entry]],
    scored: bool,
) -> pd.DataFrame:
    computed: dict[Cell, Any] = {
        Cell(name, panel, row, column): value
        for name, table in tables.items()
        for panel, row, column, value in table.cells()
    }
    if scored and (absent := [cell for cell in printed if cell not in computed]):
        raise InputError(
            f"the results have no cell {', '.join(filter(None, absent[0]))} to score. Keep the "
            "paper's design in config/config.yaml, and put other designs in your own config file."
        )
    rows = []
    for cell, number in printed.items():
        value, status, note = (
            None,
            "",
            "not scored: this run does not use the paper's design and data",
        )
        if scored:
            proof = audit.proofs.get(cell)
            if tested := _first_match(notes.get("errata", []), cell):
                proof = f"{tested['note']} Proof: {tested['proof']}."
            value, error = computed[cell], _standard_error(cell, printed, computed)
            status, note = _judge(number, value, error, proof, _first_match(notes["differs"], cell))
            note = note or audit.remarks.get(cell, "")
        found = {"printed": number.text, "computed": value, "status": status}
        rows.append(cell._asdict() | found | {"data": tables[cell.exhibit].data, "note": note})
    return pd.DataFrame(rows)


def read_ledger(path: Path) -> pd.DataFrame:
    ledger = pd.read_csv(path, dtype=str, keep_default_na=False)
    return ledger.assign(computed=pd.to_numeric(ledger["computed"]))


def summarise(ledger: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """The count of each status."""
    marks = pd.DataFrame({status: ledger["status"] == status for status in STATUSES}).assign(
        total=True
    )
    return pd.concat([ledger[by], marks], axis=1).groupby(by, sort=False).sum().reset_index()
