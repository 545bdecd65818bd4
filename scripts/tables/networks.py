"""The fits of the user's own networks, a row for each branch."""

from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables
from acquaintance_pipeline.records.fits import fit_rows


def main(job: Job) -> None:
    write_tables(job, fits=fit_rows(ensembles(job, "fits"), "file"))


if __name__ == "__main__":
    run_job(main)
