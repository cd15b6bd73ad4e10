"""Each tail on its own, out of sample, and on a second source of prices."""

import pandas as pd

from tailvar.exhibits.table import Table, by_row, make_table
from tailvar.studies.li.bands import (
    BANDS,
    CONSTANT,
    EWMA,
)
from tailvar.studies.li.measures import TWO_PLACES, rates, shapes, totals
from tailvar.studies.study import Study


def _corrected(study: Study, number: int, volatility: str) -> Table:
    panels = {}
    for alpha, frame in rates(study, volatility).items():
        sides = frame.drop("Far side", level=1)
        labels = [f"{band}, {side.lower()}" for band, side in sides.index]
        panels[alpha] = sides.assign(Mean=sides.mean(axis=1)).set_axis(labels)
    title = f"Table {number}, corrected. Per cent of days in each tail: {volatility}"
    note = "Inequality 2 is solved on both sides. Each tail should hold half of the panel's level."
    return make_table(title, panels, note, default=TWO_PLACES)


def table2_corrected(study: Study) -> Table:
    return _corrected(study, 2, CONSTANT)


def table3_corrected(study: Study) -> Table:
    return _corrected(study, 3, EWMA)


def tails(study: Study) -> Table:
    window, panels = study.settings["out_of_sample_window"], {}
    for sample, days in (("in sample", None), ("out of sample", window)):
        for volatility in (CONSTANT, EWMA):
            rows: dict[str, dict[tuple[str, str], float]] = {band: {} for band in BANDS}
            for level, by_currency in rates(study, volatility, days).items():
                for (band, side), rate in by_currency.mean(axis=1).items():
                    rows[band][level, side] = rate
            panels[f"{volatility}, {sample}"] = by_row(rows)
    note = (
        f"Means over the currencies. Out of sample, the moments are those of the {window} days "
        "before. The far side is that of the skewness, where equation 3 has its distant root. "
        "Each side should hold half of the level."
    )
    return make_table("Per cent of days in each tail", panels, note, default=TWO_PLACES)


def sensitivity(study: Study) -> Table:
    names, panels = study.settings["sensitivity"] or study.settings["series"], {}
    for volatility in (CONSTANT, EWMA):
        by_level = rates(study, volatility, names=names)
        stacked = pd.concat({level: totals(frame) for level, frame in by_level.items()})
        labelled = stacked.set_axis([f"{band}, {alpha}" for alpha, band in stacked.index])
        panels[volatility] = pd.concat([shapes(study, volatility, names), labelled])
    note = (
        "The series under li.sensitivity: by default, the Federal Reserve's rates with no splice."
    )
    return make_table("Tables 1 to 3 on a second panel", panels, note, default=TWO_PLACES)
