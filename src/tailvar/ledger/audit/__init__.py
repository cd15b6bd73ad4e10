"""Recompute printed numbers from other printed numbers. It needs no prices."""

from typing import Any, NamedTuple

import pandas as pd

from tailvar.ledger.audit import bohdalova, li, prakash, samanta
from tailvar.ledger.printed import Cell, Paper

CHECKS = {
    "prakash": prakash.checks,
    "li": li.checks,
    "bohdalova": bohdalova.checks,
    "samanta": samanta.checks,
}


class Audit(NamedTuple):
    """`proofs` has a note for each cell proved wrong; `remarks`, for each on an unusual formula."""

    rows: pd.DataFrame
    proofs: dict[Cell, str]
    remarks: dict[Cell, str]


def _finding(row: dict[str, Any]) -> str:
    low, high = (f"{row[end]:.4g}" for end in ("low", "high"))
    span = low if f"{row['low']:.3g}" == f"{row['high']:.3g}" else f"{low} to {high}"
    return f"{row['check']} gives {span}, not {row['printed']}."


def audit_paper(name: str, paper: Paper) -> Audit:
    """A number that is only `near` its formula is an erratum too if another gives it exactly."""
    checks = list(CHECKS[name](paper))
    rows = [
        {"id": f"{name}-{n}", "paper": name, **check.run(paper)}
        for n, check in enumerate(checks, 1)
    ]
    asides = [(c.target, row) for c, row in zip(checks, rows, strict=True) if c.blames == ()]
    fitting = {cell: row for cell, row in asides if row["result"] != "contradicts"}
    proofs: dict[Cell, str] = {}
    remarks = {}
    for check, row in zip(checks, rows, strict=True):
        other = fitting.get(check.target)
        explained = other is not None and other["result"] == "follows"
        wrong = row["result"] == "contradicts" or (row["result"] == "near" and explained)
        blamed = ([check.target] if check.blames is None else check.blames) if wrong else []
        row["erratum"] = "yes" if blamed else "no"
        cause = f" {other['check']} gives {other['recomputed']:.6g}." if other else ""
        if other and explained:
            cause = f" {other['check']} gives the print."
        for cell in blamed:
            proofs.setdefault(cell, f"{_finding(row)}{cause} Proof: audit row {row['id']}.")
        if check.textbook and row["result"] == "contradicts":
            finding = f"{_finding(row)} See audit row {row['id']}."
            remarks[check.target] = f"Computed by the paper's convention. {finding}"
    return Audit(pd.DataFrame(rows), proofs, remarks)
