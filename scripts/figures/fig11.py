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
    table, constants = read_table(job, "fig11_sizes"), read_table(job, "fig11_constants")
    table = table[table["size"] <= _LARGEST_SHOWN]
    scale, last = constants.set_index("quantity").loc["clique_scale", "value"], table.iloc[-1]
    panel.plot(
        table["size"],
        last["theory"] * np.exp((last["size"] - table["size"]) / scale),
        color=GREY,
        label=f"$e^{{-s/s^*}}$ with $s^*$ = {scale:.3f}",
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
