"""Figure 5: the rate model when the last active agent disappears."""

from matplotlib.figure import Figure

from drawing.figure import network_row, saved
from jobs.job import Job
from jobs.tables import read_table


def draw(job: Job) -> Figure:
    return network_row(read_table(job, "fig05_nodes"), read_table(job, "fig05_links"), "rate", "R")


main = saved(draw)
