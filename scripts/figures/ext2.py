"""F_c at large N, from a detector of the runaway."""

from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS
from drawing.figure import panels, saved, series
from jobs.job import Job
from jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (left, right) = panels(2)
    detector, laws = read_table(job, "ext2_detector"), read_table(job, "ext2_laws")
    for index, (dense, runs) in enumerate(detector.groupby("dense")):
        label = "ended dense" if dense else "ended sparse"
        series(
            left,
            runs,
            "n",
            "scaled_highest",
            index,
            marker="_",
            markersize=9,
            alpha=0.5,
            label=label,
        )
    left.axhline(detector["trigger"].iloc[0], color="black", linestyle=":", label="trigger")
    left.set(xlabel="$N$", ylabel="highest degree / $N^{2/3}$", xscale="log", ylim=(0, None))
    left.set_title(
        f"{(detector['fired'] != detector['dense']).sum()} of {len(detector)} runs misjudged"
    )
    sizes = detector["n"].unique()
    left.set_xticks(sizes, sizes)
    left.minorticks_off()
    left.legend(loc="lower center", ncols=3, columnspacing=0.8)
    for index, (law, curve) in enumerate(laws.groupby("law", sort=False)):
        right.plot(
            curve["n"],
            curve["critical"],
            color=COLOURS[index],
            drawstyle="steps-mid" if "steps" in law else "default",
            linestyle="--" if law == "power" else "-",  # it may lie on the constant plus power
            label=rf"{law}, $\chi^2$ = {curve['chi_square'].iloc[0]:.0f}",
        )
    series(right, read_table(job, "ext2_critical"), "n", "critical", color="black", zorder=3)
    right.set(xlabel="$N$", ylabel="critical threshold $F_c$", xscale="log", ylim=(0, None))
    right.legend(loc="lower left")
    return figure


main = saved(draw)
