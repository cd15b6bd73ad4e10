from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.li.claims import claims
from tailvar.studies.li.findings import REGISTER

review_paper(snakemake, claims, REGISTER)
