from tailvar.pipeline.steps.article import write_article

write_article(snakemake)
