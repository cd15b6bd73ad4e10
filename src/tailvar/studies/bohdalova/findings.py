"""What the printed numbers of Bohdalová and Greguš show, and what is still open."""

from tailvar.exhibits.table import Values
from tailvar.ledger.claim import Tables, span
from tailvar.ledger.finding import (
    CHOICE,
    MISPRINT,
    SLIP,
    Cells,
    Effect,
    Finding,
    Question,
    Register,
    rejection,
)
from tailvar.ledger.printed import PrintedValues
from tailvar.studies.bohdalova import slips

BITCOIN, EURO = "BTC/USD", "EUR/USD"


def outcomes(values: Values) -> dict[str, str]:
    """Each test at 5%, and the two comparisons that the discussion draws from Table 4."""
    found = {}
    for cell, value in values.items():
        if cell.column == "Test statistic":
            name = f"the null for {cell.panel}'s {cell.row.lower()} (table1)"
            found[name] = rejection(abs(value) > 1.96)
        elif cell.exhibit == "table2":
            found[f"the {cell.row} for {cell.column} (table2)"] = rejection(value < 0.05)
        elif cell.column == f"Parametric {BITCOIN}":
            euro = values[cell._replace(column=f"Parametric {EURO}")]
            found[f"the riskier by the {cell.panel}, {cell.row}"] = (
                BITCOIN if value > euro else EURO
            )
        if cell.column.startswith("Parametric") and cell.row.endswith("autocorrelated"):
            lower = value < values[cell._replace(row=cell.row.replace("autocorrelated", "iid"))]
            found[f"{cell.name} against iid"] = "lower" if lower else "not lower"
    return found


def _of_the_fitted_scale(tables: Tables, printed: PrintedValues) -> Effect:
    fitted = tables["table4_corrected"].panel("Student t")
    changes, undefined = [], []
    for panel in tables["equation5"].panels:
        (column,) = [name for name in panel.columns if name.endswith("iid")]
        for level, var in panel.frame[column].items():
            if var == "undefined":
                undefined.append(panel.name)
            else:
                changes.append(
                    100 * (var / fitted.loc[f"{level}, iid", f"Parametric {panel.name}"] - 1)
                )
    text = f"Where it is defined, equation 5 moves the corrected VaR by {span(changes, unit='%')}."
    if undefined:
        text += f" For {' and '.join(dict.fromkeys(undefined))} it gives none, since nu is below 2."
    return Effect(f"{text} No conclusion changes.", False)


FINDINGS = [
    Finding(
        "B1",
        SLIP,
        "Table 1's standard errors for the three higher moments are reproduced by sd / 2T, 6 /"
        " sqrt(T) and 24 / sqrt(T). The usual ones have the root over the whole fraction.",
        "The audit gets all six from the other printed numbers in this way.",
        slips.STANDARD_ERRORS,
    ),
    Finding(
        "B2",
        SLIP,
        "Table 1's test of kurtosis is reproduced by testing it against 0. The normal's is 3.",
        "The text speaks of excess kurtosis, and the prices show that the table has the kurtosis"
        " itself.",
        slips.KURTOSIS_AGAINST_ZERO,
    ),
    Finding(
        "B3",
        SLIP,
        "Table 2's p-values are reproduced by treating the fitted parameters as known, which"
        " makes them too large.",
        "The corrected table refits each distribution in a parametric bootstrap. The statistics,"
        " and so the ranking of the three, are the same.",
        slips.KNOWN_PARAMETERS,
    ),
    Finding(
        "B4",
        SLIP,
        "The t's and the mixture's parametric VaRs are reproduced by the upper tail, which is a"
        " short position's loss. The text names both the upper quantile and a long position.",
        "The audit gets bitcoin's from Table 3's parameters in this way, and not from the lower"
        " tail.",
        slips.UPPER_TAIL,
    ),
    Finding(
        "B5",
        SLIP,
        "The t's parametric VaR and the Monte Carlo column are reproduced by a one-day quantile"
        " times the root of the horizon. That scales the drift by the root too, where equation 3"
        " scales it by the horizon.",
        "Bitcoin's four parametric t VaRs follow. The Monte Carlo column can be matched only"
        " within a sampling error, so for it this is the weaker inference.",
        slips.DRIFT_BY_ROOT,
    ),
    Finding(
        "B6",
        SLIP,
        "The normal's parametric VaR is reproduced without equation 3's drift.",
        "The audit comes within 0.01% of all four from Table 1 in this way.",
        slips.NORMAL_WITHOUT_DRIFT,
    ),
    Finding(
        "B7",
        SLIP,
        "The mixture's parametric VaR is reproduced by scaling each component to the horizon"
        " apart, as if one regime held for all ten days. This is a known way to do it, but not"
        " the one of equation 3.",
        "The audit gets bitcoin's from Table 3's parameters in this way. Our prices cannot show it,"
        " since the vendor moves these cells by as much.",
        slips.MIXTURE_BY_COMPONENT,
    ),
    Finding(
        "B8",
        CHOICE,
        "The t's VaR is reproduced by its fitted scale, where equation 5 rescales it to the"
        " sample's variance.",
        "Equation 5 needs more than 2 degrees of freedom, and Table 3 gives bitcoin 1.6135.",
        cells=[Cells("table4", "Student t")],
        effect=_of_the_fitted_scale,
    ),
    Finding(
        "B9",
        MISPRINT,
        "Bitcoin's kurtosis has its decimal point one place too far left.",
        "Its test statistic times its standard error is 23.565, and our prices give 23.5.",
        cells=[Cells("table1", BITCOIN, "Kurtosis", "Estimate")],
    ),
    Finding(
        "B10",
        MISPRINT,
        "Seven of the euro's VaRs contradict Tables 1 and 3. The mixture's at 1% does not follow"
        " from its parameters, and six do not follow from equation 4.",
        "The six imply an autocorrelation near -0.018, where Table 1 has -0.055. They may come"
        " from another sample, but that is only a lead.",
        cells=[
            Cells("table4", "Student t|Normal mixture", ".*autocorrelated", f"Parametric {EURO}"),
            Cells("table4", "Normal", ".*autocorrelated", f"Monte Carlo {EURO}"),
            Cells("table4", "Normal mixture", "1%, iid", f"Parametric {EURO}"),
        ],
    ),
]

REGISTER = Register(
    FINDINGS,
    [
        Question(
            "BQ1",
            "Which euro rates are behind these cells? The paper's are from investing.com as it"
            " stood in 2015, and its t and mixture VaRs look like those of another sample than"
            " Table 1's.",
            [Cells(panel=EURO), Cells(column=f".*{EURO}")],
        ),
        Question(
            "BQ2",
            "How were bitcoin's draws made? The paper gives neither their number nor their kind.",
        ),
    ],
    outcomes,
    {
        "simulation": (
            "For every Monte Carlo cell, the range holds 99% of the results of 10,000 draws. The"
            " paper gives no number of draws. That one is inferred from the scatter of this same"
            " column, so a print in its range is consistent with sampling and no more."
        ),
        "vendor": (
            "For every other cell of the euro, the range is the least and the greatest value"
            " over five feeds (ours, ours with the two holidays, a broker, the Federal Reserve"
            " and the ECB) on three calendars: the feed's own days, its weekdays, and Sunday to"
            " Friday with gaps carried forward."
        ),
    },
)
