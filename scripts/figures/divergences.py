"""The community scale against N and through F_c, and what makes t_g diverge at R_c."""

import numpy as np
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import Panel, panels, plain_ticks, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def resolution(job: Job, panel: Panel) -> None:
    table = read_table(job, "fig04_resolution")
    labels = {"usual": "usual", "rescaled": r"$\propto N$"}
    for index, (name, curve) in enumerate(table.groupby("resolution", sort=False)):
        series(panel, curve, "n", "scale", index, linestyle="-", label=labels[str(name)])
    panel.set(xlabel="agents $N$", ylabel="tail scale $s^*$", xscale="log", yscale="log")
    panel.set_title(f"$F$ = {table['threshold'].iloc[0]:g}")
    plain_ticks(panel.yaxis, [2, 5, 10, 20, 50])
    panel.legend(title="resolution", title_fontsize=7)


def crossover(job: Job, panel: Panel) -> None:
    table, found = read_table(job, "fig04_crossover"), read_table(job, "fig04_divergence").iloc[0]
    series(panel, table, "threshold", "scale", color="black")
    if np.isfinite(critical := found["critical"]):
        error = np.nan_to_num(found["critical_error"])
        panel.axvspan(critical - error, critical + error, color=COLOURS[1], alpha=0.15, linewidth=0)
        panel.axvline(critical, color=COLOURS[1], linestyle="--", linewidth=0.8, label="$F_c$")
        panel.legend()
    panel.set(xlabel="threshold $F$", ylabel="$s^*$ of the sparse runs", ylim=(0, None))
    panel.set_title(f"$N$ = {found['n']:,.0f}")


def active_share(job: Job, panel: Panel) -> None:
    table = read_table(job, "fig08_active")
    series(panel, table, "time", "share", color="black")
    panel.set(xlabel="time $t$", ylabel=r"active share $\rho$", yscale="log")
    panel.set_title(f"$R$ = {table['rate'].iloc[0]:g}")


def logarithm(job: Job, panel: Panel) -> None:
    times = read_table(job, "fig08_times")
    fit = read_table(job, "fig08_logarithm").set_index("distance").loc["difference"]
    times = times[times["n"] == times["n"].max()]
    series(panel, times, np.log(fit["critical"] - times["rate"]), "simulated", color="black")
    ends = np.log(fit["critical"] - fit[["lowest_rate", "highest_rate"]].to_numpy(float))
    panel.plot(ends, fit["intercept"] - fit["slope"] * ends, color=GREY)
    panel.set(xlabel=r"$\ln(R_c - R)$", ylabel="gelation time $t_g$", ylim=(0, None))


def draw(job: Job) -> Figure:
    figure, axes = panels(4, height=2.1)
    for fill, panel in zip((resolution, crossover, active_share, logarithm), axes, strict=True):
        fill(job, panel)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
