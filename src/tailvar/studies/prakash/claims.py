"""The conclusions of Prakash, Sangwan and Singh."""

from collections.abc import Iterator

import pandas as pd

from tailvar.ledger.claim import (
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
from tailvar.studies.prakash.outcomes import CHI_SQUARE_AT_ONE_PER_CENT
from tailvar.studies.prakash.size import SHARED_WINDOW


def _fewer_exceptions(tests: pd.DataFrame, case: str, section: str) -> Claim:
    liquid = tests[tests["Market"] == "liquid"]
    design = (liquid["Paper's design Fewer"] > 0) & (liquid["Paper's design p-value"] < 0.05)
    next_day = (liquid["Next day JDManly"] < liquid["Next day Normal"]) & (
        liquid["Next day p-value"] < 0.05
    )
    fewer, bootstrap = liquid["Paper's design Fewer"] > 0, liquid["Paper's design p-value"]
    significant = design | next_day
    return Claim(
        "In the paper's sample of liquid stocks, the transforms give significantly fewer"
        f" exceptions than the normal, {case}.",
        "Holds if either valid test finds fewer at 5% for every liquid stock. Fails if they give no"
        " fewer for any. Otherwise it is inconclusive, since so few exceptions give the tests"
        " little power.",
        f"In the paper's design they give fewer for {fewer.sum()} of {len(liquid)} stocks, with"
        f" block-bootstrap p-values of {span(bootstrap, '.2f')}. One day ahead they give"
        f" {liquid['Next day JDManly'].sum():.0f} against {liquid['Next day Normal'].sum():.0f},"
        f" with p-values of {span(liquid['Next day p-value'], '.2f')}. Significant for:"
        f" {listing(liquid.index[significant])}. The race on later prices repeats the test on"
        " longer samples, beside a placebo.",
        INCONCLUSIVE if fewer.any() and not significant.all() else all_or_none(significant),
        section,
    )


def _lies_between(tables: Tables, markets: pd.Series) -> Claim:
    def between(table: str, row: str, stock: str) -> bool:
        values = tables[table].stacked().xs(row, level="row").max()
        ends = sorted(values[f"{stock} {model}"] for model in ("Normal", "Historical"))
        return bool(ends[0] <= values[f"{stock} JDManly"] <= ends[1])

    both = pd.Series(
        {
            s: between("table3_corrected", "Average VaR", s)
            and between("table5_corrected", "Average MCR", s)
            for s in markets.index
        }
    )
    liquid = both[markets == "liquid"]
    return Claim(
        "For liquid stocks, the transforms' VaR and capital lie between the normal and the"
        " historical.",
        "Holds if both averages do for every liquid stock; fails if for none.",
        f"Both do for {liquid.sum()} of {len(liquid)} liquid stocks, and for "
        f"{both.sum() - liquid.sum()} of {len(both) - len(liquid)} illiquid ones.",
        all_or_none(liquid),
        "1 and 8",
    )


def _not_for_illiquid(tests: pd.DataFrame) -> Claim:
    fewer = tests.loc[tests["Market"] == "illiquid", "Paper's design Fewer"]
    return Claim(
        "For illiquid stocks, the transforms give more exceptions than the normal.",
        "Holds if they do for every illiquid stock, without GARCH; fails if for none.",
        f"They give more for: {listing(fewer.index[fewer < 0])}. They do not for:"
        f" {listing(fewer.index[fewer >= 0])}.",
        all_or_none(fewer < 0),
        "1 and 6",
    )


def _independent(tables: Tables) -> Claim:
    ratios = tables["table3_corrected"].stacked().xs("Christoffersen LR", level="row").max()
    rejected = ratios[ratios > CHI_SQUARE_AT_ONE_PER_CENT].sort_index()
    return Claim(
        "Christoffersen's test does not reject independence for any of the three models.",
        "Holds if no statistic of Table 3 is above the paper's cut-off of 6.63; fails otherwise.",
        f"{len(rejected)} of {len(ratios)} are above it:"
        f" {listing(f'{name} ({ratio:.2f})' for name, ratio in rejected.items())}. Chance alone"
        f" would put {0.01 * len(ratios):.1f} there.",
        every([rejected.empty]),
        "1",
    )


def claims(tables: Tables, printed: PrintedValues) -> Iterator[Claim]:
    shares = tables["normality"].panel()
    yield Claim(
        "The two transforms restore normality.",
        "Holds if Jarque-Bera then rejects in at most 5% of windows for every stock; fails if for"
        " none.",
        f"It rejects in {span(shares['Raw'], unit='%')} of raw windows and in "
        f"{span(shares['Transformed'], unit='%')} after the transforms. The test looks only at "
        "the two moments that the transforms were fitted to remove, on the same returns.",
        all_or_none(shares["Transformed"] <= 5),
        "5",
        by_construction=True,
    )
    yield Claim(
        "Normality is rejected in more than 30% of the rolling windows (footnote 8).",
        "Holds if that is so at 5% for every stock, and fails otherwise.",
        f"The shares are {span(shares['Raw'], unit='%')}.",
        every(shares["Raw"] > 30),
        "5",
    )
    sizes = tables["z_test_size"].panel()["Nominal 1%"]
    z_test, exact_test = sizes["Overlapping Z test"], sizes["Next-day McNemar test"]
    yield Claim(
        "The Z test on the overlapping trials is a test at the 1% level.",
        "Holds if it separates two equally good models in at most 2% of simulations, and fails"
        " otherwise.",
        f"It does so in {z_test:.1f}%, because each day is counted many times. The exact "
        f"test on next-day exceptions does so in {exact_test:.1f}%. With the paper's own two models"
        f" on one window, the Z test rejects their true gap in {sizes[SHARED_WINDOW]:.1f}%.",
        every([z_test <= 2]),
        "6",
        OUR_CHECK,
    )
    tests = tables["valid_tests"]
    yield _fewer_exceptions(tests.panel("Without GARCH"), "without GARCH", "6 and 9")
    yield _fewer_exceptions(tests.panel("With GARCH"), "with GARCH", "7 and 9")
    yield _not_for_illiquid(tests.panel("Without GARCH"))
    yield _independent(tables)
    yield _lies_between(tables, tests.panel("With GARCH")["Market"])
    sums = tables["additivity"].panel()
    yield Claim(
        "The VaR of two uncorrelated positions is the sum of their VaRs.",
        "Holds if the sum is within 10% of the portfolio's VaR in every case; fails if in none.",
        f"The sum is {span(sums['Sum / portfolio'], '.2f')} times the portfolio's VaR. The root of"
        f" the summed squares is {span(sums['Root sum of squares'] / sums['Portfolio'], '.2f')}"
        " times it.",
        all_or_none((sums["Sum / portfolio"] - 1).abs() <= 0.1),
        "5",
    )
