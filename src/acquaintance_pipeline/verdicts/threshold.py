"""The claims on the threshold model."""

import numpy as np

from acquaintance_pipeline.estimators.errors import slope
from acquaintance_pipeline.verdicts.measurement import Measurement, Tables, farthest, first, ratios

_NO_INTRODUCTIONS = 2  # from this F on, no pair meets the criterion


def measure(tables: Tables) -> dict[str, Measurement]:
    critical, structure, tails = (
        tables["fig03_critical"],
        tables["structure"],
        tables["fig04_tails"],
    )
    by_start = [rows.sort_values("threshold") for _, rows in tails.groupby("quantile", sort=False)]
    widest, far, farthest_tail = (by_start[i][~by_start[i]["near"]] for i in (0, -2, -1))
    dense, at_zero = structure[structure["dense"]], structure[structure["threshold"] == 0]
    largest = dense["largest_community"]
    shape, in_range = tables["fig02_shape"], critical[critical["n"].between(1000, 16000)]
    modular, lowest = shape[shape["threshold"].isin([0.35, 0.4])], shape.nsmallest(1, "threshold")
    by_fringe, divergence = structure.sort_values("fringe"), tables["fig04_divergence"]
    introducing = by_fringe[by_fringe["threshold"] < _NO_INTRODUCTIONS]
    return {
        "morphology_dense": first(lowest, "density", threshold=lowest["threshold"].min()),
        "morphology_modules": farthest(modular, "modules", 6, n=shape["n"].max()),
        "morphology_clustering": farthest(modular, "clustering", 1, n=shape["n"].max()),
        "sharp_transition": farthest(in_range, "width", 0, n=critical["n"].max()),
        "fc_range": farthest(in_range, "critical", 0.25, n=critical["n"].max()),
        "fc_falls": Measurement(
            *slope(np.log2(critical["n"]), critical["critical"], critical["critical_error"])
        ),
        "fringe_at_zero": first(at_zero, "fringe"),
        "fringe_always": first(
            introducing, "fringe", highest_threshold=introducing["threshold"].max()
        ),
        "fringe_up_to_one": first(by_fringe[by_fringe["threshold"] <= 1], "fringe"),
        "complete_at_zero": first(at_zero, "clique_clusters"),
        "community_tail": farthest(
            ratios(farthest_tail, far, "scale"), "ratio", 1, n=tails["n"].max()
        ),
        "community_scale": first(
            ratios(widest[:-1], widest[1:], "scale").sort_values("ratio", na_position="first"),
            "ratio",
        ),
        "community_divergence": first(divergence, "excess", n=divergence["n"].max()),
        "dense_cliques": first(dense.sort_values("n", ascending=False), "clique_communities"),
        "dense_largest": Measurement(
            *slope(np.log(dense["n"]), np.log(largest), dense["largest_community_error"] / largest)
        ),
    }
