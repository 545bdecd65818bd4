"""Final threshold networks, laid out."""

from drawing.layout import drawings
from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import write_tables


def main(job: Job) -> None:
    nodes, links = drawings(ensembles(job, "networks"), "threshold")
    write_tables(job, nodes=nodes, links=links)
