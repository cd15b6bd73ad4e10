"""What the printed numbers of Prakash, Sangwan and Singh show, and what is still open."""

from tailvar.ledger.claim import Tables, span
from tailvar.ledger.finding import (
    CHOICE,
    METHOD,
    MISPRINT,
    SLIP,
    Cells,
    Effect,
    Finding,
    Question,
    Register,
)
from tailvar.ledger.printed import PrintedValues
from tailvar.studies.prakash import slips
from tailvar.studies.prakash.outcomes import outcomes

PROOFS = "tests/studies/prakash/test_misprints.py"


def _of_the_overlap(tables: Tables, printed: PrintedValues) -> Effect:
    size = tables["z_test_size"].panel().loc["Overlapping Z test", "Nominal 1%"]
    tests = tables["valid_tests"].panel("Without GARCH")
    pvalues = tests.loc[tests["Market"] == "liquid", "Paper's design p-value"]
    changes = bool((pvalues >= 0.01).any())
    text = (
        f"At a nominal 1% it separates two equally good models {size:.0f}% of the time. For the"
        f" liquid stocks, a bootstrap of the same design gives p-values of {span(pvalues, '.2f')}"
        " for the transforms against the normal. "
    )
    ending = (
        "The paper's significance at 1% does not stand." if changes else "No conclusion changes."
    )
    return Effect(text + ending, changes)


def _of_the_shortfall(tables: Tables, printed: PrintedValues) -> Effect:
    usual = tables["true_shortfall"].panel("Average forecast ES")
    own = tables["table3_corrected"].stacked().xs("Average shortfall", level="row").max()
    models, ratios, others = ["Historical", "Normal", "JDManly"], [], []
    for stock, forecasts in usual[models].iterrows():
        excesses = own[[f"{stock} {model}" for model in models]].set_axis(models)
        ratios += list(forecasts / excesses)
        if forecasts.idxmin() != excesses.idxmin():
            others.append(stock)
    text = (
        f"The models' own ES is {span(ratios)} times the mean excess. The model with the lowest is"
        f" another one for {len(others)} of {len(usual)} stocks."
    )
    return Effect(text, bool(others))


SLIPS = [
    Finding(
        "P1",
        SLIP,
        "Panel C is reproduced by prices as they stood in 2008: the adjusted close, rescaled to"
        " the last close and rounded to cents. This is a vintage of the data and no mistake.",
        "Today's adjusted closes miss POR's moments in the third decimal.",
        slips.PRICES_OF_2008,
    ),
    Finding(
        "P2",
        SLIP,
        "Panel C of Table 1 is reproduced by the excess kurtosis, from which Jarque-Bera then"
        " takes 3 again.",
        "Panels A and B print the kurtosis itself.",
        slips.EXCESS_KURTOSIS,
    ),
    Finding(
        "P3",
        SLIP,
        "The transforms are reproduced by a window that is shifted after it is standardised: the"
        " oldest value is dropped, and the newest entered twice.",
        "It gives Table 2's transformed rows for five stocks, and Panel B's correlation over all"
        " 501 windows.",
        slips.SHIFTED_WINDOW,
    ),
    Finding(
        "P4",
        SLIP,
        "PAAS's transforms are reproduced by its oldest raw return followed by the first 99"
        " standardised ones, with the sum in equation 3 taken as 0.",
        "It gives PAAS's transformed rows of Table 2.",
        slips.RAW_RETURN_IN_WINDOW,
    ),
    Finding(
        "P5",
        SLIP,
        "Manly's log-likelihood is reproduced with 22/7 for pi.",
        "Without it each is 0.02 above the print.",
        slips.PI_AS_22_SEVENTHS,
    ),
    Finding(
        "P6",
        SLIP,
        "The transforms' VaR is reproduced by the exact normal quantile, where the text has 2.33.",
        "It gives KGC's counts under the transforms, and its average VaR to within two cents. The"
        " step is sound in itself, as in P17. The corrected reading undoes it because in Panels A"
        " and C it puts the transforms at another quantile than the normal.",
        slips.EXACT_QUANTILE,
    ),
    Finding(
        "P7",
        SLIP,
        "The counts of Panels A and B are reproduced by the first 369 of the 376 origins, still"
        " divided by 47,000.",
        "The one number of origins serves four stocks and both tables. It was found by search,"
        " and 368 or 370 will not do.",
        slips.LAST_ORIGINS_LEFT_OUT,
    ),
    Finding(
        "P8",
        SLIP,
        "KGC's counts are reproduced by 377 origins, the last a day short. Except for the"
        " historical model, its probabilities and Z statistics still use 369.",
        "That is why KGC's printed probabilities do not follow from its printed counts.",
        slips.EXTRA_ORIGIN,
    ),
    Finding(
        "P9",
        SLIP,
        "The Z statistics of Panels A and B are reproduced by one model's variance, where"
        " equation 8 pools the two.",
        "The audit gets them from the printed counts in the same way. PACL's in Table 4 is pooled.",
        slips.ONE_MODELS_VARIANCE,
    ),
    Finding(
        "P10",
        SLIP,
        "Christoffersen's statistic is reproduced with the count of consecutive exceptions fixed"
        " at 1, or at 2 under the transforms, whatever the data.",
        "The test is on day 125 of each window.",
        slips.FIXED_CONSECUTIVE_COUNT,
    ),
    Finding(
        "P11",
        SLIP,
        "Except under the transforms, that statistic is reproduced with one more day without an"
        " exception in front.",
        "It settles the third and fourth decimals.",
        slips.EXTRA_CALM_DAY,
    ),
    Finding(
        "P12",
        SLIP,
        "The average shortfall is reproduced by the mean excess over VaR on day 125 of each"
        " window alone.",
        "The paper does not define the measure. The corrected tables use every day of the window.",
        slips.SHORTFALL_ON_LAST_DAY,
    ),
    Finding(
        "P13",
        SLIP,
        "Table 4 is reproduced by GARCH fitted to the raw returns newest first, at the local"
        " optimum that is reached from constant variance.",
        "It gives KGC's two columns to about a cent. In the right order, many of PACL's fits"
        " have no long-run variance, and the window's standard deviation stands in.",
        slips.GARCH_NEWEST_FIRST,
    ),
    Finding(
        "P14",
        SLIP,
        "Table 5's Z statistics are reproduced by variances with divisor n.",
        "It settles their last three digits.",
        slips.POPULATION_VARIANCES,
    ),
    Finding(
        "P15",
        SLIP,
        "Table 5's J-H statistics are reproduced by the standard error of N-J.",
        "The audit gets four of the six from the other printed numbers in this way, and a fifth"
        " to within 0.1%. With their own standard error, four would need a negative variance.",
        slips.REUSED_STANDARD_ERROR,
    ),
]

CHOICES = [
    Finding(
        "P16",
        CHOICE,
        "Panels A and B are reproduced by log returns, where the note to Table 1 gives simple"
        " ones.",
        "Panel C is reproduced by simple returns.",
        "log-returns",
    ),
    Finding(
        "P17",
        CHOICE,
        "Panel B's normal VaR is reproduced by the exact quantile, where the text has 2.33.",
        "Panel A's is reproduced by 2.33.",
        "panel-b-quantile",
    ),
    Finding(
        "P18",
        CHOICE,
        "Historical VaR is reproduced by the worst of the window's 100 returns, which is one"
        " reading of the first percentile.",
        "The other reading here interpolates between the two worst.",
        "minimum-as-percentile",
    ),
    Finding(
        "P19",
        CHOICE,
        "The normal model is reproduced by a standard deviation with divisor n.",
        "The text gives that divisor only for the transformed values.",
        "divisor-n",
    ),
    Finding(
        "P20",
        CHOICE,
        "Average capital is reproduced over 441 days, which is what equation 9 allows. The text"
        " says 440, and Table 5's heading 442.",
        "The other reading here has 442 days.",
        "days-of-capital",
    ),
]

MISPRINTS = [
    Finding(
        "P21",
        MISPRINT,
        "Panel C's p-value in Table 1 has a minus sign.",
        "The audit gets the same digits, without the sign, from the printed correlation.",
        cells=[Cells("table1", "C", "p-value")],
    ),
    Finding(
        "P22",
        MISPRINT,
        "After Manly's transform, KGC's skewness and kurtosis cells hold its kurtosis and its"
        " excess kurtosis.",
        "The printed Jarque-Bera statistic follows only if they are read so.",
        cells=[Cells("table2", r"A\.2", "KGC", "Skewness|Kurtosis")],
    ),
    Finding(
        "P23",
        MISPRINT,
        "POR's mean after Manly's transform has a 0 for a 7.",
        "The other six numbers in its row are exact.",
        cells=[Cells("table2", r"C\.2", "POR", "Mean")],
        proof=f"{PROOFS}::test_pors_mean_has_one_wrong_digit",
    ),
    Finding(
        "P24",
        MISPRINT,
        "DUK's three average VaRs in Table 3 appear to be rotated one column to the left, since two"
        " of them match ours in another column. Table 4 repeats the historical one.",
        "The historical and the normal are each matched to a cent in another column. The one"
        " that is left for the transforms, 1166.40, is not reproduced.",
        cells=[
            Cells("table3", row="Average VaR", column="DUK .*"),
            Cells("table4", row="Average VaR", column="DUK JDManly-GARCH"),
        ],
        proof=f"{PROOFS}::test_duk_average_vars_are_rotated",
    ),
    Finding(
        "P25",
        MISPRINT,
        "KGC's J-H statistic in Table 5 has a 2 for an 8.",
        "The other printed numbers give -38.239 under finding P15, and so do the prices.",
        cells=[Cells("table5", row=r"Z \(J-H\)", column="KGC .*")],
    ),
    Finding(
        "P26",
        MISPRINT,
        "Under Table 2, Panel C's t statistic and its correlation have opposite signs.",
        "No number of days up to 600 gives its size either. Which of the two is meant cannot be"
        " told.",
        cells=[Cells("text", row="Panel C t statistic")],
    ),
]

METHODS = [
    Finding(
        "P27",
        METHOD,
        "The Z test of equations 7 and 8 takes the 47,000 trials as independent, though one bad"
        " day is counted in up to 125 windows.",
        "The table z_test_size simulates it, and valid_tests has tests that allow for the overlap.",
        cells=[Cells("table[34]", row="Z .*")],
        effect=_of_the_overlap,
    ),
    Finding(
        "P28",
        METHOD,
        "What the paper calls expected shortfall is the mean excess over VaR, not the mean loss"
        " beyond it.",
        "It is printed below VaR, which ES never is. The table true_shortfall has the usual"
        " measure.",
        cells=[Cells(row="Average shortfall")],
        effect=_of_the_shortfall,
    ),
]

QUESTIONS = [
    Question(
        "PQ1",
        "What is Panel C's historical VaR? The window's minimum fits Panels A and B only. A"
        " minimum that looks ahead comes near the counts but not the averages, so look-ahead is"
        " not established. Other windows, offsets, quantile rules and start dates are ruled out.",
        [Cells(panel="C", column=".* Historical"), Cells(panel="C", row=r"Z \(J-H\)")],
    ),
    Question(
        "PQ2",
        "How is the quantile mapped back for DUK, BPCL and POR? Their fits are right, since"
        " Table 2 is exact, and the gap grows with Manly's parameter. Fixed, lagged, swapped and"
        " the partner's parameters are ruled out, as is leaving out or reordering an inverse. For"
        " DUK, Table 4's averages are likely one column out as well.",
        [
            Cells(column="(DUK|BPCL|POR) JDManly.*"),
            Cells(row=r"Z \(N-J\)", column="(DUK|BPCL|POR) .*"),
            Cells("table4", row="Average VaR", column="DUK .*"),
        ],
    ),
    Question(
        "PQ3",
        "Which GARCH fits did SAS reach for PACL and PAAS? The paper gives no settings. Our eight"
        " searches agree closely with each other and not with the print, so the choice of"
        " optimiser alone does not explain it.",
        [Cells("table4", column="(PACL|PAAS) .*")],
    ),
]

REGISTER = Register(
    [*SLIPS, *CHOICES, *MISPRINTS, *METHODS],
    QUESTIONS,
    outcomes,
    {
        "optimiser": (
            "For every cell of Table 4, the range is the least and the greatest value over eight"
            " searches of the same likelihood: four starting points, each under SLSQP and"
            " L-BFGS-B."
        )
    },
)
