from tailvar.pipeline.steps.ledger import write_ledger

write_ledger(snakemake)
