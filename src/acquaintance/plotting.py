"""The one style that every figure shares, and network drawings."""

from contextlib import AbstractContextManager
from typing import Any

import matplotlib.style
import numpy as np
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba_array

# Okabe and Ito's colours for series and Paul Tol's muted ones for communities: both are safe
# for colour-blind readers.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"]
MARKERS = "os^Dv<"
GREY = "#8C8C8C"
_COMMUNITY_COLOURS = [
    "#332288",
    "#CC6677",
    "#117733",
    "#DDCC77",
    "#88CCEE",
    "#882255",
    "#44AA99",
    "#999933",
    "#AA4499",
]
_STYLE: Any = {
    "font.size": 8,
    "axes.titlesize": 8,
    "axes.labelsize": 9,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.prop_cycle": cycler(color=COLOURS),
    "legend.frameon": False,
    "legend.fontsize": 7,
    "legend.handletextpad": 0.4,
    "lines.linewidth": 1,
    "lines.markersize": 3,
    "mathtext.fontset": "dejavusans",
    "pdf.fonttype": 42,
    "savefig.dpi": 200,
    "figure.constrained_layout.use": True,
}
_MOST_DRAWN_LINKS = 100_000


def styled() -> AbstractContextManager[None]:
    """Matplotlib's defaults and then our style, whatever the user's matplotlibrc says."""
    return matplotlib.style.context(["default", _STYLE])


def community_colours(ranks: Any, xy: np.ndarray) -> np.ndarray:
    """A colour for each node by its community's rank; dark grey for -1, the fringe.

    After the palette come a darker and a lighter round of it. Once those run out, a community
    takes the colour whose nearest use is farthest away.
    """
    base = to_rgba_array(_COMMUNITY_COLOURS)[:, :3]
    palette = np.vstack([base, 0.55 * base, 0.5 + base / 2])
    ranks = np.asarray(ranks, int)
    rank, places = ranks[ranks >= 0], xy[ranks >= 0]
    sizes = np.maximum(np.bincount(rank), 1)
    centres = np.column_stack([np.bincount(rank, axis) / sizes for axis in places.T])
    radii = np.zeros(len(sizes))
    np.maximum.at(radii, rank, np.hypot(*(places - centres[rank]).T))
    choice = np.arange(len(sizes))
    for later in range(len(palette), len(sizes)):
        gaps = np.full(len(palette), np.inf)
        apart = np.hypot(*(centres[:later] - centres[later]).T) - radii[:later]
        np.minimum.at(gaps, choice[:later], apart)
        choice[later] = gaps.argmax()
    return to_rgba_array(np.where(ranks[:, None] < 0, 0.25, palette[choice[ranks]]))


def draw_network(axes: Axes, xy: np.ndarray, ranks: np.ndarray, edges: np.ndarray) -> None:
    """Of a very large network, an even sample of the links is drawn."""
    edges = edges[:: len(edges) // _MOST_DRAWN_LINKS + 1]
    (own, other), colours = ranks[edges].T, community_colours(ranks, xy)
    shades = colours[edges[:, 0]]
    shades[own != other] = np.interp(np.log10(max(len(edges), 1)), [3, 5], [0.4, 0.85])  # grey
    # The more friends its ends have, the fainter a link, so that a clique does not become a blot.
    crowding = np.bincount(edges.ravel(), minlength=len(xy))[edges].max(axis=1)
    overall = np.clip(7 / np.sqrt(max(len(edges), 1)), 0.02, 0.5)
    fringe = np.clip(5 / crowding**1.5, 0.005, 0.5)  # its cliques are dark, and tightly packed
    shades[:, 3] = np.where(own < 0, fringe, np.minimum(overall, 2.5 / crowding))
    axes.add_collection(
        LineCollection(list(xy[edges]), colors=shades, linewidths=0.3, rasterized=len(edges) > 3000)
    )
    area = np.clip(1200 / len(xy) ** 0.85, 0.3, 12)
    axes.scatter(xy[:, 0], xy[:, 1], s=area, c=colours, linewidths=0, zorder=2)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_axis_off()
