from tailvar.pipeline.steps.fetch import download_series

download_series(snakemake)
