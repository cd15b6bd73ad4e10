"""Which column holds the prices. Where that is unclear the caller must say."""

from tailvar.data.reader.layout import Layout, words
from tailvar.data.reader.options import option, quoted
from tailvar.errors import InputError

# In order of preference.
PRICE_WORDS = (
    {"adj", "adjusted", "adjclose", "bereinigt", "ajustado", "ajuste"},
    {"close", "closing", "schluss", "schlusskurs", "cloture", "cierre", "chiusura", "fechamento"}
    | {"zamkniecie", "收盘", "終値"},
    {"last", "ltp", "settle", "settlement", "zuletzt", "dernier", "ultimo", "nav"},
    {"price", "kurs", "cours", "prix", "precio", "prezzo", "preis"},
    {"value"},
)
RETURN_WORDS = ({"return", "returns", "ret", "r", "pnl", "logreturn", "rendite"},)
_OTHER_WORDS = (
    {"open", "high", "low", "volume", "vol", "prev", "previous", "change", "spread", "turnover"}
    | {"openint", "factor", "average", "weighted", "dividends", "splits"}
    | {"adjopen", "adjhigh", "adjlow", "adjvolume", "prevclose", "volumen", "umsatz"}
)


def label(layout: Layout, column: int) -> str:
    return layout.names[column] or f"column {column + 1}"


def _listing(layout: Layout, columns: list[int]) -> str:
    shown = ", ".join(quoted(label(layout, column)) for column in columns[:15])
    return shown + (f" and {len(columns) - 15} more" if len(columns) > 15 else "")


def _plausible(layout: Layout, among: list[int]) -> list[int]:
    return [i for i in among if not _OTHER_WORDS & set(words(layout.names[i]))]


def _best_named(layout: Layout, among: list[int], preferred: tuple[set[str], ...]) -> list[int]:
    for wanted in preferred:
        if named := [i for i in _plausible(layout, among) if wanted & set(words(layout.names[i]))]:
            return named
    return []


def value_columns(layout: Layout) -> list[int]:
    return [i for i in range(len(layout.names)) if i != layout.date_column]


def asset_columns(layout: Layout, preferred: tuple[set[str], ...]) -> list[int]:
    """One column for each asset in the file."""
    named = _best_named(layout, value_columns(layout), preferred)
    numeric = _plausible(layout, layout.numeric)
    # Beside named columns, a column of row numbers has no name or the one that pandas gives it.
    numeric = [i for i in numeric if layout.names[i] not in ("", "__index_level_0__")] or numeric
    return named or numeric


def choose_column(layout: Layout, wanted: str | int | None, preferred: tuple[set[str], ...]) -> int:
    """The column asked for by name, ticker or position from 1, or else the only likely one."""
    available = value_columns(layout)
    if wanted is None:
        found = asset_columns(layout, preferred)
    else:
        name = str(wanted).strip()
        position = name.removeprefix("column ")
        containing = [i for i in available if set(words(name)) <= set(words(layout.names[i]))]
        found = (
            [i for i in available if layout.names[i] == name and not isinstance(wanted, int)]
            or [i for i in available if position == str(i + 1)]
            or [i for i in available if words(layout.names[i]) == words(name)]
            or _best_named(layout, containing, preferred)
            or containing
        )
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(
            f"several columns could be meant: {_listing(layout, found)}. Choose one by name or "
            f"number with {option('column')}, or combine them with --weights."
        )
    problem = "no column looks right" if wanted is None else f"there is no column {quoted(name)}"
    raise InputError(
        f"{problem}. Choose one with {option('column')} from: "
        f"{_listing(layout, available) or 'none beside the dates'}."
    )
