"""A seed gives the same network in every release. The published simulations rest on that.

Each hash in `stored/streams.json` was taken when its case was added. A case that fails has changed
a random stream: undo that change, and do not renew the hash.
"""

import hashlib
import json
import math

import networkx as nx
import numpy as np
import pytest

from acquaintance import (
    degree_corrected_network,
    measure,
    rate_network,
    soft_cutoff_network,
    threshold_network,
)
from acquaintance.comparing.baselines import blocks, random, rewired
from acquaintance.comparing.geometric import geometric
from acquaintance.engine.graph import Indexing
from acquaintance.measures.louvain import louvain_labels
from acquaintance.models.rate_course import rate_course
from acquaintance.models.rate_limit import clique_labels
from acquaintance.models.soft_cutoff import grow
from helpers.project import STORED

PINNED = json.loads((STORED / "streams.json").read_bytes())
STAR = nx.star_graph(150)


def indexed(**limits):
    options = {"criterion": "truncated", "indexing": Indexing(**limits)}
    return grow(900, 12_000, 4, 0.2, 1, **options).edges


def corrected(n, head_start):
    degrees = np.arange(n // 2).repeat(2) % 80
    return degree_corrected_network(degrees, 1, 0.1, 1, head_start=head_start, record=True)


def school():
    return soft_cutoff_network(900, 12_000, 4, 0.2, 1)


def corrected_hub():
    return degree_corrected_network([1500] + [3] * 3000, 1, 0.1, 1)


def sparse():
    """It has more nodes than 16 bits can number."""
    return rate_network(70_000, 0, 1)


def measures(network):
    return np.round(1e9 * np.array(list(measure(network, 1).values())))


def ticks(network):
    """The links with their times, rounded so that the last digits of `log` do not matter."""
    return np.c_[network.edges, np.round(1000 * network.times)]


CASES = {
    "threshold, sparse": lambda: threshold_network(300, 0.4, 1).edges,
    "threshold, ended by the proof": lambda: threshold_network(600, 0.2, 1).edges,
    "threshold, renumbered": lambda: threshold_network(3500, 0.3, 1).edges,
    "threshold, without a matrix": lambda: threshold_network(70_000, 0.5, 1).edges,
    "threshold, inclusive": lambda: threshold_network(500, 0.25, 1, criterion="inclusive").edges,
    "threshold, strict": lambda: threshold_network(500, 0.25, 1, criterion="strict").edges,
    "threshold, function": lambda: threshold_network(300, lambda d: d**0.7, 1).edges,
    "threshold, from a hub": lambda: threshold_network(400, 0.5, 1, initial_graph=STAR).edges,
    "threshold, recorded": lambda: ticks(threshold_network(300, 0.4, 1, record=True)),
    "rate, zero": lambda: rate_network(2000, 0, 1).edges,
    "rate, small": lambda: rate_network(2000, 2, 1).edges,
    "rate, pruned": lambda: rate_network(70_000, 15, 1, until=4).edges,
    "rate, recorded": lambda: ticks(rate_network(500, 5, 1, record=True)),
    "rate, course with sleep": lambda: rate_course(20_000, 12, 1).direct_links,
    "rate, infinite": lambda: rate_network(2000, math.inf, 1).edges,
    "rate, infinite, labels": lambda: clique_labels(20_000, 1),
    "soft cutoff": lambda: soft_cutoff_network(2252, 84_387, 7.3, 0.17, 1).edges,
    "soft cutoff, function": lambda: soft_cutoff_network(500, 4000, lambda k: 0.8**k, 0.2, 1).edges,
    "soft cutoff, matrix": lambda: indexed(matrix_bytes=2**25, sketch_from=10**9),
    "soft cutoff, lists": lambda: indexed(matrix_bytes=0, matrix_per_link=0, sketch_from=10**9),
    "soft cutoff, sketch": lambda: indexed(matrix_bytes=0, matrix_per_link=0, sketch_from=0),
    "degree-corrected": lambda: ticks(corrected(900, 0.3)),
    "degree-corrected, last places": lambda: corrected(200, -2).edges,
    "degree-corrected, without a matrix": lambda: corrected(7000, 1).edges,
    "Louvain, dense": lambda: louvain_labels(school(), 1),
    "Louvain, sparse": lambda: louvain_labels(threshold_network(5000, 0.6, 1), 1),
    "Louvain, random": lambda: louvain_labels(random(school(), 1), 1),
    "rewired": lambda: rewired(school(), 1).edges,
    "rewired, a hub": lambda: rewired(corrected_hub(), 1).edges,
    "rewired, many nodes": lambda: rewired(sparse(), 1).edges,
    "blocks": lambda: blocks(school(), 1).edges,
    "geometric, circle": lambda: geometric(school(), 1, 1, 0.5).edges,
    "geometric, steep": lambda: geometric(school(), 1, 11.5, 10).edges,
    "geometric, many nodes": lambda: geometric(sparse(), 1, 2, 2).edges,
    "measures": lambda: measures(school()),
    "measures, many nodes": lambda: measures(sparse()),
}


def digest(array):
    return hashlib.sha256(np.asarray(array).astype("<i8").tobytes()).hexdigest()[:16]


@pytest.mark.parametrize("case", CASES)
def test_a_seed_keeps_its_result(case):
    assert digest(CASES[case]()) == PINNED[case]


@pytest.mark.parametrize("path", ["by introducer", "by member", "long rounds"])
def test_a_seed_keeps_its_network_on_each_path_of_the_rounds(path, force):
    force(path)
    assert digest(threshold_network(300, 0.35, 1).edges) == PINNED[f"threshold, {path}"]
