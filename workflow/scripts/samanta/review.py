from tailvar.pipeline.steps.review import review_paper
from tailvar.studies.samanta.claims import claims
from tailvar.studies.samanta.findings import REGISTER
from tailvar.studies.samanta.luck import luck

review_paper(snakemake, claims, REGISTER, [luck])
