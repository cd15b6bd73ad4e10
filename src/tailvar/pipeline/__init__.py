"""What the Snakefile needs: the config, the plan of files, and the steps that rules run."""
