from tailvar.pipeline.steps.review import audit_print
from tailvar.studies.bohdalova.audit import checks

audit_print(snakemake, checks)
