"""The claims on the threshold model."""

import numpy as np

from estimators.errors import slope
from verdicts.measurement import Measurement, Tables, farthest, first, ratios


def measure(tables: Tables) -> dict[str, Measurement]:
    critical, structure, tails = (
        tables["fig03_critical"],
        tables["structure"],
        tables["fig04_tails"],
    )
    by_start = [rows.sort_values("threshold") for _, rows in tails.groupby("quantile", sort=False)]
    near, far = by_start[0], by_start[-1]
    dense, at_zero = structure[structure["dense"]], structure[structure["threshold"] == 0]
    largest = dense["largest_community"]
    return {
        "fc_range": farthest(
            critical[critical["n"].between(1000, 16000)], "critical", 0.25, n=critical["n"].max()
        ),
        "fc_falls": Measurement(
            *slope(np.log2(critical["n"]), critical["critical"], critical["critical_error"])
        ),
        "fringe_at_zero": first(at_zero, "fringe"),
        "fringe_always": first(structure.sort_values("fringe"), "fringe"),
        "complete_at_zero": first(at_zero, "clique_clusters"),
        "community_tail": farthest(
            ratios(far, "scale", near, "scale"), "ratio", 1, n=tails["n"].max()
        ),
        "community_scale": first(
            ratios(near[:-1], "scale", near[1:], "scale").sort_values("ratio", na_position="first"),
            "ratio",
        ),
        "dense_cliques": first(dense.sort_values("n", ascending=False), "clique_communities"),
        "dense_largest": Measurement(
            *slope(np.log(dense["n"]), np.log(largest), dense["largest_community_error"] / largest)
        ),
    }
