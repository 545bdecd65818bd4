"""Stored profiles as table rows."""

from typing import Any

import numpy as np

from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.jobs.stored import Record

MEASURES = ("clustering", "modularity", "communities", "assortativity", "degree_spread")
_LEAST_PEOPLE = 5  # a mean over fewer would describe individuals


def profile_rows(school: str, network: str, profile: Record) -> list[dict[str, Any]]:
    bins = zip(profile["bin_degree"], profile["bin_nodes"], profile["bin_clustering"], strict=True)
    return [
        {
            "school": school,
            "network": network,
            "lowest_degree": low,
            "nodes": nodes,
            "clustering": clustering if nodes >= _LEAST_PEOPLE else np.nan,
        }
        for low, nodes, clustering in bins
        if nodes
    ]


def school_row(school: str, record: Record) -> dict[str, Any]:
    """Errors are over Louvain's seeds. The other measures of a given network are exact."""
    data = record["data"]
    return (
        {"school": school}
        | {key: data[key] for key in ("nodes", "links", "clustering")}
        | columns("modularity", mean(data["modularity"]))
        | columns("communities", mean(data["communities"]))
        | _cluster_columns(record)
        | {key: data[key] for key in ("assortativity", "degree_spread")}
        | {f"rewired_{key}": np.mean(record["rewired"][key]) for key in MEASURES}
    )


def _cluster_columns(record: Record) -> dict[str, Any]:
    """Versions up to 0.2.0 did not measure the clusters, so their records leave these empty."""
    counts = record.get("largest_cluster_communities")
    estimate = mean(counts) if counts else (np.nan, np.nan)
    return {"clusters": record.get("clusters")} | columns("largest_cluster_communities", estimate)
