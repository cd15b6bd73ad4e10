"""The printed tables with each slip off, on other feeds, and within their sampling error."""

from dataclasses import replace

import pandas as pd
from scipy import stats

from tailvar.exhibits.readings import Range, Readings
from tailvar.exhibits.table import Cell, cell_values, make_table
from tailvar.studies.bohdalova.paper_tables import table1, table2, table3, table4, text
from tailvar.studies.bohdalova.risk import Position, table4_panels
from tailvar.studies.readings import readings_of, spread, values_of
from tailvar.studies.study import Study, each_slip_off

PRINTED = (table1, table2, table3, table4, text)
DRAWS, COVERAGE = 10_000, 0.99
SATURDAY, SUNDAY = 5, 6


def sampling_ranges(study: Study) -> dict[Cell, Range]:
    """The k-th lowest of n draws is the quantile at a Beta(k, n + 1 - k) probability."""

    def end(chance: float) -> dict[Cell, float]:
        def var(position: Position) -> float:
            rank = round(DRAWS * (1 - position.level))
            probability = stats.beta.ppf(chance, rank, DRAWS + 1 - rank)
            return position.from_quantile(position.fitted.quantile(probability)[0])

        return cell_values({"table4": make_table("", table4_panels(study, {"Monte Carlo": var}))})

    return spread("simulation", [end((1 - COVERAGE) / 2), end((1 + COVERAGE) / 2)])


def _calendars(prices: pd.Series) -> list[pd.Series]:
    """The feed's own days; its weekdays alone; and Sunday to Friday, with gaps carried forward."""
    filled = prices.asfreq("D").ffill()
    weekdays = ~pd.DatetimeIndex(prices.index).day_of_week.isin([SATURDAY, SUNDAY])
    return [
        prices,
        prices[weekdays],
        filled[pd.DatetimeIndex(filled.index).day_of_week != SATURDAY],
    ]


def scenarios(study: Study) -> list[dict[str, pd.Series]]:
    """Each feed of a series that has several, ours among them, on three calendars."""
    feeds = [pair for others in study.companions.values() for pair in others.items()]
    feeds += [(name, study.prices[name]) for name in dict(feeds)]
    return [{**study.prices, name: days} for name, feed in feeds for days in _calendars(feed)]


def readings(study: Study) -> Readings:
    on_others = (values_of(PRINTED, replace(study, prices=each)) for each in scenarios(study))
    ranges = spread("vendor", on_others) | sampling_ranges(study)
    return readings_of(PRINTED, study, each_slip_off(study.settings), ranges)
