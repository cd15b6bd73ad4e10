from tailvar.pipeline.steps.tables import write_tables
from tailvar.studies.prakash.readings import readings
from tailvar.studies.prakash.tables import TABLES

write_tables(snakemake, TABLES, readings)
