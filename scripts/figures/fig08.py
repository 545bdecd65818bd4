"""Figure 8: the gelation time, simulated and semi-analytic."""

import numpy as np
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS
from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (panel,) = panels(1, height=3, width=4.2)
    times, critical = read_table(job, "fig08_times"), read_table(job, "fig08_critical")
    times = times[times["n"] == times["n"].max()]
    series(panel, times, "rate", "simulated", 0, linestyle="-", label="simulation")
    series(
        panel,
        times,
        "rate",
        "semi_analytic",
        1,
        linestyle="-",
        fillstyle="none",
        label="$M_2$ equation",
    )
    for index, method in enumerate(("simulated", "semi-analytic")):
        if np.isfinite(rate := critical.loc[critical["method"] == method, "rate"].iloc[-1]):
            panel.axvline(rate, color=COLOURS[index], linestyle=":", label=f"{method} $R_c$")
    panel.set(xlabel="transitive linking rate $R$", ylabel="gelation time $t_g$", ylim=(0, None))
    panel.set_title(f"$N$ = {times['n'].max():,}")
    panel.legend(loc="upper left")
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
