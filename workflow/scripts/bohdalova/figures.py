from tailvar.pipeline.steps.figures import write_figures
from tailvar.studies.bohdalova.figures import FIGURES

write_figures(snakemake, FIGURES)
