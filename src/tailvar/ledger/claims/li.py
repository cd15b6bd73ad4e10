"""The conclusions of Li."""

from collections.abc import Iterator

from tailvar.ledger.claims.claim import Claim, Tables, all_or_none
from tailvar.ledger.printed import Paper

VOLATILITIES = ("Constant volatility", "EWMA")


def claims(tables: Tables, printed: Paper) -> Iterator[Claim]:
    level = min(
        (panel.name for panel in tables["table2"].panels), key=lambda name: float(name[:-1])
    )
    promised = float(level[:-1])

    def sides(band: str, sample: str) -> list[tuple[float, float]]:
        """Per cent of days beyond the near and the far edge, for each volatility model."""
        rows = [tables["tails"].panel(f"{v}, {sample}").loc[band] for v in VOLATILITIES]
        return [
            (r[f"{level} Total"] - r[f"{level} Far side"], r[f"{level} Far side"]) for r in rows
        ]

    def error(pair: tuple[float, float]) -> float:
        return sum(abs(side - promised / 2) for side in pair)

    band, normal = (list(map(sum, sides(name, "in sample"))) for name in ("Equation 3", "Normal"))
    edges = tables["text"].panel()["Value"]
    yield Claim(
        f"At {level}, the share of days outside the band is nearer the level than with the normal.",
        "Holds if the total over both tails is nearer under both volatility models; fails if under"
        " neither.",
        f"The band leaves {band[0]:.2f}% and {band[1]:.2f}% outside, and the normal"
        f" {normal[0]:.2f}% and {normal[1]:.2f}%. But one edge lies {edges['Nearest far edge']:.0f}"
        f" to {edges['Farthest far edge']:.0f} standard deviations out, so the total counts one"
        " tail.",
        all_or_none(
            abs(b - promised) < abs(n - promised) for b, n in zip(band, normal, strict=True)
        ),
    )
    names = {"Equation 3": "The band", "Inequality 2": "Solved on both sides, the band"}
    for name, subject in names.items():
        for sample in ("in sample", "out of sample"):
            pairs = list(zip(sides(name, sample), sides("Normal", sample), strict=True))
            found = "; ".join(
                f"{volatility}: {own[0]:.2f}% and {own[1]:.2f}%, against the normal's"
                f" {other[0]:.2f}% and {other[1]:.2f}%"
                for volatility, (own, other) in zip(VOLATILITIES, pairs, strict=True)
            )
            yield Claim(
                f"{subject} captures the tails better than the normal, {sample}.",
                f"Each tail should hold {promised / 2:g}%. Holds if the two tails' errors sum to"
                " less than the normal's under both volatility models; fails if under neither.",
                f"Days beyond the near and the far edge. {found}.",
                all_or_none(error(own) < error(other) for own, other in pairs),
            )
