from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.li.claims import claims

review_paper(snakemake, claims)
