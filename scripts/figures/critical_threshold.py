"""The sparse phase at large N, the runaway that ends it, and F_c against its prediction."""

import numpy as np
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import Panel, panels, plain_ticks, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def sparse_phase(job: Job, left: Panel, right: Panel) -> None:
    limits, points = read_table(job, "ext2_limits"), read_table(job, "ext2_sparse")
    series(left, limits, "threshold", "limit", color="black")
    left.set(xlabel="threshold $F$", ylabel=r"sparse degree $k_\infty$", xscale="log", yscale="log")
    plain_ticks(left.xaxis, [0.2, 0.25, 0.3, 0.4, 0.5])
    points["excess"], points["excess_error"] = (
        points[key] / points["limit"] for key in ("degree", "degree_error")
    )
    low = points["threshold"].rank(method="dense", pct=True)
    for index, (_, rows) in enumerate(points.groupby(np.ceil(3 * low))):
        label = f"$F$ = {rows['threshold'].min():g} to {rows['threshold'].max():g}"
        series(right, rows, rows["limit"] ** 2 / rows["n"], "excess", index, label=label)
    right.axhline(1, color=GREY, linestyle=":")
    right.set(xlabel=r"$k_\infty^2 / N$", ylabel=r"$\langle k\rangle / k_\infty$")
    right.legend(loc="upper left")


def runaway(job: Job, panel: Panel) -> None:
    runs = read_table(job, "ext2_collapse").eval("chance = runaways / realizations")
    steadied = (runs["runaways"] + 1) / (runs["realizations"] + 2)
    runs["chance_error"] = np.sqrt(steadied * (1 - steadied) / (runs["realizations"] + 2))
    for index, (n, rows) in enumerate(runs[runs["complete"]].groupby("n")):
        series(
            panel,
            rows,
            rows["limit"] / np.sqrt(n),
            "chance",
            index,
            linestyle="-",
            label=f"$N$ = {n:,}",
        )
    panel.set(xlabel=r"$k_\infty / \sqrt{N}$", ylabel="chance of a runaway", ylim=(-0.03, 1.03))
    panel.legend(loc="lower right")


def critical(job: Job, panel: Panel) -> None:
    """Of the laws, only those that the data do not reject."""
    measured, laws = read_table(job, "ext2_critical"), read_table(job, "ext2_laws")
    laws = laws[~laws["rejected"].astype(bool)]
    for index, (law, curve) in enumerate(laws.groupby("law", sort=False), 2):
        style = {"color": COLOURS[index % len(COLOURS)], "linestyle": ["-", "--", ":"][index % 3]}
        width = 1 if style["linestyle"] == "-" else 2.5  # so that laws that coincide all show
        panel.plot(curve["n"], curve["critical"], label=law, linewidth=width, **style)
    predicted = read_table(job, "ext2_predicted")
    label = r"from $k_\infty / \sqrt{N}$"
    series(
        panel,
        predicted,
        1.12 * predicted["n"],
        "predicted",
        1,
        fillstyle="none",
        markersize=5,
        label=label,
    )
    label = r"from a line in $\ln N$"
    series(
        panel, predicted, predicted["n"] / 1.12, "line", 4, mfc="none", markersize=5, label=label
    )
    for complete, rows in measured.groupby("complete"):
        label, face = ("complete runs", "black") if complete else ("stopped runs", "white")
        series(panel, rows, "n", "critical", color="black", mfc=face, zorder=3, label=label)
    panel.set(xlabel="$N$", ylabel="critical threshold $F_c$", xscale="log", ylim=(0, None))
    panel.legend(loc="lower left", ncols=2)


def draw(job: Job) -> Figure:
    figure, axes = panels(2, 2, height=2.4)
    sparse_phase(job, *axes[:2])
    runaway(job, axes[2])
    critical(job, axes[3])
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
