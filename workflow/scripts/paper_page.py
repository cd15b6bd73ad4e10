from tailvar.pipeline.steps.page import write_paper_page

write_paper_page(snakemake)
