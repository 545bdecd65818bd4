"""Figure 4: community sizes, and the scale of their tail."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import Panel, panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def mark_critical(panel: Panel, by_size: pd.DataFrame, n: int) -> None:
    """Mark F_c at this N, if figure 3 has sizes on both sides of it."""
    critical, error = (
        np.interp(np.log(n), np.log(by_size["n"]), by_size[key], np.nan, np.nan)
        for key in ("critical", "critical_error")
    )
    if np.isfinite(critical):
        panel.axvline(critical, color=COLOURS[1], linestyle="--", linewidth=0.8)
        near_bottom = panel.get_xaxis_transform()
        panel.text(critical, 0.03, "  $F_c$", color=COLOURS[1], transform=near_bottom)
    if np.isfinite(error):
        panel.axvspan(critical - error, critical + error, color=COLOURS[1], alpha=0.15, linewidth=0)


def draw(job: Job) -> Figure:
    figure, (left, right) = panels(2)
    sizes, tails = read_table(job, "fig04_sizes"), read_table(job, "fig04_tails")
    if "near" in sizes:  # version 0.1 has no such points
        sizes = sizes[~sizes["near"]]
    for index, (threshold, curve) in enumerate(sizes.groupby("threshold")):
        series(left, curve, "size", "density", index, markersize=2.2, label=f"$F$ = {threshold:g}")
        tail = tails[tails["threshold"] == threshold].dropna()
        if tail.empty:
            continue
        tail = tail.iloc[-1]
        s = np.array([tail["start"], curve["size"].max()])
        fitted = -tail["share"] * np.expm1(-1 / tail["scale"]) * np.exp((s[0] - s) / tail["scale"])
        left.plot(s, fitted, color=COLOURS[index % len(COLOURS)], linewidth=0.7)
    left.set(
        xlabel="community size $s$",
        ylabel="$q(s)$",
        yscale="log",
        ylim=(sizes["density"].min() / 3, None),
    )
    left.set_title(f"$N$ = {sizes['n'].max()}, {sizes['realizations'].max()} realizations")
    left.legend(loc="upper right")
    for index, (quantile, curve) in enumerate(tails.groupby("quantile", sort=False)):
        style = {"color": GREY if index else "black", "fillstyle": "none" if index else "full"}
        series(
            right,
            curve.sort_values("threshold"),
            "threshold",
            "scale",
            index,
            label=f"largest {100 * (1 - quantile):g}%",
            linestyle="-",
            **style,
        )
    mark_critical(right, read_table(job, "fig03_critical"), sizes["n"].max())
    right.set(xlabel="threshold $F$", ylabel="tail scale $s^*$", ylim=(0, None))
    right.legend(title="fitted to the", title_fontsize=7)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
