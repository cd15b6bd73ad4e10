"""Where the table sits in a grid: its header, its first row and its date column."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from tailvar.data.reader.dates import is_date
from tailvar.data.reader.grid import Grid, Row
from tailvar.data.reader.numbers import MISSING, is_number, marks_that_fit
from tailvar.data.reader.options import MAX_COLUMNS, quoted
from tailvar.errors import InputError

_DATE_WORDS = {"date", "dates", "datum", "data", "fecha", "time", "timestamp", "datetime", "year"}


@dataclass(frozen=True)
class Layout:
    first_line: int
    names: list[str]
    date_column: int | None
    numeric: list[int]
    width: int
    usual_decimal: str | None
    title_rows: int


def words(name: str) -> list[str]:
    """A column name as lower-case words without accents."""
    split = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)
    plain = unicodedata.normalize("NFKD", split.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def _names_a_date(cell: str) -> bool:
    found = words(cell)
    return len(found) <= 3 and bool(_DATE_WORDS & set(found)) and not re.search(r"\d", cell)


def _cell(cells: list[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


def _is_text(cell: str) -> bool:
    return cell.lower() not in MISSING and not is_number(cell)


def _first_dated_row(sample: list[Row], date_column: int) -> int:
    """The row after the date column's own heading; without one, the first dated row."""
    dated = [i for i, (_, cells) in enumerate(sample) if is_date(_cell(cells, date_column))]
    middle = dated[len(dated) // 2]
    first = dated[0]
    for i, (_, cells) in enumerate(sample[:middle]):
        # A date in the title block does not start the table, but a repeated header is no title.
        if _names_a_date(_cell(cells, date_column)) and sum(d < i for d in dated) <= 2:
            above = [sample[d][1] for d in dated if d < i]
            if not any(is_number(c) and not is_date(c) for cells in above for c in cells):
                first = next(d for d in dated if d > i)
    # A first row with a mistyped date is data, to be refused later, and not a title.
    while first > 0 and _holds_values(sample[first - 1][1], date_column):
        first -= 1
    return first


def _holds_values(cells: list[str], date_column: int) -> bool:
    others = [cell for i, cell in enumerate(cells) if i != date_column and cell]
    date = _cell(cells, date_column)
    return any(map(is_number, others)) and (not date or bool(re.match(r"\d", date)))


def _header(above: list[Row], date_column: int | None, width: int, grid: Grid) -> list[list[str]]:
    """The one or two rows that name the columns. yfinance gives field and ticker a row each."""
    tickers = [
        i
        for i, (_, cells) in enumerate(above)
        if i and words(cells[0]) == ["ticker"] and date_column == 0
    ]
    if tickers and len(above[tickers[-1] - 1][1]) == len(above[tickers[-1]][1]) == width:
        return [above[tickers[-1] - 1][1], above[tickers[-1]][1]]
    found: list[list[str]] = []
    for _, cells in reversed(above):
        if date_column == 0 and len(cells) == width - 1 and not _names_a_date(cells[0]):
            if width == 2 and (found or len(words(cells[0])) > 2):
                break
            cells = ["", *cells]  # R leaves the column of row names unnamed
        values = [cell for i, cell in enumerate(cells) if i != date_column and cell]
        heads_dates = _names_a_date(_cell(cells, date_column))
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


def _usual_decimal(body: list[list[str]], date_column: int | None, grid: Grid) -> str | None:
    """The mark that the table's other cells give away, or the one its separator suggests."""
    cells = (cell for row in body[:30] for i, cell in enumerate(row[:40]) if i != date_column)
    telling = {marks[0] for marks in map(marks_that_fit, cells) if len(marks) == 1}
    return telling.pop() if len(telling) == 1 else grid.usual_decimal


def find_layout(grid: Grid) -> Layout:
    sample = grid.sample()
    if not sample:
        raise InputError("the file is empty.")
    if max(len(cells) for _, cells in sample) > MAX_COLUMNS:
        raise InputError(f"the file has more than the limit of {MAX_COLUMNS:,} columns.")
    dates = Counter(i for _, cells in sample for i, cell in enumerate(cells) if is_date(cell))
    numeric_rows = [i for i, (_, cells) in enumerate(sample) if any(map(is_number, cells))]
    date_column = max(sorted(dates), key=lambda i: dates[i], default=None)
    if date_column is not None and dates[date_column] >= len(numeric_rows) / 4:
        first = _first_dated_row(sample, date_column)
    elif numeric_rows:
        date_column, first = None, numeric_rows[0]
    else:
        raise InputError(f"no rows of numbers were found. Line {sample[0][0]} reads "
                         f"{quoted(' '.join(sample[0][1]))}.")  # fmt: skip

    body = [cells for _, cells in sample[first:]]
    width = Counter(map(len, body)).most_common(1)[0][0]
    header = _header(sample[:first], date_column, width, grid)
    columns = range(max(map(len, header), default=width))
    names = [" ".join(filter(None, (_cell(row, i) for row in header))) for i in columns]
    if date_column is None:
        date_column = next((i for i in columns if _names_a_date(names[i])), None)

    numeric = []
    for i in columns:
        cells = [_cell(row, i) for row in body[:: max(1, len(body) // 20)]]
        numbers, texts = sum(map(is_number, cells)), sum(map(_is_text, cells))
        if i != date_column and numbers >= texts and (numbers or names[i]):
            numeric.append(i)
        elif date_column is None and texts:
            raise InputError(
                f"line {sample[first][0]}: no column holds dates that can be read, and "
                f"{quoted(next(filter(_is_text, cells)))} is not a number. Write dates as "
                "2024-01-31."
            )
    return Layout(
        first_line=sample[first][0],
        names=names,
        date_column=date_column,
        numeric=numeric,
        width=width,
        usual_decimal=_usual_decimal(body, date_column, grid),
        title_rows=sum(sum(map(bool, cells)) > 1 or not _names_a_date(cells[0])
                       for _, cells in sample[:first]) - len(header),
    )  # fmt: skip
