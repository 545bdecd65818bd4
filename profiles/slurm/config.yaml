# snakemake figures/all --profile profiles/slurm; see docs/cluster.md.
executor: slurm
jobs: 200
retries: 2  # each retry asks for more memory and time
latency-wait: 60
slurm-status-command: squeue  # works with or without accounting
slurm-init-seconds-before-status-checks: 10
