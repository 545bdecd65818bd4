"""Hold the fit against a dense grid search, on five schools: `python benchmarks/grid_search.py`.

The grid's five best cells are run again four times each, and the best of those is its answer.
Both answers are then measured on the same number of fresh seeds.
"""

import itertools
from pathlib import Path

import numpy as np
import pandas as pd

from acquaintance import describe, fit_soft_cutoff, soft_cutoff_network
from acquaintance.errors import UnreachableError
from acquaintance.measures.description import Description
from acquaintance.seeds import derive

SCHOOLS = ("Caltech36", "Reed98", "Simmons81", "Haverford76", "Bowdoin47")
CUTOFFS = (0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9)
THRESHOLDS = np.arange(0.08, 0.285, 0.01).round(2).tolist()


def miss(
    data: Description, point: tuple[float, float], runs: int, stage: str
) -> tuple[float, float]:
    """The distance of the mean (C, Q) from the data's, and its standard error."""
    gaps = []
    for run in range(runs):
        seed = derive(0, stage, point, run)
        try:
            network = soft_cutoff_network(
                data.nodes, data.links, *point, seed, max_steps=100 * data.links
            )
        except UnreachableError:
            return np.inf, np.inf
        model = describe(network, seed)
        gaps.append((model.clustering - data.clustering, model.modularity - data.modularity))
    distance = float(np.hypot(*np.mean(gaps, axis=0)))
    return distance, float(
        np.std(np.dot(gaps, np.mean(gaps, axis=0)) / distance) / np.sqrt(max(runs - 1, 1))
    )


def compare(name: str, data: Description) -> None:
    cells = sorted(
        itertools.product(CUTOFFS, THRESHOLDS), key=lambda point: miss(data, point, 1, "grid")
    )
    fit = fit_soft_cutoff(data, 0)
    answers = {
        "grid": min(cells[:5], key=lambda point: miss(data, point, 4, "again")),
        "fit": (fit.cutoff, fit.threshold),
    }
    for method, point in answers.items():
        print(
            f"{name:12} {method:4} (k*, F) = {point!s:16}",
            "miss {:.3f} ± {:.3f}".format(*miss(data, point, 20, "fresh")),
        )


if __name__ == "__main__":
    table = pd.read_csv(Path(__file__).parents[1] / "data/facebook_schools.csv", index_col="school")
    for school, row in table.loc[list(SCHOOLS)].iterrows():
        compare(
            school,
            Description(
                int(row["nodes"]), int(row["links"]), row["clustering"], row["modularity"], 0
            ),
        )
