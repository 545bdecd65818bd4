"""The fits of the user's own networks, a row for each branch."""

from acquaintance.errors import ParameterError
from support.cached import ensembles
from support.fits import fit_rows
from support.job import Job, run
from support.tables import write_tables


def main(job: Job) -> None:
    fits = ensembles(job, "fits")
    if not fits:
        raise ParameterError(
            "there is nothing to fit: list your files under networks in config.yaml"
        )
    write_tables(job, fit_rows(fits, "file"))


run(main)
