"""R_c by finite-size scaling, and where the active nodes stop being proportional to size."""

from matplotlib.figure import Figure

from acquaintance.plotting import GREY
from drawing.figure import panels, saved, series
from jobs.job import Job
from jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (left, right) = panels(2)
    for index, (n, curve) in enumerate(read_table(job, "ext3_scaling").groupby("n")):
        series(left, curve, "rate", "scaled_largest", index, linestyle="-", label=f"$N$ = {n:,}")
    left.set(
        xlabel="transitive linking rate $R$",
        ylabel="final largest cluster / $N^{2/3}$",
        yscale="log",
    )
    left.legend()
    active = read_table(job, "ext3_active").query("size >= 3")
    scale = active["size"] * active["assumed_share"]
    active = active.assign(
        excess=active["active"] / scale, excess_error=active["active_error"] / scale
    )
    for index, (time, curve) in enumerate(active.groupby("time")):
        series(
            right,
            curve,
            "size",
            "excess",
            index,
            linestyle="-",
            markersize=2,
            label=f"$t$ = {time:g}",
        )
    right.axhline(1, color=GREY, linestyle=":")
    right.set(
        xlabel="cluster size $s$",
        ylabel=r"active nodes / $\lambda s$",
        xscale="log",
        ylim=(0, None),
    )
    right.set_title(f"$R$ = {active['rate'].iloc[0]:g},  $N$ = {active['n'].iloc[0]:,}")
    right.legend(loc="lower right", ncols=2)
    return figure


main = saved(draw)
