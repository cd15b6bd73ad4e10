"""The conclusions of Samanta, Jana, Hait and Kumar."""

from collections.abc import Iterator

from scipy.special import chdtrc

from tailvar.ledger.cells import PrintedValues
from tailvar.ledger.claim import (
    FAILS,
    INCONCLUSIVE,
    Claim,
    Tables,
    all_or_none,
    every,
    span,
)
from tailvar.studies.samanta.audit import kupiec_statistic

ONLY_SUPPORT = " Data other than the bonds' own prices cannot make it fail."


def claims(tables: Tables, printed: PrintedValues) -> Iterator[Claim]:
    def verdict(outcomes: list[bool]) -> str:
        found = all_or_none(outcomes)
        return INCONCLUSIVE if found == FAILS and tables["table3"].data != "original" else found

    kupiec = tables["table4"].panel()
    bonds = [column.removesuffix(" Per cent") for column in kupiec if column.endswith("Per cent")]
    for method in ("Normal", "RiskMetrics"):
        rows = kupiec[kupiec.index.str.startswith(method)]
        rates = rows[[f"{bond} Per cent" for bond in bonds]].to_numpy().ravel()
        pvalues = rows[[f"{bond} p-value" for bond in bonds]].to_numpy().ravel()
        too_low = list((rates > 1) & (pvalues < 0.05))
        yield Claim(
            f"{method} VaR is too low.",
            "Holds if violations exceed 1% and Kupiec's test rejects at 5% in every case; fails if"
            " in none." + ONLY_SUPPORT,
            f"Violation rates are {span(rates, '.2f', '%')}, and {sum(too_low)} of {len(too_low)}"
            " are rejected.",
            verdict(too_low),
        )
    lopez = tables["table5"].panel()
    ranks = {bond: lopez[f"{bond} Loss"].rank(method="min") for bond in bonds}
    places = "; ".join(
        f"{bond}: {rank.idxmin()} is first, the tail index is {rank['Tail index']:.0f} and the "
        f"hyperbolic {rank['Hyperbolic']:.0f} of {len(rank)}"
        for bond, rank in ranks.items()
    )
    yield Claim(
        "The tail index is the best method, and the hyperbolic the second.",
        "Holds if Lopez's loss ranks them so for every series; fails if for none." + ONLY_SUPPORT,
        f"{places}.",
        verdict([(r["Tail index"], r["Hyperbolic"]) == (1, 2) for r in ranks.values()]),
    )
    yield _degrees_of_freedom(printed)


def _degrees_of_freedom(printed: PrintedValues) -> Claim:
    def strictest(pvalue: float) -> str:
        return next((f"rejected at {a}%" for a in (1, 5, 10) if pvalue < a / 100), "not rejected")

    changes, cases = [], 0
    for cell, count in printed.items():
        if cell.column.endswith("Number"):
            cases += 1
            two, one = (strictest(chdtrc(df, kupiec_statistic(count.value))) for df in (2, 1))
            if one != two:
                changes.append(
                    f"{cell.row} on {cell.column.removesuffix(' Number')}, from {two} to {one}"
                )
    return Claim(
        "Table 4's verdicts stand when Kupiec's test has its one degree of freedom.",
        "Holds if no verdict at 1%, 5% or 10% changes, and fails otherwise. It uses the printed"
        " counts alone.",
        f"{len(changes)} of {cases} change: {'; '.join(changes) or 'none'}.",
        every([not changes]),
    )
