from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.bohdalova.claims import claims
from tailvar.studies.bohdalova.findings import REGISTER

review_paper(snakemake, claims, REGISTER)
