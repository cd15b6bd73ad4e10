from tailvar.pipeline.job import run

run(snakemake)
