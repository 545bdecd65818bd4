"""Draw a network beside its fitted model, and their degree distributions."""

from argparse import Namespace
from typing import IO, Any

import numpy as np
from matplotlib.figure import Figure

from acquaintance.fitting.fit import Fit
from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.soft_cutoff import soft_cutoff_network
from acquaintance.network import Network
from acquaintance.placement import place_nodes
from acquaintance.plotting import draw_network, styled
from acquaintance.seeds import derive


def plot_fit(data: Network, fit: Fit, arguments: Namespace, file: IO[bytes] | Any) -> None:
    seed = derive(arguments.seed, "plot")
    model = soft_cutoff_network(
        data.n, len(data.edges), fit.cutoff, fit.threshold, seed, criterion=arguments.criterion
    )
    verdict = "matched" if fit.matched else "unmatched"
    shown: Any = (
        (data, "data", arguments.file.name[:45], fit.data),
        (model, "model", f"k* = {fit.cutoff:g}, F = {fit.threshold:g} ({verdict})", fit),
    )
    with styled():
        figure = Figure(figsize=(9, 3.3))
        *drawings, degrees = figure.subplots(1, 3)
        for panel, (network, label, title, measures) in zip(drawings, shown, strict=True):
            draw_network(
                panel,
                *place_nodes(network, louvain_labels(network, seed, arguments.louvain)),
                network.edges,
            )
            panel.set_title(
                f"{title}\nC = {measures.clustering:.3f}, Q = {measures.modularity:.3f}",
                parse_math=False,
            )
            tail = np.bincount(network.degrees())[::-1].cumsum()[::-1] / network.n
            degrees.step(np.arange(1, len(tail)), tail[1:], label=label)
        degrees.set(
            xlabel="degree $k$", ylabel=r"share with degree $\geq k$", xscale="log", yscale="log"
        )
        degrees.legend()
        figure.savefig(file, format=arguments.plot.suffix[1:].lower())
