"""The conclusions of Li."""

from collections.abc import Iterator

import pandas as pd

from tailvar.ledger.claim import OUR_CHECK, PAPERS_CLAIM, Claim, Tables, all_or_none
from tailvar.ledger.printed import PrintedValues

VOLATILITIES = ("Constant volatility", "EWMA")
SUBJECTS = {"Equation 3": "The band", "Inequality 2": "Solved on both sides, the band"}


def _sides(tables: Tables, level: str, band: str, sample: str) -> pd.DataFrame:
    """Per cent of days beyond the `near` and the `far` edge, for each volatility model."""
    rows = {}
    for volatility in VOLATILITIES:
        rates = tables["tails"].panel(f"{volatility}, {sample}").loc[band]
        far = rates[f"{level} Far side"]
        rows[volatility] = {"near": rates[f"{level} Total"] - far, "far": far}
    return pd.DataFrame.from_dict(rows, orient="index")


def _total_is_nearer(tables: Tables, level: str, promised: float) -> Claim:
    band = _sides(tables, level, "Equation 3", "in sample").sum(axis=1)
    normal = _sides(tables, level, "Normal", "in sample").sum(axis=1)
    edges = tables["text"].panel()["Value"]

    def both(rates: pd.Series) -> str:
        return " and ".join(f"{rate:.2f}%" for rate in rates)

    return Claim(
        f"At {level}, the share of days outside the band is nearer the level than with the normal.",
        "Holds if the total over both tails is nearer under both volatility models; fails if under"
        " neither.",
        f"The band leaves {both(band)} outside, and the normal {both(normal)}. But one edge lies"
        f" {edges['Nearest far edge']:.0f} to {edges['Farthest far edge']:.0f} standard deviations"
        " out, so the total counts one tail.",
        all_or_none((band - promised).abs() < (normal - promised).abs()),
        "5",
    )


def _tails_are_nearer(tables: Tables, level: str, promised: float, band: str, sample: str) -> Claim:
    own, normal = _sides(tables, level, band, sample), _sides(tables, level, "Normal", sample)

    def error(sides: pd.DataFrame) -> pd.Series:
        return (sides - promised / 2).abs().sum(axis=1)

    def both(sides: pd.Series) -> str:
        return f"{sides['near']:.2f}% and {sides['far']:.2f}%"

    found = "; ".join(
        f"{name}: {both(own.loc[name])}, against the normal's {both(normal.loc[name])}"
        for name in VOLATILITIES
    )
    return Claim(
        f"{SUBJECTS[band]} captures the tails better than the normal, {sample}.",
        f"Each tail should hold {promised / 2:g}%. Holds if the two tails' errors sum to"
        " less than the normal's under both volatility models; fails if under neither.",
        f"Days beyond the near and the far edge. {found}.",
        all_or_none(error(own) < error(normal)),
        "5 and 6",
        PAPERS_CLAIM if (band, sample) == ("Equation 3", "in sample") else OUR_CHECK,
    )


def claims(tables: Tables, printed: PrintedValues) -> Iterator[Claim]:
    """All are judged at the strictest level, which is the one that the paper argues from."""
    levels = {float(panel.name.rstrip("%")): panel.name for panel in tables["table2"].panels}
    promised, level = min(levels.items())
    yield _total_is_nearer(tables, level, promised)
    for band in SUBJECTS:
        for sample in ("in sample", "out of sample"):
            yield _tails_are_nearer(tables, level, promised, band, sample)
