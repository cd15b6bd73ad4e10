# Snakemake applies this on every run. It lets a killed run be started again as it is:
# half-written files are rebuilt, and the Snakefile holds a lock that dies with the process.
rerun-incomplete: true
nolock: true
