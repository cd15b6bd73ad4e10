from tailvar.pipeline.steps.entrants import enter_series

enter_series(snakemake)
