"""Hold a fit's statements against fresh networks. The fit's other benchmarks share this."""

import math
from pathlib import Path

import numpy as np
import pandas as pd

from acquaintance import describe, soft_cutoff_network
from acquaintance.errors import UnreachableError
from acquaintance.fitting.region import CLOSE
from acquaintance.fitting.result import Fit
from acquaintance.measures.description import Description
from acquaintance.seeds import Seed, derive

Point = tuple[float, ...]  # k* and F
PATIENT_STEPS_PER_LINK = 1000  # a slower run counts as not reaching L links
SCHOOLS = (
    *("Caltech36", "Reed98", "Haverford76", "Simmons81", "Swarthmore42", "Amherst41"),
    *("Bowdoin47", "USFCA72", "Colgate88", "Mich67", "UCSC68", "BC17"),
)


def school(name: str) -> Description:
    """A Facebook100 school's measures, from the aggregates in data/."""
    table = pd.read_csv(Path(__file__).parents[1] / "data/facebook_schools.csv", index_col="school")
    row = table.loc[name]
    return Description(
        int(row["nodes"]), int(row["links"]), row["clustering"], row["modularity"], 0
    )


def gap(data: Description, point: Point, seed: Seed, criterion: str) -> np.ndarray:
    """One fresh network's C and Q less the data's, or infinity if it does not reach L."""
    steps = PATIENT_STEPS_PER_LINK * max(data.links, 3000)
    try:
        network = soft_cutoff_network(
            data.nodes, data.links, point[0], point[1], seed, criterion=criterion, max_steps=steps
        )
    except UnreachableError:
        return np.full(2, math.inf)
    model = describe(network, seed)
    return np.array([model.clustering - data.clustering, model.modularity - data.modularity])


def distance(
    data: Description, point: Point, runs: int, seed: Seed, criterion: str
) -> tuple[float, float]:
    """The distance of the model's mean (C, Q) from the data's, and its standard error."""
    gaps = np.array([gap(data, point, derive(seed, point, run), criterion) for run in range(runs)])
    if np.isinf(gaps).any():
        return math.inf, math.inf
    length = float(np.hypot(*gaps.mean(axis=0)))
    along = gaps @ gaps.mean(axis=0) / length
    return length, float(along.std() / math.sqrt(max(runs - 1, 1)))


def good_points(fit: Fit, count: int, seed: Seed) -> int:
    """How many of `count` random points of the region give a network close to the data."""
    bounds = np.maximum(CLOSE, [3 * fit.clustering_scatter, 3 * fit.modularity_scatter])
    chosen = np.random.default_rng(derive(seed, "points")).choice(len(fit.region), count)
    gaps = [
        gap(fit.data, fit.region[index], derive(seed, "run", run), fit.criterion)
        for run, index in enumerate(chosen)
    ]
    return int(np.all(np.abs(gaps) <= bounds, axis=1).sum())
