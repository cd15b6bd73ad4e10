from tailvar.pipeline.steps.tables import write_tables
from tailvar.studies.samanta.readings import readings
from tailvar.studies.samanta.tables import TABLES

write_tables(snakemake, TABLES, readings)
