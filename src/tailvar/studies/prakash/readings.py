"""The printed tables with each slip off, and Table 4's spread over the optimisers."""

from dataclasses import replace

from tailvar.exhibits.readings import Readings
from tailvar.studies.prakash.paper_tables import table1, table2, table3, table4, table5, text
from tailvar.studies.prakash.switches import garch_searches, switches
from tailvar.studies.readings import readings_of, spread, values_of
from tailvar.studies.study import Study

PRINTED = (table1, table2, table3, table4, table5, text)


def readings(study: Study) -> Readings:
    searches = [replace(study, settings=each) for each in garch_searches(study.settings)]
    ranges = spread("optimiser", (values_of([table4], each) for each in searches))
    return readings_of(PRINTED, study, switches(study.settings), ranges)
