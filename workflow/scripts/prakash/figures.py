from tailvar.pipeline.steps.figures import write_figures
from tailvar.studies.prakash.figures import FIGURES

write_figures(snakemake, FIGURES)
