from tailvar.pipeline.steps.fetch import fetch_pinned

fetch_pinned(snakemake)
