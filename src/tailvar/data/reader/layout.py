"""Where the table sits in a grid: its header, its first row and its date column."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from tailvar.data.reader.dates import is_date, parse_dates
from tailvar.data.reader.grid import Grid, Row
from tailvar.data.reader.names import FIELD_WORDS, names_a_date, names_a_ticker, words
from tailvar.data.reader.numbers import MISSING, DecimalHints, is_number, marks_that_fit
from tailvar.data.reader.options import MAX_COLUMNS, ReadOptions, option, quoted
from tailvar.errors import InputError


@dataclass(frozen=True)
class Layout:
    """`fields` are the `names` without the ticker that a second header row adds."""

    first_line: int
    names: list[str]
    fields: list[str]
    date_column: int | None
    numeric: list[int]
    width: int
    decimal: DecimalHints
    title_rows: int

    @property
    def ticker_column(self) -> int | None:
        return next((i for i, name in enumerate(self.names) if names_a_ticker(name)), None)


def _cell(cells: list[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


def _is_text(cell: str) -> bool:
    return cell.lower() not in MISSING and not is_number(cell)


def _is_value(cell: str) -> bool:
    return is_number(cell) and not is_date(cell)


def _first_dated_row(rows: list[list[str]], column: int) -> int:
    """The row after the date column's own heading; without one, the first dated row."""
    dated = [i for i, cells in enumerate(rows) if is_date(_cell(cells, column))]
    first = dated[0]
    # A date in the title block does not start the table. A dated value does.
    valued = next((i for i in dated if any(map(_is_value, rows[i]))), first)
    if headings := [i for i in range(valued) if names_a_date(_cell(rows[i], column))]:
        first = next(i for i in dated if i > headings[-1])
    # A first row with a mistyped date is data, to be refused later, and not part of the header.
    while first > 0:
        date, others = _cell(rows[first - 1], column), rows[first - 1]
        if names_a_date(date) or not any(map(_is_value, others)) or (first == 1 and not date):
            break
        first -= 1
    return first


def _header(
    above: list[list[str]], date_column: int | None, width: int, grid: Grid
) -> list[list[str]]:
    """The one or two rows that name the columns."""
    for i in range(1, len(above)):
        # yfinance gives the field and the ticker a row each.
        if names_a_ticker(above[i][0]) and date_column == 0 and len(above[i - 1]) == width:
            return above[i - 1 : i + 1]
    found: list[list[str]] = []
    for cells in reversed(above):
        if (
            len(cells) == width - 1
            and date_column is not None
            and _lacks_first_heading(cells, date_column, grid)
        ):
            cells = ["", *cells]
        values = [cell for i, cell in enumerate(cells) if i != date_column and cell]
        heads_dates = names_a_date(_cell(cells, date_column))
        if not values and heads_dates and not found:
            continue
        if not values or len(cells) < width - 1 or (grid.positional and len(cells) != width):
            break
        if found and len(values) < sum(map(bool, found[0][1:])):
            break
        found.insert(0, cells)
        if heads_dates or date_column is None or len(found) == 2:
            break
    return found


def _lacks_first_heading(cells: list[str], date_column: int, grid: Grid) -> bool:
    """R leaves its column of row names unnamed. A stray separator after each row looks the same."""
    if date_column > 0:
        return names_a_date(_cell(cells, date_column - 1))
    starts_with_field = bool(FIELD_WORDS & set(words(cells[0]))) and len(words(cells[0])) <= 3
    return starts_with_field or (grid.positional and not names_a_date(cells[0]))


def _same_days(body: list[list[str]], first: int, second: int) -> bool:
    pairs = [(_cell(row, first), _cell(row, second)) for row in body if is_date(_cell(row, first))]
    try:
        one, other = (
            parse_dates(list(side), np.zeros(len(pairs), int), None, [])
            for side in zip(*pairs, strict=True)
        )
    except InputError:
        return all(a == b for a, b in pairs)
    return bool((one.astype("datetime64[D]") == other.astype("datetime64[D]")).all())


def _settle_date_column(
    candidates: list[int], names: list[str], body: list[list[str]], wanted: str | int | None
) -> int:
    if wanted is not None:
        asked = [
            i
            for i in range(len(names))
            if str(wanted) == str(i + 1) or words(names[i]) == words(str(wanted))
        ]
        if len(asked) != 1:
            raise InputError(
                f"{option('date_column')} must name one column or give its number from 1."
            )
        return asked[0]
    plain = [i for i in candidates if words(names[i]) in (["date"], ["trade", "date"])]
    if len(plain) == 1:
        return plain[0]
    if all(_same_days(body, candidates[0], other) for other in candidates[1:]):
        return candidates[0]
    listed = ", ".join(f"{i + 1} ({quoted(names[i])})" for i in candidates[:10])
    raise InputError(
        f"the columns {listed} hold different dates. Choose with {option('date_column')}."
    )


def _numbered_dates(names: list[str], body: list[list[str]]) -> int | None:
    """A column headed as dates that holds numbers, unless it merely counts the days upwards."""
    for i in (i for i, name in enumerate(names) if names_a_date(name)):
        cells = [_cell(row, i) for row in body]
        counts = (
            all(c.isdecimal() and len(c) < 5 for c in cells)
            and (np.diff(list(map(int, cells))) > 0).all()
        )
        if not counts:
            return i
    return None


def _numeric_columns(
    names: list[str], body: list[list[str]], date_column: int | None, line: int
) -> list[int]:
    numeric, rows = (
        [],
        [row for row in body[:: max(1, len(body) // 20)] if any(map(is_number, row))],
    )
    for i, name in enumerate(names):
        cells = [_cell(row, i) for row in rows]
        numbers, texts = sum(map(is_number, cells)), sum(map(_is_text, cells))
        if i != date_column and numbers >= texts and (numbers or name) and not names_a_date(name):
            numeric.append(i)
        elif date_column is None and texts:
            raise InputError(
                f"line {line}: no column holds dates that can be read, and"
                f" {quoted(next(filter(_is_text, cells)))} is not a number. Write dates as"
                " 2024-01-31."
            )
    return numeric


def _decimal_hints(body: list[list[str]], date_column: int | None, grid: Grid) -> DecimalHints:
    cells = (cell for row in body[:30] for i, cell in enumerate(row[:40]) if i != date_column)
    telling = {marks[0] for marks in map(marks_that_fit, cells) if len(marks) == 1}
    return DecimalHints(telling.pop() if len(telling) == 1 else None, grid.usual_decimal)


def find_layout(grid: Grid, options: ReadOptions) -> Layout:
    sample: list[Row] = grid.sample()
    rows = [cells for _, cells in sample]
    if not rows:
        raise InputError("the file is empty.")
    if max(map(len, rows)) > MAX_COLUMNS:
        raise InputError(f"the file has more than the limit of {MAX_COLUMNS:,} columns.")
    dates = Counter(i for cells in rows for i, cell in enumerate(cells) if is_date(cell))
    numeric_rows = [i for i, cells in enumerate(rows) if any(map(is_number, cells))]
    date_column = max(sorted(dates), key=lambda i: dates[i], default=None)
    if date_column is not None and dates[date_column] >= len(numeric_rows) / 4:
        first = _first_dated_row(rows, date_column)
    elif numeric_rows:
        date_column, first = None, numeric_rows[0]
    else:
        line, cells = sample[len(sample) // 2]
        raise InputError(
            f"no rows of numbers were found. Line {line} reads {quoted(' | '.join(cells))}."
        )

    body = rows[first:]
    width = Counter(map(len, body)).most_common(1)[0][0]
    header = _header(rows[:first], date_column, width, grid)
    columns = range(max(max(map(len, header), default=width), (date_column or 0) + 1))
    names = [" ".join(filter(None, (_cell(row, i) for row in header))) for i in columns]
    by_ticker = len(header) == 2 and names_a_ticker(header[1][0])
    if date_column is None and options.date_column is None:
        date_column = _numbered_dates(names, body)
    else:
        dated = [i for i in columns if sum(is_date(_cell(row, i)) for row in body) > len(body) / 2]
        date_column = _settle_date_column(
            dated or [date_column or 0], names, body, options.date_column
        )
    titles = sum(sum(map(bool, cells)) > 1 or not names_a_date(cells[0]) for cells in rows[:first])
    return Layout(
        first_line=sample[first][0],
        names=names,
        fields=[_cell(header[0], i) for i in columns] if by_ticker else names,
        date_column=date_column,
        numeric=_numeric_columns(names, body, date_column, sample[first][0]),
        width=width,
        decimal=_decimal_hints(body, date_column, grid),
        title_rows=titles - len(header),
    )
