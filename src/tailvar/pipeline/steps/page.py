"""A study's one-page answer."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from tailvar.exhibits.table import load_tables
from tailvar.files import write_text
from tailvar.pipeline.job import step


@step
def write_page(job: Any, page: Callable[..., str]) -> None:
    """`page` takes the tables, and then the rule's parameters."""
    write_text(job.output[0], page(load_tables(Path(job.input.tables)), *job.params))
