from tailvar.pipeline.steps.ledger import write_audit

write_audit(snakemake)
