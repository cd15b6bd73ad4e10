from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.prakash.claims import claims
from tailvar.studies.prakash.findings import REGISTER

review_paper(snakemake, claims, REGISTER)
