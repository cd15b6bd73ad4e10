"""What column headings mean. A heading counts as a whole, never by one word in it."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache


@lru_cache(maxsize=20_000)
def words(name: str) -> tuple[str, ...]:
    """A column name as lower-case words without accents."""
    split = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)
    plain = unicodedata.normalize("NFKD", split.casefold().replace("\u0131", "i"))
    letters = "".join(c for c in plain if not unicodedata.combining(c))
    letters = re.sub(r"\bp ?[&/] ?l\b|\bprofits? ?(and|&|/) ?loss(es)?\b", "pnl", letters)
    return tuple(re.findall(r"[^\W_]+", re.sub(r"\bnet\W?asset\W?value\b", "nav", letters)))


def _vocabulary(*lines: str) -> frozenset[str]:
    return frozenset(words(" ".join(lines)))


# In order of preference.
PRICE_WORDS = (
    _vocabulary("adj adjusted adjclose bereinigt ajustado"),
    _vocabulary(
        "close closing schluss schlusskurs clôture cierre chiusura fechamento zamknięcie kapanis",
        "收盘 收盘价 終値 종가",
    ),
    _vocabulary("last ltp settle settlement zuletzt dernier último nav şimdi"),
    _vocabulary("price prices prc prccd prccm kurs cours prix precio prezzo preis obs fiyat цена"),
)
LOSS_WORDS = _vocabulary("loss losses")
RETURN_WORDS = (_vocabulary("return returns ret rtn pnl logreturn rendite"), LOSS_WORDS)
RANGE_WORDS = _vocabulary("open high low prev previous")
SIZE_WORDS = _vocabulary("volume vol volumen turnover umsatz trades openint change")
FIELD_WORDS = frozenset().union(*PRICE_WORDS, *RETURN_WORDS, RANGE_WORDS, SIZE_WORDS)
CURRENCY_WORDS = _vocabulary("usd eur gbp inr jpy chf rs")
# These leave a price a price, and a return a return.
FILLER_WORDS = CURRENCY_WORDS | _vocabulary("in px value daily trade traded")
# These make it another quantity. The list only backs up the rule that a whole name must match.
QUALIFIERS = (RANGE_WORDS - {"open", "high", "low"}) | _vocabulary(
    "log ln change chg diff difference pct percent lag lagged next prior predicted prediction pred",
    "forecast fitted expected target mean avg average ma sma ema std squared abs cumulative cum",
    "scaled normalised normalized ratio factor size yield time",
)
_DATE_WORDS = _vocabulary(
    "date dates datum fecha tradedate datadate caldt tarih дата 日期 日付 날짜"
)
_DATE_WORDS |= _vocabulary("time timestamp datetime")
_VAGUER_DATE_WORDS = _vocabulary("data unix dt day tag handelstag period month mon year yyyymm")
# A company keeps the first kind for life. The last kind may as well be a row's label.
PERMANENT_IDS = _vocabulary("permno gvkey")
TICKER_WORDS = PERMANENT_IDS | _vocabulary("ticker tic symbol isin cusip sedol ric")
_LABEL_WORDS = _vocabulary(
    "id code name asset security instrument fund scheme stock company comnam"
)
KNOWN_WORDS = FIELD_WORDS | _DATE_WORDS


def same_name(first: str, second: str) -> bool:
    """Apart from case, spacing and the marks that stand for a space."""
    return "".join(words(first)) == "".join(words(second)) != ""


def names_a_date(cell: str) -> bool:
    found = words(re.sub(r"\.\d+$", "", cell))  # pandas numbers a repeated heading
    if not 0 < len(found) <= 3 or any(map(str.isdigit, found)):
        return False
    if FIELD_WORDS.intersection(found):
        return found[-1] in _DATE_WORDS
    return bool((_DATE_WORDS | _VAGUER_DATE_WORDS).intersection(found))


def _is_one_of(cell: str, names: Iterable[str]) -> bool:
    return bool(words(cell)) and set(words(cell)) <= set(names)


def names_a_ticker(cell: str) -> bool:
    return _is_one_of(cell, TICKER_WORDS)


def may_name_an_asset(cell: str) -> bool:
    return _is_one_of(cell, TICKER_WORDS | _LABEL_WORDS)
