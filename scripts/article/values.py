"""Write every number that the article may quote, under its name."""

import json

from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.quoting.values import named_values


def main(job: Job) -> None:
    with whole_file(job.outputs["named"]) as path:
        path.write_text(json.dumps(named_values(job.input_files), indent=1), "utf-8")


if __name__ == "__main__":
    run_job(main)
