"""The printed tables with the slip off."""

from tailvar.exhibits.readings import Readings
from tailvar.studies.readings import readings_of
from tailvar.studies.samanta.paper_tables import table1, table2, table3, table4, table5, text
from tailvar.studies.study import Study, each_slip_off

PRINTED = (table1, table2, table3, table4, table5, text)


def readings(study: Study) -> Readings:
    return readings_of(PRINTED, study, each_slip_off(study.settings), ranges={})
