"""A table with a row for each method and columns for each bond."""

from collections.abc import Callable
from typing import Any

from tailvar.backtest.record import Record, check_record
from tailvar.exhibits.table import COUNT, Table, by_row, make_table
from tailvar.studies.study import Study

TWO_PLACES = "{:.2f}"
FORMATS = dict.fromkeys(("Number", "Failed fits", "Last 250 days"), COUNT) | dict.fromkeys(
    ("p-value", "Coverage", "Independence", "Both"), "{:.4f}"
)


def by_bond_and_method(
    study: Study,
    title: str,
    note: str,
    measure: Callable[[Record, str], dict[str, Any]],
    fits: str = "methods",
) -> Table:
    """A row for each method, and the measure's columns for each bond."""
    rows: dict[str, dict[Any, Any]] = {}
    for name in study.prices:
        forecasts = study.fits[name][fits]
        for row in forecasts.columns.unique(0):
            found = measure(check_record(forecasts[row], study.settings["level"]), name)
            rows.setdefault(row, {}).update({(study.label(name), k): v for k, v in found.items()})
    return make_table(title, by_row(rows), note, FORMATS, TWO_PLACES)


def by_method(
    study: Study,
    title: str,
    note: str,
    measure: Callable[[Record], dict[str, Any]],
    fits: str = "methods",
) -> Table:
    """The same, for a measure that need not know the bond."""
    return by_bond_and_method(study, title, note, lambda record, _: measure(record), fits)


def violations(record: Record) -> dict[str, Any]:
    return {"Number": record.hits.sum(), "Per cent": 100 * record.hits.mean()}
