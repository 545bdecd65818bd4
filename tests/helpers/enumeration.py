"""List all networks with given degrees, and test a sample against weights on that list."""

from collections import Counter
from itertools import combinations

import numpy as np
from scipy.stats import chisquare


def links(network):
    return tuple(sorted(map(tuple, network.edges.tolist())))


def between(edges, labels):
    return Counter(tuple(sorted(pair)) for pair in labels[np.array(edges)].tolist())


def with_the_degrees_of(network):
    every = combinations(combinations(range(network.n), 2), len(network.edges))
    ends = sorted(network.edges.ravel().tolist())
    return [edges for edges in every if sorted(sum(edges, ())) == ends]


def p_value(networks, graphs, weights):
    counts = Counter(map(links, networks))
    assert set(counts) <= set(graphs)
    expected = np.asarray(weights) / np.sum(weights) * counts.total()
    return chisquare([counts[graph] for graph in graphs], expected).pvalue


def with_the_mixing_of(network, labels):
    wanted = between(network.edges, labels)
    return [graph for graph in with_the_degrees_of(network) if between(graph, labels) == wanted]


def length_products(graphs, places):
    ends = places[np.array(graphs)]
    return np.linalg.norm(ends[:, :, 0] - ends[:, :, 1], axis=2).prod(axis=1)
