"""Recompute printed numbers from other printed numbers. It needs no prices."""

import pandas as pd

from tailvar.ledger.audit import bohdalova, li, prakash, samanta
from tailvar.ledger.printed import Cell, Paper

CHECKS = {
    "prakash": prakash.checks,
    "li": li.checks,
    "bohdalova": bohdalova.checks,
    "samanta": samanta.checks,
}


def audit_paper(name: str, paper: Paper) -> tuple[pd.DataFrame, dict[Cell, str]]:
    """The audit's rows, and for each cell that they prove wrong, a note that cites the row."""
    rows = []
    proofs: dict[Cell, str] = {}
    for number, check in enumerate(CHECKS[name](paper), 1):
        row = {"id": f"{name}-{number}", "paper": name, **check.run(paper)}
        blamed = [check.target] if check.blames is None else check.blames
        proved = blamed if row["result"] == "contradicts" else []
        rows.append(row | {"erratum": "yes" if proved else "no"})
        span = (
            f"{row['low']:.4g}"
            if f"{row['low']:.3g}" == f"{row['high']:.3g}"
            else f"{row['low']:.4g} to {row['high']:.4g}"
        )
        for cell in proved:
            note = f"{check.description} gives {span}, not {row['printed']}."
            proofs.setdefault(cell, f"{note} Proof: audit row {row['id']}.")
    return pd.DataFrame(rows), proofs
