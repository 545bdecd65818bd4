"""Figure 12: a Facebook network beside the soft-cutoff model."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from acquaintance.plotting import GREY, community_colours
from drawing.figure import Panel, network, panels, saved
from jobs.job import Job
from jobs.tables import read_table


def community_graph(panel: Panel, nodes: pd.DataFrame, links: pd.DataFrame) -> None:
    """A disc's area is its number of members, and a line's width its number of links."""
    xy, between = nodes[["x", "y"]].to_numpy(), links[links["a"] != links["b"]]
    for a, b, count in between[["a", "b", "links"]].to_numpy(int):
        panel.plot(
            *xy[[a, b]].T,
            color=GREY,
            alpha=0.6,
            linewidth=0.2 + 12 * count / between["links"].max(),
        )
    for centre, size, colour in zip(
        xy, nodes["size"], community_colours(nodes["colour"], xy), strict=True
    ):
        panel.add_patch(Circle(centre, np.sqrt(size), color=colour, zorder=3))
        if size > nodes["size"].max() / 10:
            box = {"boxstyle": "round,pad=0.15", "facecolor": "white", "linewidth": 0}
            panel.text(*centre, f"{size:.0f}", ha="center", va="center", fontsize=7, bbox=box)
    panel.set_aspect("equal", adjustable="datalim")
    panel.set_axis_off()


def draw(job: Job) -> Figure:
    figure, (left, right) = panels(2, height=3.9)
    nodes, links = (
        dict(list(read_table(job, name).groupby("panel")))
        for name in ("fig12_nodes", "fig12_links")
    )
    measures = read_table(job, "fig12_measures").set_index("network")
    data, drawn, mean = (measures.loc[name] for name in ("data", "model drawn", "model mean"))
    note = f"$N$ = {data['nodes']}, $L$ = {data['links']}"
    if "school" in nodes:
        network(left, nodes["school"], links["school"])
    else:
        community_graph(left, nodes["communities"], links["communities"])
        note += "; community-level graph, from aggregates"
    network(right, nodes["model"], links["model"])
    left.set_title(data["school"])
    right.set_title(f"model, $k^*$ = {data['cutoff']:g}, $F$ = {data['threshold']:g}")
    average = "ensemble: " + ", ".join(
        f"${symbol}$ = {mean[key]:.3f} ± {mean[f'{key}_error']:.3f}"
        for symbol, key in (("C", "clustering"), ("Q", "modularity"))
    )
    for panel, row, detail in ((left, data, note), (right, drawn, average)):
        text = f"$C$ = {row['clustering']:.2f},  $Q$ = {row['modularity']:.2f}\n{detail}"
        panel.text(0.5, 0, text, transform=panel.transAxes, ha="center", va="top", fontsize=7.5)
    return figure


main = saved(draw)
