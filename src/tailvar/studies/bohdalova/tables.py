"""Every table of this study. Each is written to the file of its function's name."""

from tailvar.studies.bohdalova import further_tables, paper_tables

TABLES = (
    paper_tables.table1,
    paper_tables.table2,
    paper_tables.table3,
    paper_tables.table4,
    paper_tables.text,
    further_tables.table1_corrected,
    further_tables.table2_corrected,
    further_tables.table4_corrected,
    further_tables.goodness_of_fit,
    further_tables.t_mixture,
    further_tables.table4_errors,
    further_tables.horizon_rules,
    further_tables.actual_losses,
    further_tables.equation5,
)
