from tailvar.pipeline.steps.page import write_page
from tailvar.studies.survey.advice import advice

write_page(snakemake, advice)
