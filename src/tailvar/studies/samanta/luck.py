"""What a proxy can show of this paper: that its matches are luck, and what the audit confirms."""

from dataclasses import replace

import pandas as pd

from tailvar.exhibits.table import COUNT, Cell, Table, by_row, make_table
from tailvar.ledger.scoring import Replication


def _matches(paper: Replication) -> pd.DataFrame:
    """Each printed count of Table 3, against our series' and against each placebo's."""
    gaps: dict[str, list[float]] = {}
    for exhibit in ("table3", "placebo"):
        for _, row, column, count in paper.tables[exhibit].cells():
            if exhibit == "table3":
                series, printed = "Our series", column
            else:
                series, _, bond = column.partition(" ")
                printed = f"{bond} Number"
            number = paper.printed.get(Cell("table3", "", row, printed))
            if number and number.kind == "count":
                gaps.setdefault(series, []).append(abs(count - number.value))
    rows = {
        series: {
            "Counts": len(found),
            "Equal": found.count(0),
            "Within one": sum(gap <= 1 for gap in found),
        }
        for series, found in gaps.items()
    }
    return by_row(rows or {"Our series": {"Counts": 0}})


def _audited(paper: Replication) -> pd.DataFrame:
    follows = paper.audit.rows[paper.audit.rows["result"] == "follows"]
    reproduced = {Cell(*cell) for cell in follows[list(Cell._fields)].to_numpy()}
    checked = {Cell(*cell) for cell in paper.audit.rows[list(Cell._fields)].to_numpy()}
    near = paper.audit.rows[paper.audit.rows["result"] == "near"]
    nearly = {Cell(*cell) for cell in near[list(Cell._fields)].to_numpy()} - reproduced
    counts = {
        "Follow by the stated formula": len(reproduced - paper.audit.slips),
        "Follow on two degrees of freedom": len(reproduced & paper.audit.slips),
        "Follow to within 1%": len(nearly),
        "Do not follow": len(checked - reproduced - nearly),
        "Cannot be derived from the others": len(paper.printed.keys() - checked),
    }
    return pd.Series(counts).to_frame("Numbers")


def luck(paper: Replication) -> Table:
    panels = {"Placebos": _matches(paper), "Audit": _audited(paper)}
    captions = {
        "Placebos": "The printed counts of Table 3, against our series and against currencies",
        "Audit": "The printed numbers, recomputed from the paper's other numbers",
    }
    note = (
        "A currency has nothing to do with the bonds, so its matches show what luck gives. The"
        " audit needs no prices, and is the replication that can be had without them."
    )
    table = make_table("Luck and arithmetic", panels, note, default=COUNT, captions=captions)
    return replace(table, data=paper.tables["table3"].data)
