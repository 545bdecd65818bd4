"""R_c in three ways, and where the active nodes stop being proportional to size."""

from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (around, above, left, right) = panels(2, 2, height=2.4)
    final, rates = (
        read_table(job, "fig08_final"),
        read_table(job, "fig08_critical").set_index("method"),
    )
    final["inverse"], final["inverse_error"] = (
        1 / final["value"],
        final["value_error"] / final["value"] ** 2,
    )
    for panel, method, key, level, label in (
        (around, "final tail", "value", 1, "final tail over that of $s^{-5/2}$"),
        (above, "final M_2", "inverse", 0, "final $1 / M_2$"),
    ):
        series(
            panel, final[final["method"] == method], "rate", key, color="black", label="simulation"
        )
        rate, error = rates.loc[method, ["rate", "rate_error"]]
        panel.errorbar(
            rate,
            level,
            xerr=error,
            fmt="D",
            color=COLOURS[1],
            clip_on=False,
            label="$R_c$",
        )
        panel.set(xlabel="transitive linking rate $R$", ylabel=label)
        panel.axhline(level, color=GREY, linestyle=":")
    around.legend()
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


if __name__ == "__main__":
    run_job(saved(draw))
