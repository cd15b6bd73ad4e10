"""The printed tables with the band solved on both sides, and on other vendors' prices."""

from dataclasses import replace
from functools import reduce

import pandas as pd

from tailvar.data.cleaning import splice_by_returns
from tailvar.exhibits.readings import Readings
from tailvar.exhibits.table import Values
from tailvar.studies.li.bands import BOTH_SIDES, EQUATION_3
from tailvar.studies.li.further_tables import table2_corrected, table3_corrected
from tailvar.studies.li.paper_tables import table1, table2, table3, text
from tailvar.studies.readings import spread, values_of
from tailvar.studies.study import Study

PRINTED = (table1, table2, table3, text)


def _on_both_sides(study: Study) -> Values:
    """The printed tables, with the corrected tables' totals in place of equation 3's."""
    values = values_of(PRINTED, study)
    solved = values_of([table2_corrected, table3_corrected], study)
    for cell in [cell for cell in values if cell.row == EQUATION_3]:
        source = cell._replace(exhibit=f"{cell.exhibit}_corrected", row=f"{BOTH_SIDES}, total")
        values[cell] = solved[source]
    return values


def _extended(own: pd.Series, other: pd.Series) -> pd.Series:
    """The other vendor's prices, with ours before they begin and after they end."""
    shared = own.index.intersection(other.index)
    first, last = shared[0], shared[-1]
    return splice_by_returns([own[:first], other[first:last], own[last:]])


def scenarios(study: Study) -> list[dict[str, pd.Series]]:
    """Each vendor on three calendars. A currency that a vendor lacks keeps our series."""
    own = {name: study.prices[name] for name in study.settings["series"]}
    vendors = [own] + [
        own | {name: _extended(own[name], prices) for name, prices in others.items()}
        for others in study.companions.values()
    ]
    calendars = {name: [vendor[name].index for vendor in vendors] for name in own}
    shared = {name: reduce(pd.Index.intersection, days) for name, days in calendars.items()}
    found = []
    for vendor in vendors:
        found.append(vendor)
        found.append({name: prices[shared[name]] for name, prices in vendor.items()})
        found.append({name: prices.asfreq("B", "ffill") for name, prices in vendor.items()})
    return found


def readings(study: Study) -> Readings:
    on_others = (values_of(PRINTED, replace(study, prices=each)) for each in scenarios(study))
    corrected = _on_both_sides(study)
    not_rescaled = replace(study, settings={**study.settings, "rescale_ewma": False})
    switched = {"one-side": corrected, "rescaled-twice": values_of(PRINTED, not_rescaled)}
    return Readings(corrected, switched, spread("vendor", on_others))
