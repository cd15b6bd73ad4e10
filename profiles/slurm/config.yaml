# snakemake --profile profiles/slurm, with the plugin that docs/cluster.md names.
executor: slurm
jobs: 200
local-cores: 2
latency-wait: 60
default-resources:
  runtime: 30
  # slurm_account: my-account
  # slurm_partition: my-partition
