"""Final threshold networks laid out, and the shape of a typical one."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from acquaintance.network import Network
from drawing.layout import drawings
from estimators.errors import bootstrap, columns
from jobs.cached import ensembles
from jobs.job import Job
from jobs.stored import Record
from jobs.tables import write_tables


def shape(record: Record) -> dict[str, float]:
    """The clustering, and the density and the number of communities of the largest cluster."""
    labels = np.array(record["labels"])
    network = Network(len(labels), np.array(record["edges"], np.int32).reshape(-1, 2))
    clusters = connected_components(network.to_scipy(), directed=False)[1]
    core = clusters == np.bincount(clusters).argmax()
    return {
        "clustering": record["clustering"],
        "density": network.degrees()[core].mean() / (core.sum() - 1),
        "modules": len(np.unique(labels[core])),
    }


def main(job: Job) -> None:
    points, rows = ensembles(job, "networks"), []
    for point in points:
        shapes = list(map(shape, point.records))
        rows.append({"n": point["n"], "threshold": point["threshold"], "realizations": len(shapes)})
        for key in shapes[0]:
            rows[-1] |= columns(key, bootstrap(job, np.median, np.array([s[key] for s in shapes])))
    nodes, links = drawings(points, "threshold")
    write_tables(job, nodes=nodes, links=links, shape=rows)
