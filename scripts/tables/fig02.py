"""Final threshold networks laid out, and the median shape of many more."""

import numpy as np

from drawing.layout import drawings
from estimators.errors import bootstrap, columns
from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import write_tables


def main(job: Job) -> None:
    rows = []
    for point in ensembles(job, "shapes"):
        row = {"n": point["n"], "threshold": point["threshold"], "realizations": len(point.records)}
        for key in point.records[0]:
            row |= columns(key, bootstrap(job, np.median, point.column(key)))
        rows.append(row)
    nodes, links = drawings(ensembles(job, "networks"), "threshold")
    write_tables(job, nodes=nodes, links=links, shape=rows)
