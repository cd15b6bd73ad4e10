"""The comparison's one-page answer."""

from pathlib import Path
from typing import Any

from tailvar.comparison.advice import advice
from tailvar.exhibits.table import load_tables
from tailvar.files import write_text


def page(job: Any) -> None:
    write_text(job.output[0], advice(load_tables(Path(job.input.tables))))
