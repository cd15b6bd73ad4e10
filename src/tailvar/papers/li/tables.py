"""Tables 1 to 3, their corrected forms, and the checks on them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from tailvar.exhibits.study import Study
from tailvar.exhibits.table import COUNT, Table, by_column, by_row, make_table
from tailvar.models.moments import moments
from tailvar.models.shapes.li import printed_band
from tailvar.papers.li.bands import (
    BANDS,
    CONSTANT,
    EWMA,
    NORMAL,
    PRINTED,
    critical_value,
    exceedances,
    scaled_returns,
)

TWO_PLACES = "{:.2f}"


def _shapes(study: Study, volatility: str, names: Sequence[str] | None = None) -> pd.DataFrame:
    found = {label: moments(x) for label, x in scaled_returns(study, volatility, names).items()}
    return by_column(
        {
            k: {"Skewness": m.skewness, "Excess kurtosis": m.excess_kurtosis}
            for k, m in found.items()
        }
    )


def rates(
    study: Study, volatility: str, window: int | None = None, names: Sequence[str] | None = None
) -> dict[str, pd.DataFrame]:
    """For each significance level, (band, side) by currency."""
    series = scaled_returns(study, volatility, names)
    return {
        f"{100 * alpha:g}%": pd.DataFrame(
            {label: exceedances(x, alpha, window).stack() for label, x in series.items()}
        )
        for alpha in study.settings["significance"]
    }


def _totals(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.xs("Total", level=1).loc[[NORMAL, PRINTED]]


def table1(study: Study) -> Table:
    panels = {volatility: _shapes(study, volatility) for volatility in (CONSTANT, EWMA)}
    note = "Of daily log returns, and of those returns divided by their EWMA volatility."
    return make_table("Table 1. Skewness and kurtosis", panels, note, default=TWO_PLACES)


def _backtest(study: Study, number: int, volatility: str) -> Table:
    panels = {alpha: _totals(frame) for alpha, frame in rates(study, volatility).items()}
    title = f"Table {number}. Per cent of days outside the band: {volatility}"
    note = (
        "Each panel is a two-sided significance level. All moments are those of the whole sample."
    )
    return make_table(title, panels, note, default=TWO_PLACES)


def _corrected(study: Study, number: int, volatility: str) -> Table:
    panels = {}
    for alpha, frame in rates(study, volatility).items():
        sides = frame.drop("Far side", level=1)
        labels = [f"{band}, {side.lower()}" for band, side in sides.index]
        panels[alpha] = sides.assign(Mean=sides.mean(axis=1)).set_axis(labels)
    title = f"Table {number}, corrected. Per cent of days in each tail: {volatility}"
    note = "Inequality 2 is solved on both sides. Each tail should hold half of the panel's level."
    return make_table(title, panels, note, default=TWO_PLACES)


def table2(study: Study) -> Table:
    return _backtest(study, 2, CONSTANT)


def table3(study: Study) -> Table:
    return _backtest(study, 3, EWMA)


def table2_corrected(study: Study) -> Table:
    return _corrected(study, 2, CONSTANT)


def table3_corrected(study: Study) -> Table:
    return _corrected(study, 3, EWMA)


def tails(study: Study) -> Table:
    window, panels = study.settings["out_of_sample_window"], {}
    for sample, days in (("in sample", None), ("out of sample", window)):
        for volatility in (CONSTANT, EWMA):
            means = {a: frame.mean(axis=1) for a, frame in rates(study, volatility, days).items()}
            panels[f"{volatility}, {sample}"] = by_row(
                {
                    band: {(a, side): v for a, m in means.items() for side, v in m[band].items()}
                    for band in BANDS
                }
            )
    note = (
        f"Means over the currencies. Out of sample, the moments are those of the {window} days "
        "before. The far side is that of the skewness, where equation 3 has its distant root. "
        "Each side should hold half of the level."
    )
    return make_table("Per cent of days in each tail", panels, note, default=TWO_PLACES)


def sensitivity(study: Study) -> Table:
    names, panels = study.settings["sensitivity"] or study.settings["series"], {}
    for volatility in (CONSTANT, EWMA):
        totals = {a: _totals(frame) for a, frame in rates(study, volatility, names=names).items()}
        stacked = pd.concat(totals)
        labelled = stacked.set_axis([f"{band}, {alpha}" for alpha, band in stacked.index])
        panels[volatility] = pd.concat([_shapes(study, volatility, names), labelled])
    note = (
        "The series under li.sensitivity: by default, the Federal Reserve's rates with no splice."
    )
    return make_table("Tables 1 to 3 on a second panel", panels, note, default=TWO_PLACES)


def band_edges(study: Study, volatility: str, significance: float) -> pd.DataFrame:
    """Equation 3's two edges by currency, in standard deviations."""
    shapes = _shapes(study, volatility)
    low, high = printed_band(critical_value(significance), *shapes.to_numpy())
    return pd.DataFrame({"Lower": low, "Upper": high}, shapes.columns)


def text(study: Study) -> Table:
    found = [moments(x) for x in scaled_returns(study, CONSTANT).values()]
    edges = [
        band_edges(study, volatility, alpha).abs().max(axis=1)
        for volatility in (CONSTANT, EWMA)
        for alpha in study.settings["significance"]
    ]
    values = {
        "Trading days": np.median([m.count + 1 for m in found]),
        "Average volatility": np.mean([m.deviation for m in found]),
        "Average skewness": np.mean([m.skewness for m in found]),
        "Average excess kurtosis": np.mean([m.excess_kurtosis for m in found]),
        "Nearest far edge": np.min(edges),
        "Farthest far edge": np.max(edges),
    }
    counts = dict.fromkeys(("Trading days", "Nearest far edge", "Farthest far edge"), COUNT)
    note = "Days are the median over the currencies. The edges are in standard deviations."
    return make_table(
        "Results given in the text", pd.Series(values).to_frame("Value"), note, counts
    )
