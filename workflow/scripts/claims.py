from tailvar.pipeline.steps.ledger import write_claims

write_claims(snakemake)
