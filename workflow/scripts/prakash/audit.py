from tailvar.pipeline.steps.review import audit_print
from tailvar.studies.prakash.audit import checks

audit_print(snakemake, checks)
