from tailvar.pipeline.steps.tables import write_tables
from tailvar.studies.survey.tables import TABLES

write_tables(snakemake, TABLES)
