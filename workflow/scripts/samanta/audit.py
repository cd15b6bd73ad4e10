from tailvar.pipeline.steps.review import audit_print
from tailvar.studies.samanta.audit import checks

audit_print(snakemake, checks)
