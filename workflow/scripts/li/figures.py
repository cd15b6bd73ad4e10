from tailvar.pipeline.steps.figures import write_figures
from tailvar.studies.li.figures import FIGURES

write_figures(snakemake, FIGURES)
