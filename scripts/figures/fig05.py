"""Figure 5: the rate model when the last active agent disappears."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from scipy.spatial import ConvexHull

from acquaintance.drawing.placement import FRINGE
from acquaintance.plotting import GREY
from acquaintance_pipeline.drawing.figure import Panel, saved
from acquaintance_pipeline.drawing.networks import footnote, network_grid
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_MARGIN = 1.8  # between the outline and the nodes, which lie about 2 apart


def outline_largest(panel: Panel, nodes: pd.DataFrame, links: pd.DataFrame) -> None:
    """Enclose the largest cluster, whose communities might otherwise pass for separate clusters."""
    xy = nodes.loc[nodes["colour"] != FRINGE, ["x", "y"]].to_numpy()
    angles = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    padded = np.vstack([xy + _MARGIN * np.array([np.cos(a), np.sin(a)]) for a in angles])
    outline = padded[ConvexHull(padded).vertices]
    panel.fill(*outline.T, facecolor="0.96", edgecolor=GREY, linewidth=0.6, zorder=0, clip_on=False)
    footnote(panel, f"largest cluster (outlined): {len(xy)} agents")


def draw(job: Job) -> Figure:
    nodes, links = read_table(job, "fig05_nodes"), read_table(job, "fig05_links")
    return network_grid(nodes, links, "rate", "R", outline_largest)


if __name__ == "__main__":
    run_job(saved(draw))
