"""Read a file of forecasts: ours, or one made elsewhere."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from tailvar.data.reader import checks, naming
from tailvar.data.reader.columns import RETURN_WORDS, choose_column, label, value_columns
from tailvar.data.reader.layout import Layout, words
from tailvar.data.reader.options import ReadOptions, quoted
from tailvar.data.reader.table import Reading, read_table
from tailvar.errors import InputError

# What each column may be called, as lower-case words. Only the first two must be present.
NAMES = {
    "return": rf"(.* )?({'|'.join(sorted(RETURN_WORDS[0]))}|p l)( .*)?",
    "var": r"(.* )?(var\d*|va r|value at risk)( .*)?",
    "es": r"(.* )?(es\d*|cvar\d*|expected shortfall)( .*)?",
    "pit": "pit",
    "volatility": "volatility",
    "level": "level",
    "horizon": "horizon",
    "flagged": "flagged",
}


def _find(layout: Layout, role: str, asked: str | None) -> int | None:
    if asked is not None:
        return choose_column(layout, asked, ())
    names = {i: " ".join(words(layout.names[i])) for i in value_columns(layout)}
    found = [i for i, name in names.items() if name == role] or [
        i for i, name in names.items() if re.fullmatch(NAMES[role], name)
    ]
    if len(found) > 1 or (not found and role in ("return", "var")):
        listed = ", ".join(quoted(label(layout, i)) for i in (found or names))
        problem = "several columns" if found else "no column"
        raise InputError(
            f"{problem} could hold the {role}. Choose with --{role}-column from: {listed}."
        )
    return found[0] if found else None


def read_forecasts(
    path: Path, asked: Mapping[str, str | None], options: ReadOptions
) -> tuple[Reading, list[str]]:
    """The columns found, and the role of each. An infinite ES is read as missing."""
    roles: dict[str, int] = {}

    def choose(layout: Layout) -> list[int]:
        for role in NAMES:
            if (column := _find(layout, role, asked.get(role))) is not None:
                if column in roles.values():
                    raise InputError(
                        f"column {quoted(label(layout, column))} cannot also be the {role}."
                    )
                roles[role] = column
        return list(roles.values())

    with naming(path):
        reading = read_table(
            path, choose, replace(options, missing=(*options.missing, "inf")), required=2
        )
        checks.check_returns(reading.frame.iloc[:, 0])
    return reading, list(roles)
