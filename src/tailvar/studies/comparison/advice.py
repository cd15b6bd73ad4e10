"""One page from the comparison's tables: which method to use, on what, and how sure that is."""

from collections.abc import Mapping

import pandas as pd

from tailvar.exhibits.escape import for_markdown
from tailvar.exhibits.table import Table
from tailvar.exhibits.writers import data_statement, markdown_grid
from tailvar.studies.comparison.fit import BASELINE

FILTER = "garch+"


def _gain(relative: float) -> str:
    return f"{abs(100 * (1 - relative)):.1f}% {'below' if relative <= 1 else 'above'}"


def _overall(by_asset: list[pd.DataFrame], series: int) -> list[str]:
    loss, inside, coverage, shortfall = (frame["All"] for frame in by_asset)
    # Prakash et al. use GARCH's long-run volatility, so no filtered model is theirs as published.
    published = loss[["+" not in model for model in loss.index]]
    plain = published[["riskmetrics" not in model for model in published.index]]
    near = loss.index[loss <= loss.min() + 0.01]
    sound = near[coverage[near] == 0]
    pairs = [model for model in loss.index if FILTER + model in loss.index]
    helped = sum(loss[FILTER + model] < loss[model] for model in pairs)

    def standing(model: str) -> str:
        es = "could not be tested" if pd.isna(shortfall[model]) else f"on {shortfall[model]:.0f}"
        return (
            f"{model} (rank {loss.rank(method='min')[model]:.0f} of {len(loss)}). Its loss is"
            f" {_gain(loss[model])} the normal's, and it is in the confidence set in"
            f" {inside[model]:.0f}% of cases. At 99% its coverage is rejected on"
            f" {coverage[model]:.0f} of {series} series, and its ES {es}."
        )

    choice = (
        f"Use {' or '.join(sound)}: the loss is within one point of the lowest, and 99%"
        " coverage is rejected on no series."
        if len(sound)
        else (
            "No model has both a loss within one point of the lowest and coverage that is never"
            " rejected."
        )
    )
    others = ", ".join(f"{model} ({coverage[model]:.0f})" for model in near.drop(sound))
    return [
        choice,
        f"As low in loss, but with coverage rejected on some series: {others or 'none'}.",
        f"The lowest loss of all is that of {standing(loss.idxmin())}",
        (
            "The best method in the form that one of the papers gives it is"
            f" {standing(published.idxmin())}"
        ),
        f"The best with no volatility filter is {standing(plain.idxmin())}",
        (
            f"The GARCH filter lowers the loss of {helped} of the {len(pairs)} shapes that ran both"
            " ways."
        ),
    ]


def _by_asset(by_asset: list[pd.DataFrame], series: pd.DataFrame) -> str:
    rows = []
    for asset, own in series.groupby("Asset", sort=False):
        loss, inside, coverage, _ = (frame[asset] for frame in by_asset)
        best, pick = loss.idxmin(), loss[coverage == coverage.min()].idxmin()
        rows.append(
            [
                f"{asset} ({len(own)} series, {own['Days'].sum():,.0f} days)",
                *(
                    f"{m}: loss {_gain(loss[m])} the normal's, {coverage[m]:.0f} rejected"
                    for m in (pick, best)
                ),
                f"{(inside == 100).sum()} of {len(loss)} models are in every confidence set",
            ]
        )
    header = ["Asset", "Lowest loss among the least rejected", "Lowest loss", "How sure"]
    return markdown_grid(header, rows)


def _transforms(table: Table) -> list[str]:
    lines = []
    for panel in table.panels:
        frame = panel.frame
        if "Normal" in frame:
            fewer = frame["Manly-JD"] < frame["Normal"]
            lines.append(
                f"{panel.name}, the Manly and John-Draper transforms give fewer exceptions than the"
                f" normal on {fewer.sum()} of {len(frame)} series, significantly so on"
                f" {(fewer & (frame['Holm'] < 0.05)).sum()}."
            )
    return lines


def _in_crises(table: Table) -> list[str]:
    lines = []
    for panel in table.panels:
        frame = panel.frame
        if "99% Quantile loss" in frame:
            best, rates = frame["99% Quantile loss"].idxmin(), frame["99% Exceptions (%)"]
            lines.append(
                f"{panel.name} ({panel.caption}): the lowest 99% loss is that of {best}, with"
                f" exceptions on {rates[best]:.1f}% of days. The normal has {rates[BASELINE]:.1f}%,"
                f" and the lowest rate of any model is {rates.min():.1f}%."
            )
    return lines


def advice(tables: Mapping[str, Table]) -> str:
    by_asset = [panel.frame for panel in tables["by_asset"].panels]
    loss, inside = by_asset[:2]
    series, models = (panel.frame for panel in tables["design"].panels)
    flagged = 100 * models["Days flagged at 99%"] / series["Days"].sum()
    often = ", ".join(f"{model} ({share:.1f}%)" for model, share in flagged[flagged >= 1].items())
    kept = (inside["All"] >= 90).sum()

    def bullets(lines: list[str]) -> str:
        return "\n".join(f"- {for_markdown(line)}" for line in lines)

    doubts = [
        (
            "Rejections are Holm-adjusted across the series, which makes them rarer than they would"
            " be one series at a time. A model that is not rejected has not been shown to be right."
        ),
        (
            f"{kept} of the {len(loss)} models are in the confidence set in at least 90% of cases."
            " The data do not separate those, and the winner's margin was measured on the data"
            " that chose it."
        ),
        (
            "A confidence set is cautious: a poor model stays in it if its losses are erratic. The"
            f" normal is in {inside.loc[BASELINE, 'All']:.0f}% of the sets, so read the coverage"
            " tests too."
        ),
        (
            "The series are not independent. Currencies against the dollar move together, and so do"
            " stock indices."
        ),
        "A kind of asset with one series is one history, not a sample of that kind.",
        f"Fits that failed on at least 1% of days: {often or 'none'}.",
        tables["design"].note + " Other windows, horizons and short positions were not raced.",
    ]
    parts = [
        "# Which method should I use?",
        for_markdown(
            f"{len(loss)} models on {len(series)} series, {series['Days'].sum():,.0f} forecast days"
            " each. Loss is the mean quantile loss over the series and levels; a case is one"
            f" series at one level. {data_statement(tables['design'].data)}"
        ),
        "## Overall",
        bullets(_overall(by_asset, len(series)) + _transforms(tables["transforms_later"])),
        "## On what kind of asset",
        _by_asset(by_asset, series),
        "## In a crisis",
        bullets(_in_crises(tables["crises"]) or ["No crisis in the config falls in these series."]),
        "## How sure is that?",
        bullets(doubts),
    ]
    return "\n\n".join(parts) + "\n"
