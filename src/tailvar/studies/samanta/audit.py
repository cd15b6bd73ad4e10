"""The arithmetic of Samanta, Jana, Hait and Kumar."""

from collections.abc import Iterator
from functools import partial

from scipy.special import chdtrc

from tailvar.backtest.coverage import hits_from_count, kupiec
from tailvar.exhibits.table import Cell
from tailvar.ledger.check import Check
from tailvar.ledger.printed import PrintedValues
from tailvar.models.moments import Moments

RETURNS, WINDOW, PROBABILITY = 746, 300, 0.01
DAYS = RETURNS - WINDOW


def kupiec_statistic(count: float) -> float:
    return kupiec(hits_from_count(int(count), DAYS), PROBABILITY).statistic


def _table1(bond: str) -> Iterator[Check]:
    def cell(column: str) -> Cell:
        return Cell("table1", "", bond, column)

    skewness, kurtosis = cell("Skewness Chi-square"), cell("Excess kurtosis Chi-square")
    yield Check(
        skewness,
        "n b1^2 / 6",
        [cell("Skewness Measure")],
        lambda b: Moments(RETURNS, 0, 1, b, 0).skewness_statistic,
    )
    yield Check(
        kurtosis,
        "n b2^2 / 24",
        [cell("Excess kurtosis Measure")],
        lambda b: Moments(RETURNS, 0, 1, 0, b).kurtosis_statistic,
    )
    yield Check(
        cell("Jarque-Bera Chi-square"),
        "The sum of the two",
        [skewness, kurtosis],
        lambda a, b: a + b,
    )
    for test, degrees in (("Skewness", 1), ("Excess kurtosis", 1), ("Jarque-Bera", 2)):
        statistic = [cell(f"{test} Chi-square")]
        yield Check(
            cell(f"{test} p-value"), "The chi-square p-value", statistic, partial(chdtrc, degrees)
        )


def _kupiec_checks(count: Cell) -> Iterator[Check]:
    def cell(column: str, exhibit: str = "table4") -> Cell:
        return count._replace(exhibit=exhibit, column=count.column.replace("Number", column))

    for exhibit in ("table3", "table4"):
        yield Check(
            cell("Per cent", exhibit), "The count over 446 days", [count], lambda x: 100 * x / DAYS
        )
    yield Check(cell("LR"), "Kupiec's statistic from the count", [count], kupiec_statistic)
    one = "The p-value from the count, on the one degree of freedom that the text states,"
    yield Check(cell("p-value"), one, [count], lambda x: chdtrc(1, kupiec_statistic(x)))
    two = "The p-value from the count, on two degrees of freedom,"
    yield Check(cell("p-value"), two, [count], lambda x: chdtrc(2, kupiec_statistic(x)), ())


def checks(printed: PrintedValues) -> Iterator[Check]:
    for bond in dict.fromkeys(cell.row for cell in printed if cell.exhibit == "table1"):
        yield from _table1(bond)
    for cell in printed:
        if cell.column.endswith("Number"):
            yield from _kupiec_checks(cell)
    days = Cell("text", "", "Backtest days", "Value")
    yield Check(days, "746 returns less a window of 300", [], lambda: DAYS)
