"""Every table of this study, by the name of its file."""

from tailvar.papers.bohdalova.distributions import (
    goodness_of_fit,
    t_mixture,
    table1,
    table1_corrected,
    table2,
    table3,
)
from tailvar.papers.bohdalova.risk import equation5, table4, table4_corrected, table4_errors, text

__all__ = [
    "equation5", "goodness_of_fit", "t_mixture", "table1", "table1_corrected", "table2", "table3",
    "table4", "table4_corrected", "table4_errors", "text",
]  # fmt: skip
