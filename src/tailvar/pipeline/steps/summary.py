"""The scorecard, as tables and as a figure."""

from pathlib import Path
from typing import Any

from tailvar.exhibits.style import styled, write_figure
from tailvar.exhibits.writers import markdown_grid, write_csv
from tailvar.files import write_text
from tailvar.ledger.figure import agreement
from tailvar.ledger.scoring import read_ledger, summarise
from tailvar.pipeline.job import step
from tailvar.studies.catalogue import STUDIES


@step
def write_summary(job: Any) -> None:
    rows = read_ledger(Path(job.input.ledger))
    by_paper, by_exhibit = summarise(rows, ["paper", "data"]), summarise(rows, ["paper", "exhibit"])
    write_csv(by_exhibit, Path(job.output.csv))
    grids = (markdown_grid(list(f.columns), f.to_numpy().tolist()) for f in (by_paper, by_exhibit))
    write_text(Path(job.output.md), "\n\n".join(["# Printed numbers by status", *grids]) + "\n")
    with styled():
        titles = {name: study.title for name, study in STUDIES.items()}
        write_figure(agreement(rows, titles), Path(job.output.png))
