"""Figure 11: the final clique sizes at R = inf."""

import numpy as np
from matplotlib.figure import Figure

from acquaintance.plotting import GREY
from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_LARGEST_SHOWN = 60


def draw(job: Job) -> Figure:
    figure, (panel,) = panels(1, height=3, width=4.2)
    table, fit = read_table(job, "fig11_sizes"), read_table(job, "fig11_tails").iloc[0]
    table = table[table["size"] <= _LARGEST_SHOWN]
    label = f"$s^*$ = {fit['scale']:.2f}, fitted on $s$ = {fit['low']:.0f} to {fit['high']:.0f}"
    panel.plot(
        table["size"],
        fit["amplitude"] * np.exp(-table["size"] / fit["scale"]),
        color=GREY,
        label=label,
    )
    series(
        panel,
        table,
        "size",
        "theory",
        fillstyle="none",
        markersize=4.5,
        markeredgewidth=0.7,
        label="master equation",
    )
    series(
        panel,
        table,
        "size",
        "simulated",
        1,
        marker=".",
        label=f"simulation, $N$ = {table['n'].max():,}",
    )
    panel.set(xlabel="clique size $s$", ylabel="final $c_s$", yscale="log", xlim=(0, None))
    panel.legend()
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
