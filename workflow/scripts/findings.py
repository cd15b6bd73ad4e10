from tailvar.pipeline.steps.ledger import write_findings

write_findings(snakemake)
