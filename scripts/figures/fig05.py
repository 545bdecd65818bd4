"""Figure 5: the rate model when the last active agent disappears."""

from matplotlib.figure import Figure

from support.figure import network_row, run_figure
from support.job import Job
from support.tables import read_table


def draw(job: Job) -> Figure:
    return network_row(read_table(job, "fig05_nodes"), read_table(job, "fig05_links"), "rate", "R")


run_figure(draw)
