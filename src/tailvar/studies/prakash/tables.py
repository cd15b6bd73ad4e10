"""Every table of this study. Each is written to the file of its function's name."""

from tailvar.studies.prakash import evidence, further_tables, paper_tables

TABLES = (
    paper_tables.table1,
    paper_tables.table2,
    paper_tables.table3,
    paper_tables.table4,
    paper_tables.table5,
    paper_tables.text,
    further_tables.normality,
    further_tables.true_shortfall,
    further_tables.flags,
    further_tables.table4_readings,
    further_tables.leads,
    evidence.valid_tests,
    evidence.z_test_size,
    evidence.additivity,
)
