"""Figure 7: active nodes against cluster size."""

import numpy as np
from matplotlib.figure import Figure

from acquaintance.plotting import GREY
from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (panel,) = panels(1, height=3.2, width=4.2)
    table, fit = read_table(job, "fig07_active"), read_table(job, "fig07_fit").iloc[-1]
    offset = fit.get("offset", 0)  # tables from version 0.1.0 have none
    label = f"${fit['share']:.3f}\\,s {offset:+.2f}$"
    inset = panel.inset_axes([0.15, 0.6, 0.33, 0.36])
    for axes, rows in ((panel, table), (inset, table[table["size"] <= 10])):
        ends = np.array([0, rows["size"].max()])
        axes.plot(ends, fit["share"] * ends + offset, color=GREY, label=label)
        series(axes, rows, "size", "active", label="simulation")
        axes.set(xlim=(0, None), ylim=(0, None))
    inset.set_xticks([1, 2, 4, 6, 8, 10])
    inset.tick_params(labelsize=7)
    panel.set(xlabel="cluster size $s$", ylabel="mean number of active nodes")
    panel.set_title(
        f"$N$ = {fit['n']:,.0f},  $R$ = {fit['rate']:g},  "
        f"$t$ = {fit['time']:g},  {fit['realizations']:.0f} realizations"
    )
    panel.legend(loc="lower right")
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
