"""A table as LaTeX floats that fit the article class's page and need only booktabs.

A panel that is too wide goes on in further blocks of columns, and one that is too long in further
floats. Sizes are estimates in points, at 7-point type.
"""

import re
import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby
from math import ceil
from typing import NamedTuple

from tailvar.exhibits.escape import for_latex
from tailvar.exhibits.table import Panel, Table

PAGE_WIDTH, LINES_ON_A_PAGE, GAP = 340, 58, 2.5
LONGEST_LABEL, LONGEST_CELL, LONGEST_HEADING = 30, 24, 9
_OPENING = [r"\begin{table}[htbp]", rf"\centering\scriptsize\setlength{{\tabcolsep}}{{{GAP}pt}}"]


class _Column(NamedTuple):
    """`heading` and each of `cells` are broken into lines."""

    group: str
    heading: list[str]
    cells: list[list[str]]

    @property
    def width(self) -> float:
        lines = [*self.heading, *(line for cell in self.cells for line in cell)]
        return max(map(_width, lines)) + 2 * GAP


def _width(text: str) -> float:
    def of(character: str) -> float:
        if character in ".,:;'il ":
            return 2.7
        return 6.7 if character.isupper() or character in "%+-=mw" else 4.2

    return sum(map(of, text))


def _wrapped(text: str, length: int) -> list[str]:
    return textwrap.wrap(text, length, break_long_words=False, break_on_hyphens=False) or [""]


def _column(group: str, heading: str, texts: Iterable[str], longest: int) -> _Column:
    cells = [_wrapped(text, longest) for text in texts]
    room = max([LONGEST_HEADING, *(len(line) for cell in cells for line in cell)])
    return _Column(group, _wrapped(heading, room), cells)


def _total_width(columns: list[_Column]) -> float:
    groups = groupby(columns, key=lambda column: column.group)
    return sum(max(_width(name) + 2 * GAP, sum(c.width for c in run)) for name, run in groups)


def _blocks(labels: _Column, columns: list[_Column]) -> list[list[_Column]]:
    """Columns that fit beside the labels. A group stays together where it can."""

    def fits(block: list[_Column]) -> bool:
        return labels.width + _total_width(block) <= PAGE_WIDTH

    blocks: list[list[_Column]] = [[]]
    for name, run in groupby(columns, key=lambda column: column.group):
        group = list(run)
        for part in [group] if name and fits(group) else [[column] for column in group]:
            if blocks[-1] and not fits(blocks[-1] + part):
                blocks.append([])
            blocks[-1] += part
    return blocks


def _cell(lines: list[str], side: str, anchor: str) -> str:
    if len(lines) == 1:
        return for_latex(lines[0])
    stacked = r"\\".join(map(for_latex, lines))
    return rf"\begin{{tabular}}[{anchor}]{{@{{}}{side}@{{}}}}{stacked}\end{{tabular}}"


def _line(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"


def _tabular(columns: list[_Column], rows: list[int]) -> list[str]:
    sides = "l" + "r" * (len(columns) - 1)
    lines = [rf"\begin{{tabular}}{{{sides}}}", r"\toprule"]
    if any(column.group for column in columns):
        runs = [(name, len(list(run))) for name, run in groupby(c.group for c in columns)]
        lines.append(_line(rf"\multicolumn{{{n}}}{{c}}{{{for_latex(name)}}}" for name, n in runs))
    sided = list(zip(columns, sides, strict=True))
    lines += [_line(_cell(column.heading, side, "b") for column, side in sided), r"\midrule"]
    lines += [_line(_cell(column.cells[row], side, "t") for column, side in sided) for row in rows]
    return [*lines, r"\bottomrule", r"\end{tabular}\par\smallskip"]


def _pieces(panel: Panel, most_lines: int) -> Iterator[tuple[list[str], int]]:
    """Each tabular of a panel, with its height in lines."""
    labels = _column("", "", panel.rows, LONGEST_LABEL)
    columns = [
        _column(group, name, (texts[place] for texts in panel.texts), LONGEST_CELL)
        for place, (group, name) in enumerate(panel.headers)
    ]
    caption = [rf"\textit{{{for_latex(panel.caption)}}}\par"] if panel.caption else []
    for block in _blocks(labels, columns):
        shown = [labels, *block]
        top = 4 + len(caption) + max(len(column.heading) for column in shown)
        rows: list[int] = []
        height = top
        for row in range(len(panel.rows)):
            tall = max(len(column.cells[row]) for column in shown)
            if rows and height + tall > most_lines:
                yield caption + _tabular(shown, rows), height
                rows, height = [], top
            rows.append(row)
            height += tall
        yield caption + _tabular(shown, rows), height


def latex_floats(table: Table, note: str) -> str:
    title = re.sub(r"^Table \d+\. ", "", table.title)  # LaTeX numbers it
    most_lines = LINES_ON_A_PAGE - ceil(_width(note) / PAGE_WIDTH)
    lines, used = [*_OPENING, rf"\caption{{{for_latex(title)}}}"], 0
    for panel in table.panels:
        for tabular, height in _pieces(panel, most_lines):
            if used and used + height > most_lines:
                lines += [r"\end{table}", r"\clearpage", *_OPENING]
                lines, used = [*lines, rf"{for_latex(title)}, continued\par\smallskip"], 0
            lines += tabular
            used += height
    lines.append(rf"\parbox{{\linewidth}}{{\raggedright {for_latex(note)}}}")
    return "\n".join([*lines, r"\end{table}", ""])
