"""A page to judge a fit by: both networks, the parameters, the model's reach and the checks."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import LogLocator, NullFormatter

from acquaintance.comparing.ranges import Range, draw_ranges, height_of
from acquaintance.comparing.wording import shortened
from acquaintance.drawing.lettering import lettering
from acquaintance.drawing.page import new_page
from acquaintance.drawing.picture import draw
from acquaintance.fitting.advice import headline
from acquaintance.fitting.findings import Findings
from acquaintance.fitting.space import parameters_at, position_of, whole_plane
from acquaintance.fitting.table import tested_rows
from acquaintance.plotting import COLOURS, GREY, styled
from acquaintance.seeds import Seed, derive, seed_sequence

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
Panel = Any
_MODEL, _BEST = COLOURS[5], COLOURS[1]
_LONGEST_TITLE, _COLUMNS = 40, 6


def plot(fit: Findings, title: str, seed: Seed, louvain: str) -> Figure:
    seed = derive(seed_sequence(seed), "plot")
    (name,), font = lettering([shortened(title, _LONGEST_TITLE)])
    model = f"model, k* = {fit.cutoff:g}, F = {fit.threshold:g}\nmean "
    networks: Any = [(vars(fit)["network"], f"{name}\n", fit.data), (fit.sample(seed), model, fit)]
    networks = [shown for shown in networks if shown[0]]
    ranges = [
        Range(0, name, row["data"], row["low"], row["high"])
        for name, row in tested_rows(fit).items()
    ]
    heights = [3.8, height_of(ranges, models=1, columns=_COLUMNS)] if ranges else [3.8]

    figure = new_page(11, sum(heights))
    with styled():
        figure.suptitle(textwrap.fill(headline(fit), 150), fontsize=9)
        figure.set_layout_engine("constrained", h_pad=0.1)
        rows = figure.add_gridspec(len(heights), height_ratios=heights)
        top = figure.add_subfigure(rows[0]).subplots(1, len(networks) + 2, squeeze=False)[0]
        for panel, (network, words, measures) in zip(top, networks, strict=False):
            draw(network, panel, seed=seed, louvain=louvain)
            values = f"C = {measures.clustering:.3f}, Q = {measures.modularity:.3f}"
            panel.set_title(f"{words}{values}", **font)
        _parameters(top[-2], fit)
        _reach(top[-1], fit)
        if ranges:
            draw_ranges(figure.add_subfigure(rows[1]), ranges, ["model"], _COLUMNS)
    return figure


def _parameters(panel: Panel, fit: Findings) -> None:
    if fit.region:
        panel.add_collection(PolyCollection(_cells(fit), color=_MODEL, label="region"))
    tried = _tried(fit)[:2]
    panel.plot(*tried, ".", color=GREY, markersize=2, label="tried")
    best = [(point.cutoff, point.threshold) for point in (fit, fit.alternative) if point]
    panel.plot(*best[0], "D", color=_BEST, markersize=5, label="best")
    if len(best) > 1:
        panel.plot(*best[1], "D", color=_BEST, markersize=5, fillstyle="none", label="second")
    corners: list[tuple[float, float]] = []
    for island in fit.islands:
        (k_low, k_high), (f_low, f_high) = island.cutoff_interval, island.threshold_interval
        box = Rectangle((k_low, f_low), k_high - k_low, f_high - f_low, fill=False, linestyle=":")
        panel.add_patch(box).set(label=None if corners else "90% intervals", lw=0.8, zorder=3)
        corners += [(k_low, f_low), (k_high, f_high)]
    if not fit.has_intervals:
        panel.set_title("no intervals: the model misses the data")
    shown = np.array([*best, *(corners or tried.T)])
    (k_low, f_low), (k_high, f_high) = shown.min(axis=0), shown.max(axis=0)
    panel.set(xlabel="cutoff $k^*$", ylabel="threshold $F$", xscale="log", yscale="log")
    panel.set(xlim=(k_low / 2, k_high * 2), ylim=(f_low / 3, f_high * 1.3))
    for axis, span in ((panel.xaxis, k_high / k_low), (panel.yaxis, f_high / f_low)):
        steps = (1,) if span > 30 else (1, 2, 5) if span > 3 else (1, 1.5, 2, 3, 5, 7)
        axis.set(major_locator=LogLocator(subs=steps), minor_formatter=NullFormatter())
        axis.set_major_formatter("{x:g}")
    panel.legend(loc="lower center", ncols=2, columnspacing=0.8, frameon=True, edgecolor="none")


def _tried(fit: Findings) -> np.ndarray:
    """The rows are k*, F, C and Q. The other branch's fit has no trials of its own."""
    return np.reshape(fit.trials, (-1, 4)).T


def _cells(fit: Findings) -> list[np.ndarray]:
    """The region's points are the centres of cells in a grid. These are the corners of each."""
    centres = position_of(*np.transpose(fit.region))
    size = [
        np.diff(np.unique(values)).min(initial=coarse)
        for values, coarse in zip(centres.T, whole_plane().cell, strict=True)
    ]
    corners = centres[:, None] + np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * size / 2
    return list(np.stack(parameters_at(corners), axis=-1))


def _reach(panel: Panel, fit: Findings) -> None:
    (c, q), side = (fit.data.clustering, fit.data.modularity), 2 * fit.tolerance
    panel.plot(*_tried(fit)[2:], ".", color=_MODEL, label="every network tried")
    panel.plot(
        fit.clustering,
        fit.modularity,
        "D",
        color=_BEST,
        markersize=4,
        label="best point, mean",
    )
    panel.plot(c, q, "k+", markersize=6, label="data, with tolerance")
    panel.add_patch(
        Rectangle((c - side / 2, q - side / 2), side, side, fill=False, linewidth=0.7, zorder=3)
    )
    panel.set(xlabel="clustering $C$", ylabel="modularity $Q$")
    panel.legend(frameon=True, edgecolor="none")
