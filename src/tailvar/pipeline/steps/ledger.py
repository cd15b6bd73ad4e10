"""Gather the papers' audits, ledgers and verdicts into one file each."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.exhibits.escape import for_markdown
from tailvar.exhibits.writers import data_statement, markdown_grid, write_csv
from tailvar.files import write_text
from tailvar.ledger.audit import load_audit
from tailvar.pipeline.job import step
from tailvar.studies.catalogue import STUDIES


def _reviews(job: Any) -> dict[str, Any]:
    paths = map(Path, job.input.reviews)
    return {path.parent.name: json.loads(path.read_text("utf-8")) for path in paths}


@step
def write_audit(job: Any) -> None:
    frames = [load_audit(Path(path)).rows for path in job.input.audits]
    write_csv(pd.concat(frames), Path(job.output.csv), digits=6)


@step
def write_ledger(job: Any) -> None:
    reviews = _reviews(job).items()
    rows = [{"paper": paper, **row} for paper, review in reviews for row in review["ledger"]]
    write_csv(pd.DataFrame(rows), Path(job.output.csv))


@step
def write_claims(job: Any) -> None:
    frames, page = [], ["# Do the papers' conclusions hold?"]
    for paper, review in _reviews(job).items():
        claims, data = pd.DataFrame(review["claims"]), data_statement(review["data"])
        evidence = claims["evidence"] + " Rule: " + claims["rule"] + f" {data}"
        frames.append(claims.assign(paper=paper, evidence=evidence))
        columns = ["claim", "verdict", "evidence", "rule"]
        page += [f"## {STUDIES[paper].title}", for_markdown(data)]
        page.append(markdown_grid(columns, claims[columns].to_numpy().tolist()))
    write_csv(pd.concat(frames)[["paper", "claim", "evidence", "verdict"]], Path(job.output.csv))
    write_text(Path(job.output.md), "\n\n".join(page) + "\n")
