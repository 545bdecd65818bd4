"""Figure 2: final threshold networks."""

import pandas as pd
from matplotlib.figure import Figure

from acquaintance.drawing.placement import FRINGE
from acquaintance_pipeline.drawing.figure import Panel, saved
from acquaintance_pipeline.drawing.networks import footnote, network_grid
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def describe_largest(panel: Panel, nodes: pd.DataFrame, links: pd.DataFrame) -> None:
    largest = nodes[nodes["colour"] != FRINGE]
    pairs = len(largest) * (len(largest) - 1) / 2
    density = links["a"].isin(largest["node"]).sum() / pairs
    count = largest["colour"].nunique()
    communities = "1 community" if count == 1 else f"{count} communities"
    footnote(panel, f"density {density:.2f}, {communities}")


def draw(job: Job) -> Figure:
    nodes, links = read_table(job, "fig02_nodes"), read_table(job, "fig02_links")
    return network_grid(nodes, links, "threshold", "F", describe_largest)


if __name__ == "__main__":
    run_job(saved(draw))
