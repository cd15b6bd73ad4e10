"""The conclusions of Samanta, Jana, Hait and Kumar."""

from collections.abc import Iterator

from scipy.special import chdtrc

from tailvar.ledger.claim import (
    FAILS,
    INCONCLUSIVE,
    OUR_CHECK,
    Claim,
    Tables,
    all_or_none,
    every,
    listing,
    span,
)
from tailvar.ledger.printed import PrintedValues
from tailvar.studies.samanta.audit import kupiec_statistic

ONLY_SUPPORT = " Data other than the bonds' own prices cannot make it fail."


def claims(tables: Tables, printed: PrintedValues) -> Iterator[Claim]:
    def verdict(outcomes: list[bool]) -> str:
        found = all_or_none(outcomes)
        return INCONCLUSIVE if found == FAILS and tables["table3"].data != "original" else found

    whose = "This is our proxy. " if tables["table3"].data == "proxy" else ""
    kupiec = tables["table4_corrected"].panel()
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
            f"{whose}Violation rates are {span(rates, '.2f', '%')}, and {sum(too_low)} of"
            f" {len(too_low)} are rejected.",
            verdict(too_low),
            "5.4 and VI",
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
        f"{whose}{places}.",
        verdict([(r["Tail index"], r["Hyperbolic"]) == (1, 2) for r in ranks.values()]),
        "5.4 and VI",
    )
    yield degrees_of_freedom(printed)


def degrees_of_freedom(printed: PrintedValues) -> Claim:
    """Kupiec's test again from the printed counts, on two degrees of freedom and on one."""
    cases = []
    for cell, count in printed.items():
        if cell.column.endswith("Number"):
            two, one = chdtrc([2, 1], kupiec_statistic(count.value)) < 0.05
            cases.append((cell.row, cell.column.removesuffix(" Number"), two, one))
    changes = [f"{method} on {bond}" for method, bond, two, one in cases if one != two]

    def passes(*families: str) -> list[bool]:
        """For each method of these families, whether it is rejected on no bond."""
        methods = dict.fromkeys(case[0] for case in cases if case[0].startswith(families))
        return [not any(one for name, _, _, one in cases if name == method) for method in methods]

    too_low = all(
        one for method, _, _, one in cases if method.startswith(("Normal", "RiskMetrics"))
    )
    tails_pass, some_history_passes = (
        all(passes("Hyperbolic", "Tail")),
        any(passes("Historical", "Age")),
    )
    return Claim(
        "The paper's conclusions from Table 4 stand when Kupiec's test has one degree of freedom.",
        "Holds if at 5% the normal and RiskMetrics are always rejected, the hyperbolic and the tail"
        " index never, and some form of historical simulation never. It fails otherwise, and uses"
        " the printed counts alone.",
        f"At 5%, {len(changes)} of the {len(cases)} tests changes its result: {listing(changes)}.",
        every([too_low, tails_pass, some_history_passes]),
        "5.4",
        OUR_CHECK,
    )
