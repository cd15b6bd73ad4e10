"""Every table of this study. Each is written to the file of its function's name."""

from tailvar.studies.samanta import further_tables, paper_tables

TABLES = (
    paper_tables.table1,
    paper_tables.table2,
    paper_tables.table3,
    paper_tables.table4,
    paper_tables.table5,
    paper_tables.text,
    further_tables.table4_corrected,
    further_tables.placebo,
    further_tables.christoffersen,
    further_tables.losses,
    further_tables.basel,
    further_tables.horizons,
    further_tables.hill_threshold,
)
