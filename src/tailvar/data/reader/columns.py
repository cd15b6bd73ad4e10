"""Which column holds the prices. Where that is unclear the caller must say."""

from collections import Counter

from tailvar.data.reader.layout import Layout
from tailvar.data.reader.names import FIELD_WORDS, FILLER_WORDS, RANGE_WORDS, SIZE_WORDS, words
from tailvar.data.reader.options import option, quoted
from tailvar.errors import InputError

Preference = tuple[set[str], ...]


def label(layout: Layout, column: int) -> str:
    return layout.names[column] or f"column {column + 1}"


def listing(layout: Layout, columns: list[int]) -> str:
    shown = ", ".join(quoted(label(layout, column)) for column in columns[:15])
    return shown + (f" and {len(columns) - 15} more" if len(columns) > 15 else "")


def value_columns(layout: Layout) -> list[int]:
    return [i for i in range(len(layout.names)) if i != layout.date_column]


def _best_named(layout: Layout, among: list[int], preferred: Preference) -> list[int]:
    """Columns named as the wanted field and nothing else, bar a ticker that other columns share.

    One word is not enough: "Last Size" and "Adj Factor" are not prices.
    """
    own = [set(words(field)) - FILLER_WORDS for field in layout.fields]
    rests = [frozenset(found - FIELD_WORDS) for found in own]
    repeats = Counter(rests)
    for wanted in preferred:
        named = [i for i in among if own[i] & wanted and not own[i] & (RANGE_WORDS | SIZE_WORDS)]
        if found := [i for i in named if not rests[i]] or [
            i for i in named if repeats[rests[i]] > 1
        ]:
            return found
    return []


def _might_be_assets(layout: Layout) -> list[int]:
    """LOW alone may be a ticker. Beside High or Open it is a day's range."""
    own = {i: set(words(layout.fields[i])) - FILLER_WORDS - {"price"} for i in layout.numeric}
    ranges = sum(bool(found) and found <= RANGE_WORDS for found in own.values())
    others = SIZE_WORDS | (RANGE_WORDS if ranges > 1 or len(own) == 1 else set())
    numeric = [i for i, found in own.items() if not found or not found <= others]
    # Beside named columns, a column of row numbers has no name or the one that pandas gives it.
    return [i for i in numeric if layout.names[i] not in ("", "__index_level_0__")] or numeric


def asset_columns(layout: Layout, preferred: Preference) -> list[int]:
    """One column for each asset in the file."""
    return _best_named(layout, value_columns(layout), preferred) or _might_be_assets(layout)


def matching_columns(layout: Layout, wanted: str | int, preferred: Preference) -> list[int]:
    """By exact name, position from 1, ticker, or part of the name."""
    available, name = value_columns(layout), str(wanted).strip()
    containing = [i for i in available if set(words(name)) <= set(words(layout.names[i]))]
    return (
        [i for i in available if layout.names[i] == name and not isinstance(wanted, int)]
        or [i for i in available if name.removeprefix("column ") == str(i + 1)]
        or [i for i in available if words(layout.names[i]) == words(name)]
        or _best_named(layout, containing, preferred)
        or containing
    )


def choose_column(layout: Layout, wanted: str | int | None, preferred: Preference) -> int:
    """The column asked for, or else the only likely one."""
    if wanted is None:
        found, problem = asset_columns(layout, preferred), "no column looks right"
    else:
        found = matching_columns(layout, wanted, preferred)
        problem = f"there is no column {quoted(str(wanted))}"
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(
            f"several columns could be meant: {listing(layout, found)}. Choose one by name or "
            f"number with {option('column')}, or combine them with --weights."
        )
    raise InputError(
        f"{problem}. Choose one with {option('column')} from: "
        f"{listing(layout, value_columns(layout)) or 'none beside the dates'}."
    )
