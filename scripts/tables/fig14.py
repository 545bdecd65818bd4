"""The schools' fits, a row for each branch."""

from support.cached import ensembles
from support.fits import fit_rows
from support.job import Job, run
from support.tables import write_tables


def main(job: Job) -> None:
    write_tables(job, fit_rows(ensembles(job, "fits"), "school"))


run(main)
