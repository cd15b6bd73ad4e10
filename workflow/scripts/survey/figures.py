from tailvar.pipeline.steps.figures import write_figures
from tailvar.studies.survey.figures import FIGURES

write_figures(snakemake, FIGURES)
