from tailvar.pipeline.steps.summary import write_summary

write_summary(snakemake)
