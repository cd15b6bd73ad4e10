"""What the printed numbers of Samanta, Jana, Hait and Kumar show, and what is still open."""

from tailvar.ledger.claim import HOLDS, Tables, span
from tailvar.ledger.finding import (
    CHOICE,
    MISPRINT,
    SLIP,
    Cells,
    Effect,
    Finding,
    Question,
    Register,
)
from tailvar.ledger.printed import PrintedValues
from tailvar.studies.samanta.claims import degrees_of_freedom
from tailvar.studies.samanta.paper_tables import TWO_DEGREES


def _of_the_degrees(tables: Tables, printed: PrintedValues) -> Effect:
    """From the printed counts, which a proxy's cannot stand in for."""
    check = degrees_of_freedom(printed)
    stand = check.verdict == HOLDS
    ending = "The paper's conclusions stand." if stand else "A conclusion of the paper changes."
    return Effect(f"{check.evidence} {ending}", not stand)


def _of_the_threshold(tables: Tables, printed: PrintedValues) -> Effect:
    table = tables["hill_threshold"]
    counts = table.panel().filter(regex="Number$")
    text = (
        f"On our series ({table.data}), tails of {', '.join(counts.index)} give"
        f" {span(counts.to_numpy().ravel(), '.0f')} violations. Whether a conclusion rests on it"
        " cannot be told without the paper's own threshold."
    )
    return Effect(text, False)


FINDINGS = [
    Finding(
        "S1",
        SLIP,
        "Table 4's p-values are reproduced on two degrees of freedom, where the text rightly"
        " gives one.",
        "The audit gets all 20 from the printed counts in this way.",
        TWO_DEGREES,
        cells=[Cells("table4", column=".* p-value")],
        effect=_of_the_degrees,
    ),
    Finding(
        "S2",
        CHOICE,
        "The paper does not say how many losses its tail index uses. We take 5% of the window.",
        "The table hill_threshold has four other shares.",
        cells=[Cells(row="Tail index")],
        effect=_of_the_threshold,
    ),
    Finding(
        "S3",
        MISPRINT,
        "Section 5.4 gives the backtest as 447 days, and later as 446.",
        "746 returns less a window of 300 are 446, and every printed percentage is a count over"
        " 446.",
        cells=[Cells("text")],
    ),
]

QUESTIONS = [
    Question(
        "SQ1",
        "Are the rows for the decays 0.94 and 0.98 exchanged? On the proxy the print runs"
        " against ours across the three decays, which a proxy cannot prove.",
        [Cells(row=r"(Age-weighted|RiskMetrics) 0\.9[48]")],
    ),
    Question(
        "SQ2", "Why do the supplied prices not give these cells? No search has been made on them."
    ),
]

REGISTER = Register(FINDINGS, QUESTIONS)
