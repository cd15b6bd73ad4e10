from tailvar.pipeline.steps.fit import fit_series
from tailvar.studies.prakash.fit import fit

fit_series(snakemake, fit)
