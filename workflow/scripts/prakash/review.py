from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.prakash.claims import claims

review_paper(snakemake, claims)
