"""Read a file of forecasts: ours, or one made elsewhere."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import pandas as pd

from tailvar.data.reader import checks, naming
from tailvar.data.reader.columns import choose_column, label, listing, value_columns
from tailvar.data.reader.layout import Layout
from tailvar.data.reader.names import RETURN_WORDS, words
from tailvar.data.reader.options import ReadOptions, quoted
from tailvar.data.reader.table import Reading, Selection, read_table
from tailvar.errors import InputError

# What each column may be called, as lower-case words. Only the first two must be present.
NAMES = {
    "return": rf"(.* )?({'|'.join(sorted(RETURN_WORDS[0]))}|p l)( .*)?|r|loss(es)?",
    "var": r"(?!conditional|tail)(.* )?(var\d*|va r\d*|value at risk)( .*)?",
    "es": r"(.* )?(es\d*|cvar\d*|expected shortfall|(conditional|tail) var)( .*)?",
}
EXTRAS = ("pit", "volatility", "level", "horizon", "origin", "flagged")


def _find(layout: Layout, role: str, asked: str | None) -> int | None:
    if asked is not None:
        return choose_column(layout, asked, ())
    if role in EXTRAS:
        return next((i for i in layout.numeric if words(layout.names[i]) == [role]), None)
    available = value_columns(layout)
    found = [i for i in available if re.fullmatch(NAMES[role], " ".join(words(layout.names[i])))]
    if len(found) > 1 or (not found and role != "es"):
        raise InputError(
            f"{'several columns' if found else 'no column'} could hold the {role}. "
            f"Choose with --{role}-column from: {listing(layout, found or available)}."
        )
    return found[0] if found else None


def _level_in(name: str) -> float | None:
    """As in VaR_95, VaR 97.5% or VaR 0.99."""
    match = re.search(r"(?<![\d.])(?:0\.(9\d*)|(9\d)[._]?(\d?))(?!\d)", name)
    return float(f"0.{''.join(filter(None, match.groups()))}") if match else None


def _interpret(reading: Reading, roles: list[str]) -> pd.DataFrame:
    frame, names = (
        reading.frame.set_axis(roles, axis=1),
        dict(zip(roles, reading.frame, strict=True)),
    )
    if re.fullmatch(r"((daily|reali[sz]ed|actual) )?loss(es)?", " ".join(words(names["return"]))):
        frame["return"] = -frame["return"]
        reading.notes.append(
            f"Column {quoted(names['return'])} is read as losses: minus the return."
        )
    if (
        "level" in frame
        and not (frame["level"].between(0.5, 1) & (frame["level"].nunique() == 1)).all()
    ):
        del frame["level"]
        reading.notes.append("The column 'level' is not one confidence level, and is ignored.")
    level, es_level = (_level_in(names.get(role, "")) for role in ("var", "es"))
    if level and "level" not in frame:
        frame["level"] = level
    if level and es_level and level != es_level:
        del frame["es"]
        reading.notes.append(
            f"ES is not tested: {quoted(names['es'])} is at another level than VaR."
        )
    if "flagged" in frame:
        frame["flag"] = frame.pop("flagged") > 0
    return frame


def read_forecasts(
    path: Path, asked: Mapping[str, str | None], options: ReadOptions
) -> tuple[Reading, pd.DataFrame]:
    """What was read, and the frame for `evaluate`. An infinite ES is read as missing."""
    roles: dict[str, int] = {}

    def choose(layout: Layout) -> Selection:
        for role in (*NAMES, *EXTRAS):
            if (column := _find(layout, role, asked.get(role))) is not None:
                if column in roles.values():
                    name = quoted(label(layout, column))
                    raise InputError(f"column {name} cannot also be the {role}.")
                roles[role] = column
        return Selection(list(roles.values()), required=2)

    with naming(path):
        reading = read_table(path, choose, replace(options, missing=(*options.missing, "inf")))
        checks.check_returns(reading.frame.iloc[:, 0])
    return reading, _interpret(reading, list(roles))
