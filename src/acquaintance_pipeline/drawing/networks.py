"""Draw networks from their tables of nodes and links, with the code of `acquaintance.draw`."""

import math
from collections.abc import Callable

import pandas as pd
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from acquaintance.drawing.colours import node_colours
from acquaintance.drawing.picture import draw_placed
from acquaintance.drawing.placement import Placement
from acquaintance_pipeline.drawing.figure import Panel, panels


def network(
    panel: Panel, nodes: pd.DataFrame, links: pd.DataFrame, all_links: int | None = None
) -> None:
    """Draw one network. If `links` is a sample, `all_links` counts the whole."""
    placement = Placement(nodes[["x", "y"]].to_numpy(), nodes["colour"].to_numpy())
    draw_placed(panel, placement, links[["a", "b"]].to_numpy(), all_links)


def by_forces(panel: Panel, nodes: pd.DataFrame, links: pd.DataFrame) -> None:
    """Draw the nodes that have a force-directed place, in the colours that `network` gives them."""
    colours = node_colours(Placement(nodes[["x", "y"]].to_numpy(), nodes["colour"].to_numpy()))
    xy = nodes[["force_x", "force_y"]].to_numpy()
    ends = xy[links[["a", "b"]].to_numpy()]
    panel.add_collection(
        LineCollection(list(ends), colors="black", linewidths=0.2, alpha=0.25, rasterized=True)
    )
    panel.scatter(*xy.T, s=7, c=colours, linewidths=0, zorder=3)
    panel.set_aspect("equal", adjustable="datalim")


def footnote(panel: Panel, text: str) -> None:
    panel.text(0.5, -0.015, text, transform=panel.transAxes, ha="center", va="top", fontsize=7.5)


def network_grid(
    nodes: pd.DataFrame,
    links: pd.DataFrame,
    parameter: str,
    symbol: str,
    annotate: Callable[[Panel, pd.DataFrame, pd.DataFrame], None],
) -> Figure:
    """A drawing for each value of `parameter`, each completed by `annotate`.

    The networks that also have a force-directed layout are then drawn again.
    """
    groups = nodes.groupby(parameter, sort=False)
    again = [(value, own) for value, own in groups if "force_x" in own.dropna(axis=1, how="all")]
    count = len(groups) + len(again)
    across = min(count, 2 if count <= 4 else 3)
    figure, axes = panels(across, math.ceil(count / across), height=8 / max(across, 2))
    for panel in axes:
        panel.set_axis_off()
    for panel, (value, own_nodes) in zip(axes, groups, strict=False):
        own_links = links[links[parameter] == value]
        network(panel, own_nodes, own_links)
        panel.set_title(f"${symbol}$ = {value:g},  $N$ = {len(own_nodes)}")
        annotate(panel, own_nodes, own_links)
    for panel, (value, own_nodes) in zip(axes[len(groups) :], again, strict=False):
        by_forces(panel, own_nodes, links[links[parameter] == value])
        panel.set_title(f"${symbol}$ = {value:g}, force-directed")
    return figure
