"""Figure 6: incomplete gelation, and the final cluster sizes."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def rate_colours(rates: list[float]) -> dict[float, Any]:
    """One colour for each R, which means that R in both panels."""
    palette: Any = ["black", *COLOURS]
    if len(rates) > len(palette):
        palette = colormaps["viridis"](np.linspace(0, 0.9, len(rates)))
    return dict(zip(rates, palette, strict=False))


def draw(job: Job) -> Figure:
    figure, (left, right) = panels(2)
    gel, sizes = (
        read_table(job, "fig06_gel").dropna(subset="gelation_time"),
        read_table(job, "fig06_sizes"),
    )
    final = sizes[sizes["moment"] == "final"]
    colour = rate_colours(sorted({*gel["rate"], *final["rate"]}))
    for rate, curve in gel.groupby("rate"):
        time, shade = curve["time"] / curve["gelation_time"], colour[rate]
        left.plot(time, curve["fraction"], color=shade, label=f"$R$ = {rate:g}")
        band = (curve["fraction"] + sign * curve["fraction_error"] for sign in (-1, 1))
        left.fill_between(time, *band, color=shade, alpha=0.3, linewidth=0)
    left.set(xlabel="$t / t_g(R)$", ylabel="gel fraction", xlim=(0, 4), ylim=(0, 1.02))
    left.set_title(f"$N$ = {sizes['n'].max():,}")
    left.legend(loc="upper left")
    for index, (rate, curve) in enumerate(final.groupby("rate")):
        style = {"color": colour[rate], "markersize": 2.5, "label": f"$R$ = {rate:g}"}
        series(right, curve, "size", "density", index, **style)
    guide = np.array([10, max(final["size"].max(), 100)])
    heights = 20 * final["density"].max() * (guide / 3) ** -2.5
    right.plot(guide, heights, "--", color=GREY, label="slope −5/2")
    right.set(
        xlabel="cluster size $s$",
        ylabel="final $c_s$, without the gel",
        xscale="log",
        yscale="log",
    )
    right.set_ylim(bottom=final["density"].min() / 3)
    right.legend()
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
