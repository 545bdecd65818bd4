"""The comparisons of the user's networks, side by side, with a row for each network."""

import textwrap
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from acquaintance.drawing.lettering import lettering
from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import PAGE_WIDTH, Panel, saved
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_SHARES = ("clustering", "transitivity", "modularity")
_ROW_INCHES, _BAR_HEIGHT = 0.5, 0.25


def cell_text(result: Any) -> str:
    lines = [] if np.isnan(result.miss) else [f"{result.miss:.2f} ± {result.miss_error:.2f}"]
    lines += textwrap.wrap(result.verdict, 12)
    if result.borderline:
        lines.append("(borderline)")
    return "\n".join(lines)


def draw_misses(panel: Panel, rows: pd.DataFrame) -> None:
    """A cell for each network and model. The closer the model comes, the darker its cell."""
    models = list(rows.groupby("model")["miss"].mean().sort_values().index)
    misses = rows.pivot(index="number", columns="model", values="miss")[models]
    largest = np.nanmax([1, *rows["miss"]])
    # The scale starts below zero, so that black text stays legible on the darkest cell.
    panel.imshow(misses, cmap="Blues_r", vmin=-largest, vmax=largest, aspect="auto")
    for result in rows.itertuples():
        place = models.index(result.model), misses.index.get_loc(result.number)
        weight = "bold" if result.closest else "normal"
        panel.text(*place, cell_text(result), ha="center", va="center", fontsize=6, weight=weight)
    labels = [model.replace("+", " +\n").replace("-", "-\n") for model in models]
    panel.set_xticks(range(len(models)), labels, fontsize=7)
    panel.set_title("Mean miss in tolerances, and verdict; the closest models are bold", loc="left")


def draw_shares(panel: Panel, networks: pd.DataFrame) -> None:
    for index, measure in enumerate(_SHARES):
        share, error, shuffled = (
            100 * networks[f"{measure}_{key}"] for key in ("share", "share_error", "share_shuffled")
        )
        y = np.arange(len(networks)) + (index - 1) * _BAR_HEIGHT
        panel.barh(y, share, _BAR_HEIGHT, xerr=error, color=COLOURS[index], label=measure)
        label = "shuffled groups" if index == 0 else None
        panel.plot(shuffled, y, "o", color="black", markerfacecolor="white", label=label)
    for end in (0, 100):
        panel.axvline(end, color=GREY, linewidth=0.6)
    panel.set_ylim(len(networks) - 0.5, -0.5)
    panel.set_xlabel("share of the gap between the degrees alone and the data (%)")
    panel.set_title("How much of the gap the groups close", loc="left")
    panel.legend(loc="upper left", bbox_to_anchor=(1, 1))


def name_rows(panel: Panel, networks: pd.DataFrame) -> None:
    names = [
        f"{own['number']}. {own['file'][:30]}"
        + (f"\nby {own['grouped_by'][:30]}" if own["grouped_by"] else "")
        for own in networks.to_dict("records")
    ]
    labels, font = lettering(names)
    panel.set_yticks(range(len(labels)), labels, **font)


def draw(job: Job) -> Figure:
    rows = read_table(job, "comparisons_summary").fillna({"grouped_by": ""})
    networks = rows.drop_duplicates("number")
    grouped = networks[networks["grouped_by"] != ""]
    shown = [networks, grouped] if len(grouped) else [networks]
    heights = [1 + _ROW_INCHES * len(own) for own in shown]
    figure = Figure(figsize=(PAGE_WIDTH, sum(heights)))
    parts = figure.subfigures(len(shown), height_ratios=heights, squeeze=False).flat
    panels = [part.subplots() for part in parts]
    draw_misses(panels[0], rows)
    if len(grouped):
        draw_shares(panels[1], grouped)
    for panel, own in zip(panels, shown, strict=True):
        name_rows(panel, own)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
