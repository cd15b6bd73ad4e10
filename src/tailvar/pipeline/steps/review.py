"""One paper against its print: its audit, its rows of the ledger, and its verdicts."""

import json
from collections.abc import Callable, Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tailvar.exhibits.table import load_tables
from tailvar.files import write_text
from tailvar.ledger.audit import audit_paper, load_audit, save_audit
from tailvar.ledger.cells import PrintedValues
from tailvar.ledger.check import Check
from tailvar.ledger.claim import Claim, Tables
from tailvar.ledger.published import load_notes, load_printed
from tailvar.ledger.scoring import score_paper
from tailvar.pipeline.job import step


@step
def audit_print(job: Any, checks: Callable[[PrintedValues], Iterable[Check]]) -> None:
    path = Path(job.input.printed)
    printed = load_printed(path)
    save_audit(audit_paper(path.stem, checks(printed), printed), Path(job.output[0]))


@step
def review_paper(job: Any, claims: Callable[[Tables, PrintedValues], Iterable[Claim]]) -> None:
    printed, notes = load_printed(Path(job.input.printed)), load_notes(Path(job.input.notes))
    tables, audit = load_tables(Path(job.input.tables)), load_audit(Path(job.input.audit))
    review = {
        "data": tables["table1"].data,
        "ledger": score_paper(printed, tables, audit, notes, job.params.scored).to_dict("records"),
        "claims": [asdict(claim) for claim in claims(tables, printed)],
    }
    write_text(job.output[0], json.dumps(review))
