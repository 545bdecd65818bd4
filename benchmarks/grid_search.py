"""Hold the fit against a dense grid search: `python benchmarks/grid_search.py [SCHOOL ...]`.

The grid's five best cells are run again four times each, and the best of those is its answer.
Both answers are then measured on the same number of fresh seeds. The first six schools are
ones that the published run missed, with its worst miss first, and it matched the rest.
"""

import math
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd

from acquaintance import describe, fit_soft_cutoff, soft_cutoff_network
from acquaintance.errors import UnreachableError
from acquaintance.measures.description import Description
from acquaintance.seeds import derive

SCHOOLS = (
    *("BC17", "UCSC68", "Colgate88", "Caltech36", "Reed98", "Haverford76"),
    *("Amherst41", "Swarthmore42", "Bowdoin47", "USFCA72", "Mich67", "Simmons81"),
)
CUTOFFS = (0.6, 0.7, 0.8, 1, 2, 4, 5, 6, 7, 7.5, 8, 9)
THRESHOLDS = [0.02, 0.04, 0.06, *np.arange(0.08, 0.285, 0.01).round(2).tolist()]
Point = tuple[float, float]


def miss(data: Description, point: Point, runs: int, stage: str) -> tuple[float, float]:
    """The distance of the mean (C, Q) from the data's, and its standard error."""
    gaps = []
    for run in range(runs):
        seed, steps = derive(0, stage, point, run), (250 if stage == "grid" else 1000) * data.links
        try:
            network = soft_cutoff_network(data.nodes, data.links, *point, seed, max_steps=steps)
        except UnreachableError:
            return np.inf, np.inf
        model = describe(network, seed)
        gaps.append((model.clustering - data.clustering, model.modularity - data.modularity))
    distance = float(np.hypot(*np.mean(gaps, axis=0)))
    along = np.dot(gaps, np.mean(gaps, axis=0)) / distance
    return distance, float(np.std(along) / np.sqrt(max(runs - 1, 1)))


def compare(name: str) -> str:
    table = pd.read_csv(Path(__file__).parents[1] / "data/facebook_schools.csv", index_col="school")
    row = table.loc[name]
    data = Description(
        int(row["nodes"]), int(row["links"]), row["clustering"], row["modularity"], 0
    )
    cells = {}
    for cutoff in CUTOFFS:
        for threshold in THRESHOLDS:
            cells[cutoff, threshold] = miss(data, (cutoff, threshold), 1, "grid")[0]
            if math.isinf(cells[cutoff, threshold]):  # past the cliff, as is any higher F
                break
    best = min(
        sorted(cells, key=cells.__getitem__)[:5], key=lambda point: miss(data, point, 4, "again")
    )
    fit = fit_soft_cutoff(data, 0)
    outcome = "matched" if fit.matched else "out of reach" if fit.out_of_reach else "out of effort"
    misses = (
        "{:.3f} ± {:.3f}".format(*miss(data, point, 16, "fresh"))
        for point in (best, (fit.cutoff, fit.threshold))
    )
    return f"| {name} | {' | '.join(misses)} | {outcome} | {best} | {fit.cutoff, fit.threshold} |"


if __name__ == "__main__":
    print("| School | Grid | Fit | Outcome | The grid's k*, F | The fit's |")
    with ProcessPoolExecutor() as pool:
        for line in pool.map(compare, sys.argv[1:] or SCHOOLS):
            print(line, flush=True)
