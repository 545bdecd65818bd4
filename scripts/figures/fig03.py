"""Figure 3: the transition in the mean degree, and its place against N."""

from matplotlib.figure import Figure

from acquaintance.plotting import GREY
from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (left, right) = panels(2)
    for index, (n, curve) in enumerate(read_table(job, "fig03_degree").groupby("n")):
        series(left, curve, "threshold", "degree_share", index, linestyle="-", label=f"$N$ = {n}")
    left.axhline(0.5, color=GREY, linestyle=":")
    left.set(xlabel="threshold $F$", ylabel=r"$\langle k\rangle / N$", ylim=(0, 1))
    left.legend()
    critical = read_table(job, "fig03_critical")
    series(right, critical, critical["n"] ** -0.5, "critical", color="black")
    right.set(
        xlabel=r"$1/\sqrt{N}$",
        ylabel="critical threshold $F_c$",
        xlim=(0, 1.1 * critical["n"].min() ** -0.5),
    )
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
