# Snakemake reads this on every run.
cores: all
# Code and parameters reach Snakemake through file names and stamps (docs/pipeline.md). Its own
# triggers would only add reruns, such as after moving the project.
rerun-triggers: mtime
rerun-incomplete: true
show-failed-logs: true
scheduler: greedy
