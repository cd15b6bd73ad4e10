"""Write a study's tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from tailvar.exhibits.table import Table, save_tables
from tailvar.exhibits.writers import write_table
from tailvar.pipeline.job import step
from tailvar.pipeline.steps.exhibits import data_label, load_study, places
from tailvar.studies.study import Study


@step
def write_tables(job: Any, tables: Sequence[Callable[[Study], Table]]) -> None:
    study, made = load_study(job), {}
    for make, stem in zip(tables, places(tables, job.output.tables), strict=True):
        table = make(study)
        made[stem.name] = replace(table, data=table.data or data_label(study))
        write_table(made[stem.name], stem)
    save_tables(made, Path(job.output.stored))
