"""A page to judge a fit by: both networks, the parameters, the model's reach and the checks."""

import textwrap
from argparse import Namespace
from typing import IO, Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import LogLocator, NullFormatter

from acquaintance.cli.fit_text import CHECK_NAMES, headline
from acquaintance.drawing.picture import draw
from acquaintance.fitting.checks import Check
from acquaintance.fitting.result import Fit
from acquaintance.fitting.space import parameters_at, position_of, whole_plane
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.network import Network
from acquaintance.plotting import COLOURS, GREY, styled
from acquaintance.seeds import derive

Panel = Any
_MODEL, _BEST = COLOURS[5], COLOURS[1]


def plot_fit(data: Network, fit: Fit, arguments: Namespace, file: IO[bytes] | Any) -> None:
    seed = derive(arguments.seed, "plot")
    model = soft_cutoff_network(
        data.n, len(data.edges), fit.cutoff, fit.threshold, seed, criterion=arguments.criterion
    )
    shown: Any = (
        (data, f"{arguments.file.name[:40]}\n", fit.data),
        (model, f"model, k* = {fit.cutoff:g}, F = {fit.threshold:g}\nmean ", fit),
    )
    with styled():
        figure = Figure(figsize=(11, 6.2))
        figure.suptitle(textwrap.fill(headline(fit), 150), fontsize=9)
        top, bottom = figure.subplots(2, 4, height_ratios=[5, 4])
        for panel, (network, title, measures) in zip(top, shown, strict=False):
            draw(network, panel, seed=seed, louvain=arguments.louvain)
            panel.set_title(
                f"{title}C = {measures.clustering:.3f}, Q = {measures.modularity:.3f}",
                parse_math=False,
            )
        _parameters(top[2], fit)
        _reach(top[3], fit)
        for panel, name in zip(bottom, CHECK_NAMES, strict=False):
            if name in fit.checks:
                _check(panel, name, fit.checks[name], fit.checks["degrees"])
            else:
                panel.set_axis_off()
        figure.savefig(file, format=arguments.plot.suffix[1:].lower())


def _parameters(panel: Panel, fit: Fit) -> None:
    if fit.has_intervals:
        panel.add_collection(PolyCollection(_cells(fit), color=_MODEL, label="region"))
    panel.plot(*np.transpose(fit.trials)[:2], ".", color=GREY, markersize=2, label="tried")
    panel.plot(fit.cutoff, fit.threshold, "D", color=_BEST, markersize=5, label="best")
    if fit.has_intervals:
        (k_low, k_high), (f_low, f_high) = fit.cutoff_interval, fit.threshold_interval
        box = Rectangle((k_low, f_low), k_high - k_low, f_high - f_low, fill=False, linestyle=":")
        panel.add_patch(box).set(label="90% intervals", linewidth=0.8, zorder=3)
    else:
        k_low, f_low = np.min(fit.trials, axis=0)[:2]
        k_high, f_high = np.max(fit.trials, axis=0)[:2]
        panel.set_title("no intervals: the model misses the data")
    panel.set(xlabel="cutoff $k^*$", ylabel="threshold $F$", xscale="log", yscale="log")
    panel.set_xlim(min(k_low, fit.cutoff) / 2, max(k_high, fit.cutoff) * 2)
    panel.set_ylim(min(f_low, fit.threshold) / 3, max(f_high, fit.threshold) * 1.3)
    for axis, span in ((panel.xaxis, k_high / k_low), (panel.yaxis, f_high / f_low)):
        steps = (1,) if span > 30 else (1, 2, 5) if span > 3 else (1, 1.5, 2, 3, 5, 7)
        axis.set(major_locator=LogLocator(subs=steps), minor_formatter=NullFormatter())
        axis.set_major_formatter("{x:g}")
    panel.legend(loc="lower center", ncols=2, columnspacing=0.8, frameon=True, edgecolor="none")


def _cells(fit: Fit) -> list[np.ndarray]:
    """The region's points are the centres of cells in a grid. These are the corners of each."""
    centres = position_of(*np.transpose(fit.region))
    size = [
        np.diff(np.unique(values)).min(initial=coarse)
        for values, coarse in zip(centres.T, whole_plane().cell, strict=True)
    ]
    corners = centres[:, None] + np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * size / 2
    return list(np.stack(parameters_at(corners), axis=-1))


def _reach(panel: Panel, fit: Fit) -> None:
    (c, q), side = (fit.data.clustering, fit.data.modularity), 2 * fit.tolerance
    panel.plot(*np.transpose(fit.trials)[2:], ".", color=_MODEL, label="every network tried")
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
    panel.legend()


def _check(panel: Panel, name: str, check: Check, degrees: Check) -> None:
    own, low, high = np.atleast_1d(check.data, check.low, check.high)
    parts = np.arange(1, len(own) + 1)
    panel.bar(parts, high - low, 0.5, low, color=_MODEL, label="the model's range")
    panel.plot(parts, own, "ko", label="data", clip_on=False)
    panel.use_sticky_edges = False
    panel.set(title=f"{CHECK_NAMES[name]}: {'passed' if check.passed else 'failed'}")
    if len(own) > 1:
        panel.set(xlabel="fifth of the nodes, by rising degree", xticks=parts)
        panel.set_ylabel("mean degree" if check is degrees else "mean clustering")
    else:
        panel.set(xticks=[], xlim=(0, 2), ylabel=name)
    if check is degrees:
        panel.legend(loc="upper left")
