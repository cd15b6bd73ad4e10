"""Read prices or returns from a file as people have them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.data.reader import checks
from tailvar.data.reader.columns import PRICE_WORDS, RETURN_WORDS, asset_columns, choose_column
from tailvar.data.reader.layout import Layout
from tailvar.data.reader.options import ReadOptions
from tailvar.data.reader.table import Reading, read_table
from tailvar.errors import InputError, warn

FilePath = str | PathLike[str]


@contextmanager
def naming(path: FilePath) -> Iterator[None]:
    """Put the file's name before any error about it."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{Path(path).name}: {error}") from None


def read_assets(
    path: FilePath,
    columns: Sequence[str | int | None] | None,
    options: ReadOptions,
    *,
    returns: bool = False,
    check: bool = True,
) -> Reading:
    """Checked prices or returns on the dates that all `columns` have. None reads every asset."""
    preferred = RETURN_WORDS if returns else PRICE_WORDS

    def choose(layout: Layout) -> list[int]:
        if columns is None and (every := asset_columns(layout, preferred)):
            return every
        return [choose_column(layout, column, preferred) for column in columns or [None]]

    with naming(path):
        reading = read_table(Path(path), choose, options, required=None)
        for _, series in reading.frame.items() if check else ():
            if returns:
                checks.check_returns(series)
            else:
                checks.check_prices(series, reading.lines)
                reading.notes += checks.split_notes(series)
            reading.notes += checks.stale_notes(series)
    reading.notes += checks.frequency_notes(reading.frame.index)
    return reading


def _read_one(
    path: FilePath, column: str | int | None, returns: bool, missing: Any, **options: Any
) -> Reading:
    marks = [missing] if isinstance(missing, str | int | float) else missing
    settings = ReadOptions(missing=tuple(map(str, marks)), **options)
    return read_assets(path, [column], settings, returns=returns)


def read_prices(
    path: FilePath,
    column: str | int | None = None,
    *,
    start: Any = None,
    end: Any = None,
    date_order: str | None = None,
    decimal: str | None = None,
    missing: str | Sequence[str] = (),
    duplicates: str | None = None,
    sheet: str | None = None,
) -> pd.Series:
    """Prices by date, oldest first, from CSV, TSV, text columns, a workbook or Parquet.

    The series is named after the column used: the adjusted close, else the close, else the only
    column of numbers. Dropped rows and suspect moves are reported as `TailvarWarning`.
    Anything ambiguous raises `InputError`, naming the line and the option that settles it.

    Parameters
    ----------
    column : a name, a ticker, or a position counted from 1.
    start, end : the first and last dates to keep.
    date_order : "dmy", "mdy" or "ymd", for dates like 01/02/2024.
    decimal : "point" or "comma".
    missing : further cell values that mark a missing day, such as "0".
    duplicates : "first" or "last": which of the rows that conflict on a date to keep.
    sheet : the workbook's sheet. The default is the longest.
    """
    reading = _read_one(
        path, column, False, missing, start=start, end=end, date_order=date_order,
        decimal=decimal, duplicates=duplicates, sheet=sheet,
    )  # fmt: skip
    warn(reading.notes)
    return reading.frame.iloc[:, 0]


def read_returns(path: FilePath, column: str | int | None = None, **options: Any) -> pd.Series:
    """Like `read_prices`, with the same options, for a file that already holds returns."""
    reading = _read_one(path, column, True, options.pop("missing", ()), **options)
    warn(reading.notes)
    return reading.frame.iloc[:, 0]
