from tailvar.pipeline.steps.page import write_page
from tailvar.studies.comparison.advice import advice

write_page(snakemake, advice)
