from tailvar.pipeline.steps.quality import write_quality

write_quality(snakemake)
