"""Figure 14: the fitted model's measures and parameters against size, and its misses."""

from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import GREY
from acquaintance_pipeline.drawing.figure import Panel, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_DATA: Any = {"color": "#BBBBBB", "markersize": 3.6, "markeredgewidth": 0, "elinewidth": 0}
_MEASURES = {"clustering": "C", "modularity": "Q"}


def fitted(panel: Panel, fits: pd.DataFrame, key: str, index: int = 0) -> None:
    """A column of the fits against N, with open symbols for the schools that are not close."""
    for close, label, fill in ((True, "model, close", "full"), (False, "model, not close", "none")):
        rows = fits[fits["close"] == close]
        style = {"fillstyle": fill, "markersize": 2.8, "markeredgewidth": 0.6, "elinewidth": 0.35}
        series(panel, rows, "nodes", key, index, label=f"{label} ({len(rows)})", **style)


def misses(panel: Panel, fits: pd.DataFrame, key: str) -> None:
    close_within = fits["close_within"].max()
    panel.axhspan(-close_within, close_within, color="0.93", linewidth=0)
    panel.axhline(0, color=GREY, linewidth=0.6)
    fits = fits.assign(miss=fits[f"{key}_residual"], miss_error=fits[f"{key}_error"])
    fitted(panel, fits, "miss")
    panel.set_ylabel(f"miss in ${_MEASURES[key]}$ (model − school)")


def draw(job: Job) -> Figure:
    figure = Figure(figsize=(7, 5.3))
    # The paper's panel (c) holds both parameters. Here k* is "c", and F below it is "F".
    axes = figure.subplot_mosaic("abc;abF;def", height_ratios=[1, 1, 2.2], sharex=True)
    fits = read_table(job, "fig14_fits")
    if "close_within" not in fits:  # tables up to version 0.2.0 used the fit's own tolerance
        fits = fits.assign(close=fits["matched"], close_within=fits.get("tolerance", 0))
    fits = fits[fits["branch"] == "large"]
    schools = read_table(job, "fig13_schools")
    schools = schools[schools["school"].isin(fits["school"])]

    for key, top, bottom in (("clustering", "a", "d"), ("modularity", "b", "e")):
        series(axes[top], fits, "nodes", f"data_{key}", label="school", **_DATA)
        fitted(axes[top], fits, key)
        axes[top].set_ylabel(f"{key} ${_MEASURES[key]}$")
        misses(axes[bottom], fits, key)
    axes["e"].sharey(axes["d"])
    axes["d"].autoscale(axis="y")
    fitted(axes["c"], fits, "cutoff", 1)
    fitted(axes["F"], fits, "threshold", 2)
    axes["c"].set(ylabel="cutoff $k^*$", ylim=(0, 1.4 * fits["cutoff"].max()))
    axes["F"].set(ylabel="threshold $F$", ylim=(0, None))
    series(axes["f"], schools, "nodes", "communities", **_DATA)
    fitted(axes["f"], fits, "communities")
    axes["f"].set(ylabel="number of communities", ylim=(0, None), xscale="log")

    for letter in "abcdef":
        axes[letter].set_title(f"({letter})", loc="left", fontweight="bold")
    for letter in "def":
        axes[letter].set_xlabel("$N$")
    figure.legend(*axes["a"].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
