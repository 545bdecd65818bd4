"""The schools beside the model with and without cohorts, at the same C and Q."""

import re
from string import ascii_lowercase
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY, MARKERS
from acquaintance_pipeline.drawing.figure import PAGE_WIDTH, Panel, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_EXAMPLE = "Bowdoin47"  # the paper's own example
_UNFITTED = {
    "degree_spread": "s.d. / mean\nof the degrees",
    "largest_cluster_communities": "communities",
    "assortativity": "degree\nassortativity",
    "clustering_slope": "change in clustering\nwhen $k$ doubles",
}


def styles_of(models: pd.DataFrame) -> dict[str, dict[str, Any]]:
    names = [name for name in models["network"].unique() if name != "data"]
    styles = {
        name: {
            "color": COLOURS[index % len(COLOURS)],
            "marker": MARKERS[index % len(MARKERS)],
            "label": re.sub("power (.*)", r"links $\\propto$ agents$^{\1}$", name),
        }
        for index, name in enumerate(names)
    }
    return styles | {"data": {"color": "black", "marker": "x", "label": "school"}}


def match(panel: Panel, models: pd.DataFrame, styles: dict[str, Any]) -> None:
    """A grey line joins each model to its school."""
    data = models.query("network == 'data'").set_index("school")
    for row in models.itertuples():
        school = data.loc[row.school]
        ends = [row.clustering, school["clustering"]], [row.modularity, school["modularity"]]
        panel.plot(*ends, color=GREY, linewidth=0.4)
    for name, style in styles.items():
        rows = models[models["network"] == name]
        series(panel, rows, "clustering", "modularity", xerr=rows["clustering_error"], **style)
    panel.set(xlabel="clustering $C$", ylabel="modularity $Q$", title="fitted")


def by_degree(left: Panel, right: Panel, profiles: pd.DataFrame, styles: dict[str, Any]) -> None:
    for name, style in styles.items():
        rows = profiles[profiles["network"] == name]
        rows = rows.assign(share=rows["nodes"] / rows["nodes"].sum())
        line = style | {"linestyle": "-", "markersize": 2.5}
        series(left, rows.query("lowest_degree >= 1"), "lowest_degree", "share", **line)
        series(right, rows.query("lowest_degree >= 2"), "lowest_degree", "clustering", **line)
    shared = {"xlabel": "degree $k$", "xscale": "log", "title": profiles["school"].iloc[0]}
    left.set(ylabel="share of the nodes in a bin", yscale="log", **shared)
    right.set(ylabel="clustering $C(k)$", **shared)


def by_school(panel: Panel, table: pd.DataFrame, key: str, styles: dict[str, Any]) -> None:
    """Each model's best match, on a pale bar over the range of all its matches."""
    places = {school: place for place, school in enumerate(table["school"].unique())}
    for index, (name, style) in enumerate(styles.items()):
        rows = table[table["network"] == name]
        shift = 0 if name == "data" else 0.2 * (index - (len(styles) - 2) / 2)
        rows = rows.assign(place=rows["school"].map(places) + shift)
        span, best = rows.groupby("place")[key], rows[rows["best"]]
        panel.hlines(list(span.groups), span.min(), span.max(), style["color"], alpha=0.3, lw=3)
        panel.errorbar(best[key], best["place"], xerr=best[f"{key}_error"], ls="", lw=0.6, **style)
    panel.set(xlabel=_UNFITTED[key], ylim=(len(places) - 0.5, -0.5))
    panel.set_yticks(range(len(places)), list(places))
    panel.tick_params(labelleft=key == next(iter(_UNFITTED)))


def draw(job: Job) -> Figure:
    models, profiles = read_table(job, "ext5_models"), read_table(job, "ext5_profiles")
    styles, schools = styles_of(models), list(models["school"].unique())
    example = _EXAMPLE if _EXAMPLE in schools else schools[0]
    matches = read_table(job, "ext5_cutoffs").query("best or matched")
    matches = pd.concat([matches, models.query("network == 'data'").assign(best=True)])

    figure = Figure(figsize=(PAGE_WIDTH, 5.4))
    halves = figure.add_gridspec(2)
    upper, lower = (figure.add_subfigure(halves[row]) for row in range(2))
    axes = [*upper.subplots(1, 3), *lower.subplots(1, len(_UNFITTED))]
    for letter, panel in zip(ascii_lowercase, axes, strict=False):
        panel.set_title(f"({letter})", loc="left", fontweight="bold")
    match(axes[0], models, styles)
    by_degree(axes[1], axes[2], profiles[profiles["school"] == example], styles)
    for panel, key in zip(axes[3:], _UNFITTED, strict=True):
        by_school(panel, matches, key, styles)
    upper.legend(*axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
