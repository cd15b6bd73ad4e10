from tailvar.pipeline.steps.report import write_report

write_report(snakemake)
