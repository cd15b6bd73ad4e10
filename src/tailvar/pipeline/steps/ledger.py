"""The audit, the ledger with its summary, and the verdicts."""

from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.exhibits.escape import for_markdown
from tailvar.exhibits.style import styled, write_figure
from tailvar.exhibits.table import Table, load_tables
from tailvar.exhibits.writers import data_statement, markdown_grid, write_csv
from tailvar.files import write_text
from tailvar.ledger.audit import CHECKS, audit_paper
from tailvar.ledger.claims import judge_paper
from tailvar.ledger.figure import agreement
from tailvar.ledger.printed import load_printed
from tailvar.ledger.scoring import load_notes, read_ledger, score_paper, summarise
from tailvar.pipeline.studies import STUDIES


def _published(job: Any) -> Path:
    return Path(job.input.published[0]).parent


def _tables(job: Any) -> dict[str, dict[str, Table]]:
    return {Path(path).parent.name: load_tables(Path(path)) for path in job.input.tables}


def audit(job: Any) -> None:
    frames = [audit_paper(paper, load_printed(_published(job), paper)).rows for paper in CHECKS]
    write_csv(pd.concat(frames), Path(job.output.csv), digits=6)


def ledger(job: Any) -> None:
    frames = {}
    for paper, tables in _tables(job).items():
        printed, notes = load_printed(_published(job), paper), load_notes(_published(job), paper)
        checked = audit_paper(paper, printed)
        frames[paper] = score_paper(printed, tables, checked, notes, job.params.scored)
    write_csv(pd.concat(frames, names=["paper"]).reset_index("paper"), Path(job.output.csv))


def summary(job: Any) -> None:
    rows = read_ledger(Path(job.input.ledger))
    by_paper, by_exhibit = summarise(rows, ["paper", "data"]), summarise(rows, ["paper", "exhibit"])
    write_csv(by_exhibit, Path(job.output.csv))
    grids = (markdown_grid(list(f.columns), f.to_numpy().tolist()) for f in (by_paper, by_exhibit))
    write_text(Path(job.output.md), "\n\n".join(["# Printed numbers by status", *grids]) + "\n")
    with styled():
        titles = {name: study.title for name, study in STUDIES.items()}
        write_figure(agreement(rows, titles), Path(job.output.png))


def claims(job: Any) -> None:
    frames, page = [], ["# Do the papers' conclusions hold?"]
    for paper, tables in _tables(job).items():
        found = judge_paper(paper, tables, load_printed(_published(job), paper))
        data = data_statement(tables["table1"].data)
        frames.append(
            found.assign(evidence=found["evidence"] + " Rule: " + found["rule"] + f" {data}")
        )
        columns = ["claim", "verdict", "evidence", "rule"]
        page += [f"## {STUDIES[paper].title}", for_markdown(data)]
        page.append(markdown_grid(columns, found[columns].to_numpy().tolist()))
    write_csv(pd.concat(frames)[["paper", "claim", "evidence", "verdict"]], Path(job.output.csv))
    write_text(Path(job.output.md), "\n\n".join(page) + "\n")
