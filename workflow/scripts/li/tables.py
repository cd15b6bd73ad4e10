from tailvar.pipeline.steps.tables import write_tables
from tailvar.studies.li.readings import readings
from tailvar.studies.li.tables import TABLES

write_tables(snakemake, TABLES, readings)
