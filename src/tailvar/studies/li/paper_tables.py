"""Tables 1 to 3 as the paper lays them out, and the results in its text."""

import numpy as np
import pandas as pd

from tailvar.exhibits.table import COUNT, Table, make_table
from tailvar.models.moments import moments
from tailvar.studies.li.bands import (
    CONSTANT,
    EWMA,
    scaled_returns,
)
from tailvar.studies.li.measures import TWO_PLACES, band_edges, rates, shapes, totals
from tailvar.studies.study import Study


def table1(study: Study) -> Table:
    """Table 1: each currency's skewness and excess kurtosis, raw and over its EWMA volatility.

    Section 5, with the moments of equation 1.
    """
    panels = {volatility: shapes(study, volatility) for volatility in (CONSTANT, EWMA)}
    note = "Of daily log returns, and of those returns divided by their EWMA volatility."
    return make_table("Table 1. Skewness and kurtosis", panels, note, default=TWO_PLACES)


def _backtest(study: Study, number: int, volatility: str) -> Table:
    panels = {alpha: totals(frame) for alpha, frame in rates(study, volatility).items()}
    title = f"Table {number}. Per cent of days outside the band: {volatility}"
    note = (
        "Each panel is a two-sided significance level. All moments are those of the whole sample."
    )
    return make_table(title, panels, note, default=TWO_PLACES)


def table2(study: Study) -> Table:
    """Table 2: days outside the normal band and outside Li's, with constant volatility.

    Section 5, equation 3. `table2_corrected` solves inequality 2 on both sides.
    """
    return _backtest(study, 2, CONSTANT)


def table3(study: Study) -> Table:
    """Table 3: Table 2 again, for returns divided by their EWMA volatility.

    Section 5, equation 3. `table3_corrected` solves inequality 2 on both sides.
    """
    return _backtest(study, 3, EWMA)


def text(study: Study) -> Table:
    """The average moments of section 4, the days of section 5, and how far out equation 3 goes."""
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
