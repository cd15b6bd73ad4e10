from tailvar.pipeline.steps.notebook import execute_notebook

execute_notebook(snakemake)
