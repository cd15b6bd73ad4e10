"""From a file's bytes to UTF-8. Where the encoding is a guess, a note says so."""

import codecs
import re

from tailvar.data.reader.names import KNOWN_WORDS, words
from tailvar.data.reader.options import option
from tailvar.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1250", "cp1254", "cp1251", "gbk", "cp932", "big5", "cp949")


def _by_known_headings(data: bytes) -> str | None:
    """A header is too short for statistics, but only the right code page spells "date" in it."""
    lines = b" ".join(line for line in data[:4096].splitlines()[:-1] if not line.isascii())

    def known(name: str) -> int:
        try:
            found = re.findall(r"[^\W_]+", lines.decode(name))
        except UnicodeDecodeError:
            return 0
        return sum(not word.isascii() and KNOWN_WORDS.issuperset(words(word)) for word in found)

    best = max(_CODE_PAGES, key=known)
    return best if known(best) else None


def _by_statistics(data: bytes) -> str:
    # Western text has its accents one at a time, and too few for statistics to place.
    if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", data):
        return "cp1252"
    from charset_normalizer import from_bytes

    guess = from_bytes(data[:100_000]).best()
    return guess.encoding if guess else "latin-1"


def _encoding(data: bytes, notes: list[str]) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:4096]
    for name, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > len(head) / 4:
            return name
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if known := _by_known_headings(data):
            return known
        guess = _by_statistics(data)
        notes.append(
            f"The text is not UTF-8, and {guess} is a guess. If a heading is garbled, set"
            f" {option('encoding')}."
        )
        return guess
    return "utf-8"


def as_utf8(data: bytes, encoding: str | None, notes: list[str]) -> bytes:
    found = _encoding(data, notes) if encoding is None else None
    encoding = encoding or found or "utf-8"
    try:
        text = data if found == "utf-8" else data.decode(encoding).encode()
    except UnicodeError as error:
        raise InputError(f"the text is damaged or cut short ({encoding}: {error}).") from None
    while text.startswith(codecs.BOM_UTF8):
        text = text.removeprefix(codecs.BOM_UTF8)
    text = text.rstrip(b"\x1a\x00")
    if b"\x00" in text:
        raise InputError("this is not text, a workbook or a Parquet file.")
    return text
