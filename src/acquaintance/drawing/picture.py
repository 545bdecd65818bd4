"""Draw a network on Matplotlib axes."""

from collections.abc import Hashable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import EllipseCollection, LineCollection
from matplotlib.patheffects import withStroke

from acquaintance.convert import as_network
from acquaintance.drawing import links
from acquaintance.drawing.colour_key import colouring
from acquaintance.drawing.colours import node_colours
from acquaintance.drawing.lettering import lettering
from acquaintance.drawing.node_values import coordinates, for_each_node, is_missing, node_names
from acquaintance.drawing.placement import Placement, community_discs, place_nodes
from acquaintance.errors import ParameterError
from acquaintance.measures.louvain import louvain_labels
from acquaintance.network import Network
from acquaintance.plotting import GREY
from acquaintance.seeds import Seed

_FULL_WIDTH_INCHES = 2.7  # in a smaller panel, the links are drawn thinner
_MOST_VECTOR_ITEMS = 3000  # more nodes or links than this are stored as pixels in a PDF or an SVG
_MOST_LABELS = 2000


def draw(
    network: Any,
    ax: Axes | None = None,
    *,
    color: Any = None,
    labels: Any = None,
    positions: Any = None,
    seed: Seed = 0,
    louvain: str = "builtin",
) -> Axes:
    """Draw a network, with its nodes grouped and coloured by community.

    Each community fills a disc, and discs with many links between them lie close together.
    Clusters with less than a tenth of the largest cluster's nodes are dark grey, and form rings
    around the rest. Of more than 25,000 links, a random 25,000 are drawn, and a note says so.

    Parameters
    ----------
    network : Network, NetworkX or igraph graph, SciPy sparse matrix, DataFrame or square array
        The network to draw.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default a new pyplot figure is made.
    color : str, sequence, mapping or pandas Series, optional
        Colours the nodes by a value, and not by community. A string names an attribute. A sequence
        follows the nodes' order, and a mapping or a Series goes by their names. Text, class years,
        and up to 18 different whole numbers get a legend. Other numbers get a colour bar. A node
        with no value is light grey.
    labels : bool, str, sequence, mapping or pandas Series, optional
        True writes each node's name beside it. Otherwise give the texts in the same ways as
        `color`. A mapping may leave nodes out. At most 2,000 labels are drawn.
    positions : mapping or array of shape (N, 2), optional
        Each node's x and y, as a NetworkX layout or `layout` gives them. Links are then straight.
    seed : int, SeedSequence, Generator or None, default 0
        Fixes the communities, which are those that `communities` finds with the same seed.
    louvain : {"builtin", "networkit", "python-louvain"}
        The implementation of the Louvain method that finds the communities.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the drawing. Save it with ``ax.figure.savefig(path)``.

    Raises
    ------
    ParameterError
        If the network has no nodes, or an argument is of the wrong kind.

    Examples
    --------
    >>> import acquaintance as aq
    >>> from matplotlib.figure import Figure
    >>> left, right = Figure().subplots(1, 2)
    >>> aq.draw(aq.threshold_network(100, 0.4, seed=1), left) is left
    True
    >>> import networkx
    >>> club = networkx.karate_club_graph()
    >>> sides, places = dict(club.nodes(data="club")), networkx.circular_layout(club)
    >>> aq.draw(club, right, color=sides, labels=True, positions=places).get_legend().texts[1]
    Text(0, 0, 'Officer')
    """
    network = _with_nodes(network)
    if ax is not None and not isinstance(ax, Axes):
        raise ParameterError(f"ax must be one Matplotlib Axes, not {type(ax).__name__}")
    key = None if color is None else colouring(color, network)
    texts = _label_texts(labels, network)
    xy = None if positions is None else coordinates(positions, network)
    placement = place_nodes(network, louvain_labels(network, seed, louvain))
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(figsize=(7 if key else 6, 6), layout="constrained").add_subplot()
    colours = key.colours if key else node_colours(placement)
    if xy is None:
        xy, picture = placement.xy, draw_placed(ax, placement, network.edges, colours=colours)
    else:
        # As one community, the nodes get straight links and a sample that favours none.
        together = Placement(xy, np.zeros(network.n, int))
        picture = draw_placed(ax, together, network.edges, colours=colours, unit=_unit_of(xy))
    picture.label(xy, texts)
    if key:
        key.explain(ax)
    return ax


def layout(network: Any, *, seed: Seed = 0, louvain: str = "builtin") -> dict[Hashable, np.ndarray]:
    """Get the places at which `draw` puts the nodes.

    Parameters
    ----------
    network
        Anything that `draw` takes.
    seed, louvain
        They fix the communities, as in `draw`.

    Returns
    -------
    dict
        Each node's x and y by its name, as in a NetworkX layout. Neighbours in the picture are
        about 2 units apart.

    Raises
    ------
    ParameterError
        If the network has no nodes, or an argument is of the wrong kind.

    Examples
    --------
    >>> import networkx
    >>> layout(networkx.path_graph("abc"))["b"].shape
    (2,)
    """
    network = _with_nodes(network)
    placement = place_nodes(network, louvain_labels(network, seed, louvain))
    return dict(zip(node_names(network), placement.xy, strict=True))


def _with_nodes(graph: Any) -> Network:
    network = as_network(graph)
    if not network.n:
        raise ParameterError("the network has no nodes")
    return network


def _label_texts(labels: Any, network: Network) -> dict[int, Any]:
    if labels is None or labels is False:
        return {}
    given = node_names(network) if labels is True else for_each_node("labels", labels, network)
    texts = {node: text for node, text in enumerate(given) if not is_missing(text)}
    if len(texts) > _MOST_LABELS:
        raise ParameterError(
            f"{len(texts):,} labels are too many to draw: the limit is {_MOST_LABELS:,}. "
            "Pass a mapping with the nodes that matter"
        )
    return texts


def _unit_of(xy: np.ndarray) -> float:
    """The length in a user's layout that plays the part of 1 in ours."""
    return float(np.ptp(xy, axis=0).max() / (3 * len(xy) ** 0.5)) or 1.0


def draw_placed(
    axes: Axes,
    placement: Placement,
    edges: np.ndarray,
    all_links: int | None = None,
    *,
    colours: np.ndarray | None = None,
    unit: float = 1,
) -> "Picture":
    """Draw nodes that have their places. If `edges` is a sample, `all_links` counts the whole."""
    shown = edges[links.sample_links(placement.ranks, edges)]
    picture = Picture(axes, placement, shown, unit)
    picture.show(placement.xy, node_colours(placement) if colours is None else colours)
    picture.note_sample(all_links or len(edges))
    return picture


class Picture:
    """The artists of one drawing, which an animation shows again and again with other data."""

    def __init__(
        self, axes: Axes, placement: Placement, edges: np.ndarray, unit: float = 1
    ) -> None:
        """`unit` is about half the distance between neighbouring nodes."""
        self._axes, self._ranks, self._edges = axes, placement.ranks, edges

        lowest, highest = placement.xy.min(axis=0), placement.xy.max(axis=0)
        (x, y), reach = (lowest + highest) / 2, 0.52 * (highest - lowest).max() + unit
        axes.set(xlim=(x - reach, x + reach), ylim=(y - reach, y + reach), aspect="equal")
        axes.set_axis_off()

        # From the bottom up: the links between communities; a pale veil over each community, so
        # that the bundles that pass it do not hide it; the links inside it; and the nodes.
        width = np.interp(len(edges), [100, 2000], [0.8, 0.35])
        width *= min(1, min(axes.bbox.size) / axes.figure.dpi / _FULL_WIDTH_INCHES)
        self._outer, self._inner = (LineCollection([], linewidths=width) for _ in range(2))
        centres, radii = community_discs(placement)
        self._veils = self._circles(centres, 2 * radii + unit)
        self._diameter = min(reach / 25, 1.2 * unit)
        self._nodes = self._circles(placement.xy, self._diameter)
        crowded = max(len(edges), len(placement.xy)) > _MOST_VECTOR_ITEMS
        for order, layer in enumerate([self._outer, self._veils, self._inner, self._nodes], 1):
            layer.set(zorder=order, rasterized=crowded)
            axes.add_collection(layer, autolim=False)
        self._nodes.set_rasterized(len(placement.xy) > _MOST_VECTOR_ITEMS)

    def _circles(self, centres: np.ndarray, diameters: Any) -> EllipseCollection:
        """Circles whose size is in the units of the layout, and so suits a panel of any size."""
        where: Any = {"units": "xy", "offsets": centres, "offset_transform": self._axes.transData}
        return EllipseCollection(diameters, diameters, 0, linewidths=0, **where)

    def show(self, xy: np.ndarray, colours: np.ndarray, made: np.ndarray | None = None) -> None:
        """Put the nodes at `xy`, and show all links, or those for which `made` is true."""
        edges = self._edges if made is None else self._edges[made]
        opacities = links.opacities(self._ranks, edges)
        between = self._ranks[edges[:, 0]] != self._ranks[edges[:, 1]]
        inside = ~between

        def shades(chosen: np.ndarray, end: int) -> np.ndarray:
            return np.column_stack([colours[edges[chosen, end]], opacities[chosen]])

        # Each half of a link between communities has the colour of the node that it touches.
        tightness = links.bundling(between.sum())
        curves = links.curves(Placement(xy, self._ranks), edges[between], tightness)
        middle = curves.shape[1] // 2
        self._outer.set(
            segments=[*curves[:, : middle + 1], *curves[:, middle:]],
            color=np.vstack([shades(between, 0), shades(between, 1)]),
        )
        self._veils.set(facecolor=(1, 1, 1, 0.7 * tightness**2))
        self._inner.set(segments=list(xy[edges[inside]]), color=shades(inside, 0))
        self._nodes.set(offsets=xy, facecolor=colours)

    def label(self, xy: np.ndarray, texts: dict[int, Any]) -> None:
        """Write a text above each of these nodes, with a white rim that parts it from the links."""
        words, font = lettering(texts.values())
        rim = [withStroke(linewidth=2, foreground="white")]
        style: Any = {"ha": "center", "va": "bottom", "size": 7, "zorder": 5, "path_effects": rim}
        for (x, y), text in zip(xy[list(texts)], words, strict=True):
            self._axes.text(x, y + self._diameter / 2, text, **style, **font)

    def note_sample(self, all_links: int) -> None:
        """Say so under the drawing, if it leaves out some of the network's links."""
        if all_links > len(self._edges):
            bottom, top = self._axes.get_ylim()
            self._axes.set_ylim(bottom - 0.04 * (top - bottom), top)  # room for the note
            note = f"{len(self._edges):,} of {all_links:,} links drawn"
            self._axes.text(
                1, 0, note, transform=self._axes.transAxes, ha="right", fontsize=6, color=GREY
            )
