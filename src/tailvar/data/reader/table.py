"""From a grid to dated numbers, oldest first, with an account of every row left out."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tailvar.data.reader.columns import label
from tailvar.data.reader.containers import open_grid
from tailvar.data.reader.dates import parse_dates
from tailvar.data.reader.grid import Grid
from tailvar.data.reader.layout import Layout, find_layout
from tailvar.data.reader.numbers import is_number, parse_numbers
from tailvar.data.reader.options import MAX_ROWS, ReadOptions, option, quoted
from tailvar.errors import InputError

OUTSIDE = "outside the date range"


@dataclass
class Reading:
    """The columns read, the line of each row, and what happened on the way."""

    frame: pd.DataFrame
    lines: NDArray[Any]
    notes: list[str]
    dropped: Counter[str] = field(default_factory=Counter)
    had_per_cent_signs: bool = False

    def drop(self, unwanted: NDArray[Any], reason: str) -> None:
        if count := int(unwanted.sum()):
            self.dropped[reason] += count
            if reason != OUTSIDE:
                self.notes.append(_dropped_note(count, reason, self.lines[unwanted].min()))
            self.frame, self.lines = self.frame[~unwanted], self.lines[~unwanted]


def _dropped_note(count: int, reason: str, line: int) -> str:
    rows = f"1 row (line {line})" if count == 1 else f"{count:,} rows (the first on line {line})"
    return f"Dropped {rows}: {reason}."


def _collect(
    grid: Grid, layout: Layout, columns: list[int]
) -> tuple[NDArray[Any], list[list[str]], list[tuple[int, int]]]:
    """Line numbers, the wanted cells, and the rows whose width is off."""
    lines: list[int] = []
    ragged = []
    kept: list[list[str]] = [[] for _ in columns]
    named = len(layout.names)
    for line, cells in grid.rows():
        if line < layout.first_line or not "".join(cells).strip():
            continue
        if len(cells) != named:
            too_long = any(cell.strip() for cell in cells[named:])
            # Some writers leave off empty cells at the end, but a lone short row has lost one.
            too_short = len(cells) < min(named, layout.width)
            if too_long or (too_short and (grid.positional or len(cells) > 1)):
                ragged.append((len(lines), len(cells)))
            cells += [""] * (named - len(cells))
        lines.append(line)
        for store, column in zip(kept, columns, strict=True):
            store.append(cells[column].strip())
    if len(lines) > MAX_ROWS:
        raise InputError(f"the file has more than the limit of {MAX_ROWS:,} rows.")
    return np.array(lines), kept, ragged


def _check_undated(
    times: NDArray[Any], dates: list[str], values: list[str], lines: NDArray[Any], heading: str
) -> None:
    """A row without a date may be a footer or the header again, but no day's value or new table."""
    dated = np.flatnonzero(~np.isnat(times))
    for row in np.flatnonzero(np.isnat(times)):
        below = len(dated) and row > dated[-1]
        footer = below and dates[row] and not re.search(r"\d", dates[row])
        if not len(dated) or (is_number(values[row]) and not footer):
            raise InputError(
                f"line {lines[row]}: {quoted(dates[row])} is not a date that can be read. "
                "Write it like 2024-01-31."
            )
        if not below and values[row].casefold() not in heading.casefold():
            raise InputError(
                f"line {lines[row]}: {quoted(values[row])} seems to head another table, under the "
                f"column {quoted(heading)}. Keep one table in the file."
            )


def _one_asset(tickers: list[str], is_data: NDArray[Any], wanted: str | None) -> NDArray[Any]:
    """The rows of one ticker, in a file that stacks several."""
    names = np.char.upper(np.array([ticker[:30] for ticker in tickers]))
    found = [name for name in np.unique(names[is_data]).tolist() if name]
    if (len(found) > 1) if wanted is None else (wanted.upper() not in found):
        listed = ", ".join(map(quoted, found[:10]))
        raise InputError(
            f"its rows are for the tickers {listed}. Choose one with {option('column')}."
        )
    return np.ones(len(names), bool) if wanted is None else names == wanted.upper()


def _bound(value: Any, name: str) -> pd.Timestamp:
    if isinstance(value, date | np.datetime64) or re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
        try:
            return pd.Timestamp(value).normalize().tz_localize(None)
        except (ValueError, TypeError):
            pass
    raise InputError(f"{option(name)} must be a date like 2024-01-31, not {value!r}.")


def within_range(times: NDArray[Any] | None, options: ReadOptions) -> NDArray[Any] | bool:
    if options.start is None and options.end is None:
        return True
    if times is None:
        raise InputError(f"it has no dates, so {option('start')} and --end cannot apply.")
    days = times.astype("datetime64[D]")
    keep = np.ones(len(days), bool)
    if options.start is not None:
        keep &= days >= _bound(options.start, "start").to_datetime64()
    if options.end is not None:
        keep &= days <= _bound(options.end, "end").to_datetime64()
    return keep


def _order_by_date(reading: Reading, keep: str | None) -> None:
    steps = np.sign(np.diff(reading.frame.index.to_numpy()).astype(np.int64))
    against = np.flatnonzero(steps == (-1 if steps.sum() >= 0 else 1))
    if len(against):
        around = " and ".join(map(str, reading.lines[against[0] : against[0] + 2]))
        reading.notes.append(
            f"The rows were sorted: their dates are out of order, first at lines {around}."
        )
    order = np.argsort(reading.frame.index.to_numpy(), kind="stable")
    reading.frame, reading.lines = reading.frame.iloc[order], reading.lines[order]
    times = pd.DatetimeIndex(reading.frame.index)
    days = times.normalize()
    if times.nunique() <= 1.5 * days.nunique():
        reading.frame.index = times = days
    if times.is_unique:
        return
    values = reading.frame.to_numpy()
    same = ((values[1:] == values[:-1]) | np.isnan(values[1:] + values[:-1])).all(axis=1)
    conflicts = np.flatnonzero((times[1:] == times[:-1]) & ~same)
    if len(conflicts) and keep is None:
        at = conflicts[0]
        raise InputError(
            f"lines {reading.lines[at]} and {reading.lines[at + 1]} give conflicting values for "
            f"{times[at]:%Y-%m-%d}. Remove one, or set {option('duplicates')} to first or last. "
            "If the rows are different assets, give each its own column."
        )
    reason = "a repeated date" if len(conflicts) else "an identical repeat"
    reading.drop(times.duplicated("last" if keep == "last" else "first"), reason)


class Selection(NamedTuple):
    """The columns to read. A row is dropped if any of the first `required` has no value."""

    columns: list[int]
    required: int | None = None
    ticker: str | None = None


def read_table(path: Path, choose: Callable[[Layout], Selection], options: ReadOptions) -> Reading:
    notes: list[str] = []
    grid = open_grid(path, options.sheet, notes)
    layout = find_layout(grid, options)
    columns, required, ticker = choose(layout)
    dated = layout.date_column is not None
    keys = [column for column in (layout.ticker_column, layout.date_column) if column is not None]
    lines, cells, ragged = _collect(grid, layout, columns + keys)
    if layout.title_rows > 0:
        notes.append(f"Skipped {layout.title_rows} title row(s) above the table.")

    times, is_data = None, np.ones(len(lines), bool)
    if dated:
        times = parse_dates(cells[-1], lines, options.date_order, notes)
        _check_undated(times, cells[-1], cells[0], lines, layout.names[columns[0]])
        is_data = ~np.isnat(times)
    else:
        notes.append("The file has no dates: its rows are taken as oldest first.")
    for row, width in ragged:
        if is_data[row]:
            raise InputError(
                f"line {lines[row]} has {width} cells where the table has {len(layout.names)}. "
                "Complete the row, or put quotation marks round a number with a comma in it."
            )

    index = pd.RangeIndex(len(lines)) if times is None else pd.DatetimeIndex(times, name="date")
    reading = Reading(pd.DataFrame(index=index), lines, notes)
    in_range = is_data & within_range(times, options)
    reading.drop(~is_data, "a footer or repeated header")
    reading.drop(~in_range[is_data], OUTSIDE)
    if layout.ticker_column is not None:
        own = _one_asset(cells[len(columns)], in_range, ticker)
        reading.drop(~own[in_range], "another ticker")
        in_range = in_range & own
    rows, values = np.flatnonzero(in_range), []
    for column, text in zip(columns, cells, strict=False):
        text = text if in_range.all() else [text[row] for row in rows]
        name = label(layout, column)
        reading.had_per_cent_signs |= "%" in "".join(text[:1000])
        values.append(parse_numbers(text, reading.lines, name, options, layout.decimal, notes))
    names = [label(layout, column) for column in columns]
    reading.frame = pd.DataFrame(np.column_stack(values), reading.frame.index, names)
    reading.drop(reading.frame.iloc[:, :required].isna().any(axis=1).to_numpy(), "no value")
    if reading.frame.empty:
        within = " in the date range" if OUTSIDE in reading.dropped else ""
        listed = ", ".join(map(quoted, names))
        raise InputError(f"no row{within} has a value in {listed}. Is another --column meant?")
    if dated:
        _order_by_date(reading, options.duplicates)
        reading.frame.index = pd.DatetimeIndex(reading.frame.index).as_unit("us")
    return reading
