from tailvar.pipeline.steps.clean import clean_series

clean_series(snakemake)
