from tailvar.pipeline.steps.entrants import join_series

join_series(snakemake)
