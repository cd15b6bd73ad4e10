from tailvar.pipeline.steps.review import audit_print
from tailvar.studies.li.audit import checks

audit_print(snakemake, checks)
