"""What the printed numbers of Li show, and what is still open."""

from statistics import mean

from tailvar.exhibits.table import Values
from tailvar.ledger.finding import CHOICE, METHOD, MISPRINT, Cells, Finding, Question, Register


def outcomes(values: Values) -> dict[str, str]:
    """Section 5 compares the rates with their level, and at 1% with each other."""
    rates: dict[tuple[str, str], dict[str, list[float]]] = {}
    for cell, rate in values.items():
        if cell.exhibit in ("table2", "table3"):
            rates.setdefault((cell.exhibit, cell.panel), {}).setdefault(cell.row, []).append(rate)
    found = {}
    for (table, level), rows in rates.items():
        errors = {band: mean(each) - float(level.rstrip("%")) for band, each in rows.items()}
        for band, name in (("Normal", "the normal's"), ("Equation 3", "the band's")):
            side = "above" if errors[band] > 0 else "below"
            found[f"{name} mean rate at {level} ({table})"] = f"{side} the level"
        if level == "1%":
            nearer = abs(errors["Equation 3"]) < abs(errors["Normal"])
            found[f"the rate nearer to 1% ({table})"] = "the band's" if nearer else "the normal's"
    return found


FINDINGS = [
    Finding(
        "L1",
        METHOD,
        "Equation 3 takes both edges of the band from one side of inequality 2, so one tail is"
        " never tested. The corrected tables solve both sides.",
        "The inequality is a parabola between two bounds, and equation 3 gives the two roots at"
        " one bound. The far root lies many standard deviations out: see the table tails.",
        "one-side",
    ),
    Finding(
        "L2",
        CHOICE,
        "Table 3 is reproduced by centring the EWMA-scaled returns and dividing them by their"
        " own standard deviation over the whole sample.",
        "The other reading takes them as standard already, as RiskMetrics does. Its normal rates"
        " lie further from the print.",
        "rescaled-twice",
    ),
    Finding(
        "L3",
        MISPRINT,
        "The skewness and kurtosis that section 4 calls the twelve currencies' averages are not"
        " the averages of Table 1.",
        "The audit averages the printed row. The two numbers serve only to draw Figures 1 and 2.",
        cells=[Cells("text", row="Average (skewness|excess kurtosis)")],
    ),
]

REGISTER = Register(
    FINDINGS,
    [
        Question(
            "LQ1",
            "Whose rates did Li use? He names no source, and these prints lie outside the range"
            " of the three vendors at hand. A few large moves decide the higher moments, and"
            " equation 3 changes its tail with the sign of the skewness.",
        )
    ],
    outcomes,
    {
        "vendor": (
            "For every cell, the range is the least and the greatest value over three vendors"
            " (ours, the Federal Reserve and the Central Bank of Iceland, with ours where one has"
            " no rate) on three calendars: the vendor's own days, the days that all share, and"
            " every weekday with holidays carried forward."
        )
    },
)
