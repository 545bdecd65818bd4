"""F_c, and figure 12's C and Q, under each criterion."""

import numpy as np

from support.cached import ensembles
from support.errors import columns, mean
from support.job import Job, run
from support.tables import write_tables
from support.transition import transition_tables


def main(job: Job) -> None:
    measures = []
    for point in ensembles(job, "measures"):
        reached = np.isfinite(point.column("clustering"))
        row = {key: point[key] for key in ("criterion", "cutoff", "threshold")}
        row |= {"realizations": len(reached), "reached": reached.sum()}
        for key in ("clustering", "modularity"):
            row |= columns(key, mean(point.column(key)[reached]))
        measures.append(row)
    write_tables(job, *transition_tables(job, ensembles(job, "degrees")), measures)


run(main)
