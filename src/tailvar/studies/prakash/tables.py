"""Every table of this study. Each is written to the file of its function's name."""

from tailvar.studies.prakash import corrected_tables, evidence, further_tables, paper_tables, size

TABLES = (
    paper_tables.table1,
    paper_tables.table2,
    paper_tables.table3,
    paper_tables.table4,
    paper_tables.table5,
    paper_tables.text,
    corrected_tables.table1_corrected,
    corrected_tables.table2_corrected,
    corrected_tables.table3_corrected,
    corrected_tables.table4_corrected,
    corrected_tables.table5_corrected,
    corrected_tables.text_corrected,
    further_tables.normality,
    further_tables.true_shortfall,
    further_tables.flags,
    further_tables.table4_readings,
    evidence.valid_tests,
    size.z_test_size,
    evidence.additivity,
)
