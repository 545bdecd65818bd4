"""Stored snapshots as tables of placed nodes and of links."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance.network import Network
from acquaintance.placement import place_nodes
from jobs.cached import Ensemble
from jobs.stored import Record

Drawing = tuple[pd.DataFrame, pd.DataFrame]


def drawing(record: Record, **panel: Any) -> Drawing:
    edges = np.array(record["edges"], np.int32).reshape(-1, 2)
    placed = place_nodes(Network(len(record["labels"]), edges), np.array(record["labels"]))
    nodes = {
        "node": range(len(placed.xy)),
        "x": placed.xy[:, 0],
        "y": placed.xy[:, 1],
        "colour": placed.colour,
    }
    return pd.DataFrame(panel | nodes).round({"x": 2, "y": 2}), pd.DataFrame(
        panel | {"a": edges[:, 0], "b": edges[:, 1]}
    )


def drawings(points: list[Ensemble], parameter: str) -> Drawing:
    """Each point's realization of median link count, told apart by one parameter."""
    parts = []
    for point in points:
        by_links = sorted(point.records, key=lambda record: len(record["edges"]))
        parts.append(drawing(by_links[len(by_links) // 2], **{parameter: point[parameter]}))
    nodes, links = zip(*parts, strict=True)
    return pd.concat(nodes), pd.concat(links)
