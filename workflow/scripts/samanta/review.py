from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.samanta.claims import claims

review_paper(snakemake, claims)
