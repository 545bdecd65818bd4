"""The frames of an animation: a growing network, beside its clustering against time."""

import io
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from PIL import Image

from acquaintance.drawing.colour_key import colouring
from acquaintance.drawing.colours import node_colours
from acquaintance.drawing.links import sample_links
from acquaintance.drawing.picture import Picture
from acquaintance.drawing.placement import grid_order, place_nodes
from acquaintance.errors import ParameterError
from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels
from acquaintance.network import Network
from acquaintance.plotting import COLOURS, styled
from acquaintance.seeds import Seed

FRAMES = 50
_MOST_NODES, _MOST_LINKS = 5000, 500_000
_INCHES, _DPI = (7.6, 4), 100
_STRANGER_GREY = 0.7
_LONGEST_LINEAR_TIME = 20  # a longer run gets a logarithmic time axis


def require_size(nodes: int, links: int) -> None:
    """Refuse a size that cannot be animated, which is often known before the simulation."""
    if not nodes:
        raise ParameterError("the network has no nodes")
    for count, most, what in ((nodes, _MOST_NODES, "nodes"), (links, _MOST_LINKS, "links")):
        if count > most:
            raise ParameterError(
                f"a network of {count:,} {what} is too large to animate: the limit is {most:,}. "
                "Use a smaller network, or draw single moments with draw(network.until(t))"
            )


def frame_times(times: np.ndarray, frames: int) -> np.ndarray:
    """The moments to show, from 0 to the time of the last link.

    The last links of a run can take far longer than all the others. So frames are evenly spaced
    not in time, but in the share of the links made plus the share of log(1 + t) that has passed.
    """
    moments = np.concatenate([[0], np.sort(times[times > 0])])
    if len(moments) == 1:
        return np.zeros(frames)
    progress = np.linspace(0, 1, len(moments)) + 0.5 * np.log1p(moments) / np.log1p(moments[-1])
    return np.interp(np.linspace(0, progress[-1], frames), progress, moments)


def crowd(final: np.ndarray) -> np.ndarray:
    """Starting places that fill the picture evenly, each near the node's final place."""
    count = len(final)
    side = int(np.ceil(count**0.5))
    cells = np.column_stack(np.divmod(np.arange(count), side)) + 0.5
    cells += np.random.default_rng(0).uniform(-0.35, 0.35, cells.shape)
    lowest, highest = final.min(axis=0), final.max(axis=0)
    start = np.empty_like(final)
    start[grid_order(final)] = (lowest + highest) / 2 + (cells / side - 0.5) * max(highest - lowest)
    return start


class Scene:
    """A figure that can show any frame. Frame i is the network at `times[i]`."""

    def __init__(
        self,
        network: Network,
        frames: int = FRAMES,
        seed: Seed = 0,
        new_figure: Callable[..., Figure] = Figure,
        color: Any = None,
    ) -> None:
        if network.times is None:
            raise ParameterError("the network's links have no times: generate it with record=True")
        require_size(network.n, len(network.edges))
        key = None if color is None else colouring(color, network)
        self._network = network
        self.times = frame_times(network.times, frames)
        self.clustering = np.array([local_clustering(network.until(t)).mean() for t in self.times])

        placement = place_nodes(network, louvain_labels(network, seed))
        shown = sample_links(placement.ranks, network.edges)
        self._link_times = network.times[shown]
        self._start, self._final = crowd(placement.xy), placement.xy
        self._colours = key.colours if key else node_colours(placement)
        # pyplot's first figure sets up a notebook's display, which leaving `styled` would undo.
        self.figure = new_figure(figsize=_INCHES, dpi=_DPI, layout="none", facecolor="white")
        with styled():
            # A legend needs room between the picture and the chart, and a colour bar takes its own.
            axes = self.figure.add_axes((0, 0.01, 0.4 if key and not key.scale else 0.52, 0.98))
            self._picture = Picture(axes, placement, network.edges[shown])
            if key:
                key.explain(axes)
            self._picture.note_sample(len(network.edges))
            self._add_chart()

    def _add_chart(self) -> None:
        chart = self.figure.add_axes((0.61, 0.16, 0.37, 0.72))
        chart.plot(self.times, self.clustering, color="0.85")
        (self._curve,) = chart.plot([], [], "-o", color=COLOURS[0], markevery=[-1], clip_on=False)
        self._curve.set(linewidth=1.6, markersize=5)
        if self.times[-1] > _LONGEST_LINEAR_TIME:
            chart.set_xscale("symlog", linthresh=1, linscale=0.4)
            chart.xaxis.set_major_formatter("{x:g}")
        chart.set(xlabel="time $t$", ylabel="clustering $C$")
        chart.set(xlim=(0, self.times[-1] or 1), ylim=(0, 1.05 * self.clustering.max() or 1))
        self._title = chart.set_title("", loc="left", fontsize=9)

    def show(self, frame: int) -> None:
        time = self.times[frame]
        now = self._network.until(time)
        final_degrees = self._network.degrees()
        # An agent that never makes a link moves at the pace of the whole film.
        pace = np.full(now.n, frame / (len(self.times) - 1))
        grown = np.divide(now.degrees(), final_degrees, out=pace, where=final_degrees > 0)[:, None]
        self._picture.show(
            self._start + grown * (self._final - self._start),
            _STRANGER_GREY + np.sqrt(grown) * (self._colours - _STRANGER_GREY),
            self._link_times <= time,
        )
        self._curve.set_data(self.times[: frame + 1], self.clustering[: frame + 1])
        self._title.set_text(
            f"$t$ = {time:,.{2 if time < 10 else 0}f}     {len(now.edges):,} links"
            f"     $C$ = {self.clustering[frame]:.2f}"
        )

    def images(self, dpi: float | None = None) -> list[Image.Image]:
        """Every frame as a picture."""
        images = []
        # Saving would otherwise give the figure an automatic layout, which shifts between frames.
        with styled(), rc_context({"figure.constrained_layout.use": False}):
            for frame in range(len(self.times)):
                self.show(frame)
                pixels = io.BytesIO()
                self.figure.savefig(pixels, format="tiff", dpi=dpi or _DPI)
                images.append(Image.open(pixels).convert("RGB"))
        return images
