from tailvar.pipeline.steps.tables import write_tables
from tailvar.studies.bohdalova.readings import readings
from tailvar.studies.bohdalova.tables import TABLES

write_tables(snakemake, TABLES, readings)
