"""Join a date that is spread over several columns, so that the rest of the reader sees one."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from tailvar.data.reader.dates import is_date
from tailvar.data.reader.grid import Grid, Row, cell_at
from tailvar.data.reader.names import words

_PARTS = ({"year", "yr", "yyyy"}, {"month", "mon", "mo", "mm"}, {"day", "dd"})
_MONTH = re.compile(r"((?:1[89]|20)\d\d)(0[1-9]|1[0-2])")
_CLOCK = re.compile(r"(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?)|(\d\d)(\d\d)(\d\d)", re.IGNORECASE)
Rewrite = Callable[[list[str]], None]


def _from_parts(sample: list[list[str]]) -> Rewrite | None:
    """Columns headed year, month and perhaps day. The date takes the year's place."""
    for header in sample[:30]:
        names = ["".join(words(cell)) for cell in header]
        year, month, day = (next((i for i, n in enumerate(names) if n in p), None) for p in _PARTS)
        if year is not None and month is not None:
            break
    else:
        return None

    def rewrite(cells: list[str]) -> None:
        first, *rest = (cell_at(cells, i).strip() for i in (year, month, day) if i is not None)
        if first.isdigit():
            cells[year] = "-".join([first, *(part.zfill(2) for part in rest)])
        elif first == header[year]:
            for place, name in ((year, "date"), (month, "month"), (day, "day")):
                if place is not None and place < len(cells):
                    cells[place] = name

    return rewrite


def _from_months(sample: list[list[str]]) -> Rewrite | None:
    """A first column of months as 202401, which one cell alone could not tell from a number."""
    keys = [row[0] for row in sample if len(row) > 1 and re.fullmatch(r"\d{6}", row[0])]
    if len(keys) < 3 or not all(map(_MONTH.fullmatch, keys)):
        return None

    def rewrite(cells: list[str]) -> None:
        if month := _MONTH.fullmatch(cell_at(cells, 0).strip()):
            cells[0] = month.expand(r"\1-\2")

    return rewrite


def _with_time(dated: list[list[str]], above: list[list[str]]) -> Rewrite | None:
    """A column of clock times right after the dates. As 153000 it must be headed as a time."""
    column = next(i for i, cell in enumerate(dated[-1]) if is_date(cell))
    times = [cell_at(row, column + 1) for row in dated if is_date(cell_at(row, column))][-20:]
    headed = any(words(cell_at(row, column + 1)) == ("time",) for row in above)
    if ":" in dated[-1][column] or not all(
        _CLOCK.fullmatch(t) and (headed or ":" in t) for t in times
    ):
        return None

    def rewrite(cells: list[str]) -> None:
        if clock := _CLOCK.fullmatch(cell_at(cells, column + 1).strip()):
            cells[column] = f"{cells[column].strip()} {clock[1] or ':'.join(clock.groups()[1:])}"
            cells[column + 1] = ""

    return rewrite


def with_whole_dates(grid: Grid) -> Grid:
    sample = [cells[:40] for _, cells in grid.sample()]
    dated = [cells for cells in sample if any(map(is_date, cells))]
    if len(dated) > len(sample) / 4:
        rewrite = _with_time(dated, sample[:30])
    else:
        rewrite = _from_parts(sample) or _from_months(sample)
    if rewrite is None:
        return grid

    def rows() -> Iterator[Row]:
        for line, cells in grid.rows():
            rewrite(cells)
            yield line, cells

    return replace(grid, rows=rows)
