"""`make bench` prints the tables of docs/performance.md, and `BENCH=reading` only one of them.

All times are CPU seconds on one thread. Run it on an idle machine.
"""

import json
import logging
import statistics
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import networkit
import networkx
import numpy as np
from cases import BOWDOIN, cpu_seconds, print_row
from compare import FIRST_CALLS, HERE, first_call
from fit_trust import school
from models import models

import acquaintance as aq
from acquaintance.measures.clustering import local_clustering
from acquaintance.measures.louvain import louvain_labels, to_networkit
from acquaintance.measures.paths import SOURCES

_WRITERS = {
    "csv": lambda graph, path: networkx.to_pandas_edgelist(graph).to_csv(path),
    "json": lambda graph, path: path.write_text(json.dumps(networkx.node_link_data(graph))),
    "net": networkx.write_pajek,
    "graphml": networkx.write_graphml,
    "xlsx": lambda graph, path: networkx.to_pandas_edgelist(graph).to_excel(path),
    "gml": networkx.write_gml,
}


def mean_seconds(work: Callable[[int], object]) -> float:
    """The mean over three seeds, after a call that loads the kernels."""
    work(0)
    return statistics.mean(cpu_seconds(partial(work, seed)) for seed in range(3))


def compiling() -> None:
    """A new Python with an empty compile cache, in wall time."""
    print_row("First call", "Seconds", header=True)
    for call in FIRST_CALLS:
        print_row(f"`{call.partition('(')[0]}`", first_call(HERE.parent, call, 0))


def measuring() -> None:
    """A soft-cutoff network of Bowdoin47's size. NetworKit's Louvain includes the conversion."""
    network = aq.soft_cutoff_network(*BOWDOIN, 0)
    converted, graph = to_networkit(network), network.to_networkx()
    local = partial(networkit.centrality.LocalClusteringCoefficient, converted, True)
    in_louvain = cpu_seconds(lambda: networkx.community.louvain_communities(graph, seed=0))
    in_clustering = cpu_seconds(lambda: networkx.clustering(graph))
    print_row("Measure", "Library", "NetworKit", "NetworkX", header=True)
    print_row(
        "Louvain communities",
        mean_seconds(partial(louvain_labels, network)),
        mean_seconds(partial(louvain_labels, network, backend="networkit")),
        in_louvain,
    )
    print_row(
        "Clustering",
        mean_seconds(lambda _: local_clustering(network)),
        mean_seconds(lambda _: local().run()),
        in_clustering,
    )
    in_all = in_louvain + in_clustering + cpu_seconds(partial(_other_measures, graph))
    print_row("All of `measure`", mean_seconds(partial(aq.measure, network)), "", in_all)


def _other_measures(graph: networkx.Graph) -> None:
    """The costly parts of the other measures, with paths from as many nodes as ours."""
    networkx.degree_assortativity_coefficient(graph)
    networkx.core_number(graph)
    for a, b in graph.edges:
        networkx.common_neighbors(graph, a, b)
    for node in range(SOURCES):
        networkx.single_source_shortest_path_length(graph, node)


def reading() -> None:
    """Files with named nodes and about 50,000 links."""
    pairs = np.random.default_rng(0).integers(5000, size=(50_000, 2))
    graphs = [
        networkx.Graph((f"p{a}", f"p{b}") for a, b in some.tolist()) for some in (pairs[:9], pairs)
    ]
    logging.disable()
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        for suffix, write in _WRITERS.items():
            path = Path(folder, f"network.{suffix}")
            for graph in graphs:  # the small one loads the reader
                write(graph, path)
                seconds[f"`.{suffix}`"] = cpu_seconds(partial(aq.read_network, path))
    print_row(*seconds, header=True)
    print_row(*seconds.values())


def fitting() -> None:
    """Single fits. One to a network also makes the checks."""
    aq.fit_soft_cutoff(aq.soft_cutoff_network(60, 200, 3, 0.2, 0), 0, effort=0.05)
    aq.describe(aq.soft_cutoff_network(4000, 8000, 3, 0.1, 0), 0)
    print_row("Data", "Seconds", header=True)
    for label, data in {
        "Bowdoin47's measures (2252 nodes)": school("Bowdoin47"),
        "A soft-cutoff network of that size": aq.soft_cutoff_network(*BOWDOIN, 0),
        "Stanford3's measures (11,621 nodes)": school("Stanford3"),
    }.items():
        print_row(label, cpu_seconds(partial(aq.fit_soft_cutoff, data, 0)))


def main() -> None:
    networkit.setNumberOfThreads(1)
    sections = {run.__name__: run for run in (compiling, models, measuring, reading, fitting)}
    chosen = sys.argv[1:] or list(sections)
    if not set(chosen) <= set(sections):
        sys.exit(f"the sections are {', '.join(sections)}")
    for name in chosen:
        print(f"\n{name}: {sections[name].__doc__}\n")
        sections[name]()


if __name__ == "__main__":
    main()
