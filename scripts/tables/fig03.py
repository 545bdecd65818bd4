"""Mean degree against F, and F_c against N."""

from support.cached import ensembles
from support.job import Job, run
from support.tables import write_tables
from support.transition import transition_tables


def main(job: Job) -> None:
    write_tables(job, *transition_tables(job, ensembles(job, "degrees")))


run(main)
