"""Figure 2: final threshold networks."""

from matplotlib.figure import Figure

from drawing.figure import network_row, saved
from jobs.job import Job
from jobs.tables import read_table


def draw(job: Job) -> Figure:
    return network_row(
        read_table(job, "fig02_nodes"), read_table(job, "fig02_links"), "threshold", "F"
    )


main = saved(draw)
