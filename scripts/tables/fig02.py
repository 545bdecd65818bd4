"""The median shape of many final threshold networks, and a typical network laid out for each F."""

from typing import Any

import numpy as np

from acquaintance_pipeline.drawing.layout import (
    Drawing,
    drawing,
    stacked,
    stored_network,
    with_forces,
)
from acquaintance_pipeline.estimators.errors import bootstrap, columns
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables
from acquaintance_pipeline.records.shape import shape

_BY_FORCES = slice(1, 3)  # the panels in which the paper sees a few communities


def typical_drawing(point: Ensemble, medians: dict[str, Any]) -> Drawing:
    """The realization nearest the medians: first in its number of modules, then in its density."""

    def distance(candidate: tuple[Any, np.ndarray]) -> list[float]:
        own = shape(*candidate)
        return [abs(own[key] - medians[key]) for key in ("modules", "density")]

    typical = min(map(stored_network, point.records), key=distance)
    return drawing(*typical, threshold=point["threshold"])


def main(job: Job) -> None:
    rows = []
    for point in ensembles(job, "shapes"):
        row = {"n": point["n"], "threshold": point["threshold"], "realizations": len(point.records)}
        for key in point.records[0]:
            row |= columns(key, bootstrap(job, np.median, point.column(key)))
        rows.append(row)
    medians = {row["threshold"]: row for row in rows}
    points = ensembles(job, "networks")
    drawings = [typical_drawing(point, medians[point["threshold"]]) for point in points]
    drawings[_BY_FORCES] = map(with_forces, drawings[_BY_FORCES])
    nodes, links = stacked(drawings)
    write_tables(job, nodes=nodes, links=links, shape=rows)


if __name__ == "__main__":
    run_job(main)
