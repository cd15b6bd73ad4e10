from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.bohdalova.claims import claims

review_paper(snakemake, claims)
