"""Computed against printed, for each paper."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tailvar.exhibits.style import BLUE, GREEN, INK, PALE, VERMILION, panels

MARKS = {
    "exact": ("o", BLUE),
    "close": ("s", GREEN),
    "erratum": ("x", INK),
    "differs": ("^", VERMILION),
}
LINEAR_BELOW = 0.1


def agreement(ledger: pd.DataFrame, titles: Mapping[str, str]) -> Figure:
    papers = list(ledger["paper"].unique())
    figure, axes = panels(-(-len(papers) // 2), 2, 0.4 + 3.3 * -(-len(papers) // 2))
    handles = {}
    for ax, paper in zip(axes.flat, papers, strict=False):
        rows = ledger[ledger["paper"] == paper].astype({"printed": float})
        values = rows[["printed", "computed"]].to_numpy()
        limits = np.array([min(values.min(), 0), values.max()]) * 2
        ax.plot(limits, limits, color=PALE, ls="-", lw=1, zorder=0)
        for status, (marker, colour) in reversed(MARKS.items()):
            chosen = rows[rows["status"] == status]
            (handles[status],) = ax.plot(
                chosen["printed"],
                chosen["computed"],
                marker,
                ms=3.2,
                mew=0.7,
                mfc="none",
                color=colour,
            )
        ticks = [t for t in (-100, -1, 0, 1, 100, 10_000) if limits[0] <= t <= limits[1]]
        ax.set_xscale("symlog", linthresh=LINEAR_BELOW)
        ax.set_yscale("symlog", linthresh=LINEAR_BELOW)
        ax.set_xticks(ticks, map(str, ticks))
        ax.set_yticks(ticks, map(str, ticks))
        ax.set(
            xlim=limits,
            ylim=limits,
            xlabel="Printed (the paper's units, log scale)",
            ylabel="Computed",
        )
        ax.set_title(f"{titles[paper]}\n{len(rows)} values; data: {rows['data'].iloc[0]}")
    for ax in axes.flat[len(papers) :]:
        ax.remove()
    figure.legend(
        [handles[s] for s in MARKS], MARKS, loc="outside upper center", ncols=4, markerscale=1.6
    )
    return figure
