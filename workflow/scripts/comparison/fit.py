from tailvar.pipeline.steps.fit import fit_series
from tailvar.studies.comparison.fit import fit

fit_series(snakemake, fit)
