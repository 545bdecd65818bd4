"""Networks of the rate model, laid out."""

from support.cached import ensembles
from support.drawings import drawings
from support.job import Job, run
from support.tables import write_tables


def main(job: Job) -> None:
    write_tables(job, *drawings(ensembles(job, "networks"), "rate"))


run(main)
