"""The share of each school's modularity and clustering that its groups explain."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import Panel, panels, saved
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_DOTS = {"marker": ".", "linestyle": "", "markersize": 4, "markeredgewidth": 0}


def strips(panel: Panel, rows: pd.DataFrame, colours: dict[str, str]) -> None:
    """A strip of schools for each grouping, in order of size, over the shuffled control."""
    for place, (grouping, colour) in enumerate(colours.items()):
        own = rows[rows["grouping"] == grouping]
        places = place + np.linspace(-0.35, 0.35, len(own) + 2)[1:-1]
        label = "shuffled labels" if place == 0 else None
        panel.plot(places, own["share_shuffled"], color=GREY, label=label, **_DOTS)
        panel.plot(places, own["share"], color=colour, **_DOTS)
        panel.hlines(own["share"].mean(), place - 0.42, place + 0.42, color="black", linewidth=0.8)
    panel.set_xticks(range(len(colours)), [name.replace(" × ", " ×\n") for name in colours])
    panel.tick_params(bottom=False)


def partitions(panel: Panel, rows: pd.DataFrame, colours: dict[str, str]) -> None:
    """The modularity of the years and of the dorms, against that of Louvain's communities."""
    for grouping in [name for name in colours if name in ("year", "dorm")]:
        own = rows[rows["grouping"] == grouping]
        style = _DOTS | {"color": colours[grouping], "label": grouping}
        panel.plot(own["data"], own["partition_modularity"], **style)
    panel.axline((0.4, 0.4), slope=1, color=GREY, linewidth=0.6, label="equal")
    panel.set(xlabel="$Q$ of Louvain's communities", ylabel="$Q$ of the groups", ylim=(0, None))
    panel.legend(loc="lower center", ncols=3, columnspacing=0.6, handlelength=1, borderpad=0)


def draw(job: Job) -> Figure:
    rows = read_table(job, "school_groups").sort_values("nodes", kind="stable")
    names = rows["grouping"].unique()
    colours = {name: COLOURS[index % len(COLOURS)] for index, name in enumerate(names)}
    modularity, clustering = (rows[rows["measure"] == key] for key in ("modularity", "clustering"))

    figure, (left, middle, right) = panels(3, height=2.7)
    middle.sharey(left)
    strips(left, modularity, colours)
    strips(middle, clustering, colours)
    left.set(ylabel="share of the gap in modularity $Q$")
    left.update_datalim([(0, 1)])
    middle.set(ylabel="share of the gap in clustering $C$")
    middle.legend(loc="upper right")
    partitions(right, modularity, colours)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
