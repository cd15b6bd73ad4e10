from tailvar.pipeline.steps.tables import write_tables
from tailvar.studies.comparison.tables import TABLES

write_tables(snakemake, TABLES)
