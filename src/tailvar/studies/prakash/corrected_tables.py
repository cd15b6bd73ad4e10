"""Tables 1 to 5 and the text's results with every slip off. The verdicts rest on these."""

from tailvar.exhibits.table import Table
from tailvar.studies.prakash import paper_tables
from tailvar.studies.readings import corrected
from tailvar.studies.study import Study

BESIDE = "The tables valid_tests and true_shortfall have a valid test and the usual ES."


def table1_corrected(study: Study) -> Table:
    return corrected(paper_tables.table1, study)


def table2_corrected(study: Study) -> Table:
    return corrected(paper_tables.table2, study)


def table3_corrected(study: Study) -> Table:
    return corrected(paper_tables.table3, study, BESIDE)


def table4_corrected(study: Study) -> Table:
    return corrected(paper_tables.table4, study, BESIDE)


def table5_corrected(study: Study) -> Table:
    return corrected(paper_tables.table5, study)


def text_corrected(study: Study) -> Table:
    return corrected(paper_tables.text, study)
