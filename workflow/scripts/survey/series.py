from tailvar.pipeline.steps.tables import write_rows
from tailvar.studies.survey.standings import by_series

write_rows(snakemake, by_series)
