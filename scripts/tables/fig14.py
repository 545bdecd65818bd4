"""The schools' fits, a row for each branch."""

from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import write_tables
from records.fits import fit_rows


def main(job: Job) -> None:
    write_tables(job, fits=fit_rows(ensembles(job, "fits"), "school"))
