"""Figure 2: final threshold networks."""

from matplotlib.figure import Figure

from support.figure import network_row, run_figure
from support.job import Job
from support.tables import read_table


def draw(job: Job) -> Figure:
    return network_row(
        read_table(job, "fig02_nodes"), read_table(job, "fig02_links"), "threshold", "F"
    )


run_figure(draw)
