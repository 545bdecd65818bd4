"""Figure 12: a Facebook network beside the soft-cutoff model."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from acquaintance.plotting import GREY, community_colours
from drawing.figure import Panel, network, panels, saved
from jobs.job import Job
from jobs.tables import read_table

_WIDEST = 13  # points, for the most links between two communities


def community_graph(
    panel: Panel, nodes: pd.DataFrame, links: pd.DataFrame, reach: float, most_links: float
) -> None:
    """A disc's area is its number of members, and a line's width its number of links."""
    xy, between = nodes[["x", "y"]].to_numpy(), links[links["a"] != links["b"]]
    for a, b, count in between[["a", "b", "links"]].to_numpy(int):
        panel.plot(*xy[[a, b]].T, color=GREY, alpha=0.6, linewidth=_WIDEST * count / most_links)
    placed = nodes.dropna(subset="x")
    colours = community_colours(placed["colour"], placed[["x", "y"]].to_numpy())
    for node, colour in zip(placed.itertuples(), colours, strict=True):
        panel.add_patch(Circle((node.x, node.y), np.sqrt(node.size), color=colour, zorder=3))
        ink = "black" if colour[:3] @ [0.3, 0.6, 0.1] > 0.5 else "white"
        panel.text(
            node.x, node.y, f"{node.size:.0f}", ha="center", va="center", fontsize=7, color=ink
        )
    x, y = (placed[["x", "y"]].min() + placed[["x", "y"]].max()) / 2
    panel.set(xlim=(x - reach, x + reach), ylim=(y - reach, y + reach), aspect="equal")
    panel.set_axis_off()


def half_width(nodes: pd.DataFrame) -> float:
    xy = nodes[["x", "y"]]
    return (xy.max() - xy.min()).max() / 2 + np.sqrt(nodes["size"].max())


def draw(job: Job) -> Figure:
    figure, axes = panels(2, height=3.9)
    nodes, links = read_table(job, "fig12_nodes"), read_table(job, "fig12_links")
    measures = read_table(job, "fig12_measures").set_index("network")
    data, drawn, mean = (measures.loc[name] for name in ("data", "model drawn", "model mean"))
    average = ", ".join(
        f"${symbol}$ = {mean[key]:.3f} ± {mean[f'{key}_error']:.3f}"
        for symbol, key in (("C", "clustering"), ("Q", "modularity"))
    )
    titles = data["school"], f"model, $k^*$ = {data['cutoff']:g}, $F$ = {data['threshold']:g}"
    details = f"$N$ = {data['nodes']}, $L$ = {data['links']}", f"mean of all runs: {average}"
    drawings = list(nodes.groupby("panel", sort=False))
    for panel, (name, own), row, title, detail in zip(
        axes, drawings, (data, drawn), titles, details, strict=True
    ):
        text = f"$C$ = {row['clustering']:.3f},  $Q$ = {row['modularity']:.3f}"
        if "communities" in str(name):  # both panels have one scale
            reach = max(half_width(rows) for key, rows in drawings if "communities" in str(key))
            most = links.query("a != b")["links"].max()
            community_graph(panel, own, links[links["panel"] == name], reach, most)
            if apart := own.loc[own["x"].isna(), "size"].sum():
                text += f"; {apart:.0f} unconnected nodes not drawn"
        else:
            network(panel, own, links[links["panel"] == name])
        panel.set_title(title)
        panel.text(
            0.5,
            0,
            f"{text}\n{detail}",
            transform=panel.transAxes,
            ha="center",
            va="top",
            fontsize=7.5,
        )
    return figure


main = saved(draw)
