"""What column headings mean."""

import re
import unicodedata

# In order of preference.
PRICE_WORDS = (
    {"adj", "adjusted", "adjclose", "bereinigt", "ajustado"},
    {"close", "closing", "schluss", "schlusskurs", "cloture", "cierre", "chiusura", "fechamento"}
    | {"zamkniecie", "收盘", "終値"},
    {"last", "ltp", "settle", "settlement", "zuletzt", "dernier", "ultimo", "nav"},
    {"price", "kurs", "cours", "prix", "precio", "prezzo", "preis", "obs"},
)
RETURN_WORDS = ({"return", "returns", "ret", "pnl", "logreturn", "rendite"},)
RANGE_WORDS = {"open", "high", "low", "prev", "previous"}
SIZE_WORDS = {"volume", "vol", "volumen", "turnover", "umsatz", "trades", "openint", "change"}
FIELD_WORDS = set().union(*PRICE_WORDS, *RETURN_WORDS, RANGE_WORDS, SIZE_WORDS)
FILLER_WORDS = {"in", "usd", "eur", "gbp", "inr", "jpy", "chf", "rs", "px", "value", "daily", "log"}
_DATE_WORDS = (
    {"date", "dates", "datum", "data", "fecha", "tradedate", "日期", "日付"}
    | {"time", "timestamp", "datetime", "unix", "dt"}
    | {"day", "tag", "handelstag", "period", "month", "year"}
)


def words(name: str) -> list[str]:
    """A column name as lower-case words without accents."""
    split = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)
    plain = unicodedata.normalize("NFKD", split.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def names_a_date(cell: str) -> bool:
    found = words(cell)
    return (
        len(found) <= 3
        and bool(_DATE_WORDS & set(found))
        and not FIELD_WORDS & set(found)
        and not re.search(r"\d", cell)
    )


def names_a_ticker(cell: str) -> bool:
    return words(cell) in (["ticker"], ["symbol"], ["isin"], ["permno"])
