from tailvar.pipeline.steps.figures import write_figures
from tailvar.studies.samanta.figures import FIGURES

write_figures(snakemake, FIGURES)
