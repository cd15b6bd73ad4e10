"""Tabulate a study again: without its slips, with one thing switched, or on other prices."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from tailvar.exhibits.readings import Range, Readings
from tailvar.exhibits.table import Cell, Table, Values, cell_values
from tailvar.studies.study import Settings, Study

Tabulate = Callable[[Study], Table]


def corrected(tabulate: Tabulate, study: Study, note: str = "") -> Table:
    """The same table with every slip off."""
    table = tabulate(study.corrected)
    title = re.sub(r"^([^.]*)", r"\1, corrected", table.title)
    return replace(table, title=title, note=f"{table.note} {note}".strip())


def values_of(tables: Sequence[Tabulate], study: Study) -> Values:
    return cell_values({tabulate.__name__: tabulate(study) for tabulate in tables})


def spread(cause: str, scenarios: Iterable[Values]) -> dict[Cell, Range]:
    """The least and the greatest value of each cell that the scenarios move."""
    seen: dict[Cell, list[float]] = {}
    for values in scenarios:
        for cell, value in values.items():
            seen.setdefault(cell, []).append(value)
    spans = {cell: Range(cause, min(found), max(found)) for cell, found in seen.items()}
    return {cell: span for cell, span in spans.items() if span.low < span.high}


def readings_of(
    tables: Sequence[Tabulate],
    study: Study,
    switches: Mapping[str, Settings],
    ranges: dict[Cell, Range],
) -> Readings:
    """`switches` has, by name, the settings with one slip or choice undone."""
    switched = {
        name: values_of(tables, replace(study, settings=settings))
        for name, settings in switches.items()
    }
    return Readings(values_of(tables, study.corrected), switched, ranges)
