"""Every table of this study, by the name of its file."""

from tailvar.papers.prakash.evidence import additivity, valid_tests, z_test_size
from tailvar.papers.prakash.printed import table1, table2, table3, table4, table5, text
from tailvar.papers.prakash.supplements import (
    flags,
    leads,
    normality,
    table4_readings,
    true_shortfall,
)

__all__ = [
    "additivity", "flags", "leads", "normality", "table1", "table2", "table3", "table4",
    "table4_readings", "table5", "text", "true_shortfall", "valid_tests", "z_test_size",
]  # fmt: skip
