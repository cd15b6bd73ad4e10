"""Keep names as text in CSV, Markdown and LaTeX."""

import re
import unicodedata
from typing import Any

_LATEX = {
    **{char: f"\\{char}" for char in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
}


def printable(text: Any) -> str:
    """One line, without the control characters that a terminal would obey."""
    return "".join(" " if unicodedata.category(c) in ("Cc", "Cf") else c for c in str(text))


def for_csv(cell: Any) -> Any:
    """A leading apostrophe stops a spreadsheet from running text as a formula."""
    if not isinstance(cell, str) or re.fullmatch(r"-?[\d.]+([eE][-+]?\d+)?", cell):
        return cell
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def for_markdown(text: Any) -> str:
    escaped = re.sub(r"[\\`*\[\]|$#~]|(?<!\w)_|_(?!\w)|_(?=_)", r"\\\g<0>", printable(text))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def for_latex(text: Any) -> str:
    """Letters that plain pdfLaTeX lacks are spelled as their code points."""

    def character(char: str) -> str:
        latin = "WITH" in unicodedata.name(char, "") and unicodedata.normalize("NFD", char)[0] < "{"
        known = char.isascii() or (latin and char < "ƀ" and "OGONEK" not in unicodedata.name(char))
        return _LATEX.get(char, char) if known else f"U+{ord(char):04X}"

    return re.sub(r"(?<![\w)])-(?=\d)", "$-$", "".join(map(character, printable(text))))
