"""One page from the comparison's tables: which method to use, on what, and how sure that is."""

from collections.abc import Mapping

import pandas as pd

from tailvar.comparison.fit import BASELINE
from tailvar.exhibits.escape import for_markdown
from tailvar.exhibits.table import Table
from tailvar.exhibits.writers import data_statement, markdown_grid

FILTER = "garch+"


def _is_published(model: str) -> bool:
    """Published in one of the four papers in this form. Prakash et al. alone use GARCH."""
    return "+" not in model or model in ("garch+normal", "garch+manly-jd")


def _gain(relative: float) -> str:
    return f"{abs(100 * (1 - relative)):.1f}% {'below' if relative <= 1 else 'above'}"


def _overall(loss: pd.Series, inside: pd.Series, ranking: pd.DataFrame, series: int) -> list[str]:
    best, published = loss.idxmin(), loss[[_is_published(m) for m in loss.index]].idxmin()
    plain = loss[["+" not in m and "riskmetrics" not in m for m in loss.index]].idxmin()
    near = loss.index[loss <= loss.min() + 0.01]
    pairs = [m for m in loss.index if FILTER + m in loss.index]
    helped = sum(loss[FILTER + m] < loss[m] for m in pairs)
    rejected = ranking["Rejected Coverage"]
    safest = rejected.index[rejected == rejected.min()]

    def standing(model: str) -> str:
        return (
            f"{model} (rank {loss.rank(method='min')[model]:.0f} of {len(loss)}): its loss is"
            f" {_gain(loss[model])} the normal's, it is in the confidence set in"
            f" {inside[model]:.0f}% of cases, and its 99% coverage is rejected on"
            f" {rejected[model]:.0f} of {series} series"
        )

    return [
        f"The lowest loss is that of {standing(best)}.",
        f"Within one point of it, and so about as good: {', '.join(near.drop(best)) or 'none'}.",
        f"The best method as the papers publish it is {standing(published)}.",
        f"The best with no volatility filter is {standing(plain)}.",
        (
            f"The GARCH filter lowers the loss of {helped} of the {len(pairs)} shapes that ran both"
            " ways."
        ),
        (
            "If the number of exceptions matters most: 99% coverage is rejected least often"
            f" ({rejected.min():.0f} of {series} series) for {', '.join(safest)}. The normal's is"
            f" rejected on {rejected[BASELINE]:.0f}."
        ),
    ]


def _by_asset(loss: pd.DataFrame, inside: pd.DataFrame, series: pd.DataFrame) -> str:
    rows = []
    for asset, own in series.groupby("Asset", sort=False):
        best, always = loss[asset].idxmin(), int((inside[asset] == 100).sum())
        certainty = f"the normal is in {inside.loc[BASELINE, asset]:.0f}% of them"
        rows.append(
            [asset, len(own), f"{own['Days'].sum():,.0f}", best, _gain(loss.loc[best, asset]),
             f"{always} of {len(loss)} models are in every confidence set; {certainty}"]
        )  # fmt: skip
    return markdown_grid(
        ["Asset", "Series", "Days", "Lowest loss", "Against the normal", "How sure"], rows
    )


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
    loss, inside = (panel.frame for panel in tables["by_asset"].panels)
    series, models = (panel.frame for panel in tables["design"].panels)
    flagged = 100 * models["Days flagged at 99%"] / series["Days"].sum()
    often = ", ".join(f"{model} ({share:.1f}%)" for model, share in flagged[flagged >= 1].items())
    kept = (inside["All"] >= 90).sum()

    def bullets(lines: list[str]) -> str:
        return "\n".join(f"- {for_markdown(line)}" for line in lines)

    doubts = [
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
        (f"Fits that failed on at least 1% of days: {often or 'none'}."),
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
        bullets(_overall(loss["All"], inside["All"], tables["ranking"].panel("99%"), len(series))),
        "## On what kind of asset",
        _by_asset(loss, inside, series),
        "## In a crisis",
        bullets(_in_crises(tables["crises"]) or ["No crisis in the config falls in these series."]),
        "## How sure is that?",
        bullets(doubts),
    ]
    return "\n\n".join(parts) + "\n"
