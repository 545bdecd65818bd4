"""Mean degree against F, and F_c against N."""

from acquaintance_pipeline.estimators.transition import transition_tables
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    degree, critical = transition_tables(job, ensembles(job, "degrees"))
    write_tables(job, degree=degree, critical=critical)


if __name__ == "__main__":
    run_job(main)
