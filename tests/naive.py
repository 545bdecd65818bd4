"""The rules as the paper words them, on NetworkX. Slow, and sharing no code with the library."""

import math
import random
from fractions import Fraction
from itertools import combinations

import networkx as nx


def meets(criterion, threshold, mutual, smaller_degree):
    if math.isinf(threshold):
        return False
    needed = Fraction(str(threshold)) * smaller_degree
    if criterion == "truncated":
        return mutual >= math.floor(needed)
    return mutual >= needed if criterion == "inclusive" else mutual > needed


def would_link(graph, a, b, threshold, criterion):
    if graph.has_edge(a, b):
        return False
    mutual = len(graph._adj[a].keys() & graph._adj[b].keys())
    return meets(criterion, threshold, mutual, min(len(graph._adj[a]), len(graph._adj[b])))


def eligible_introductions(graph, threshold, criterion):
    for agent in graph:
        for a, b in combinations(graph[agent], 2):
            if would_link(graph, a, b, threshold, criterion):
                yield agent, a, b


def link_directly(graph, agent, rng):
    other = rng.randrange(len(graph) - 1)
    graph.add_edge(agent, other + (other >= agent))


def introduce(graph, agent, threshold, criterion, rng):
    a, b = rng.sample(list(graph._adj[agent]), 2)
    if would_link(graph, a, b, threshold, criterion):
        graph.add_edge(a, b)
        return True
    return False


def threshold_network(n, threshold, seed, criterion="truncated"):
    rng, graph = random.Random(seed), nx.empty_graph(n)
    while True:
        for _ in range(2 * n + 2 * graph.number_of_edges()):
            agent = rng.randrange(n)
            if len(graph._adj[agent]) < 2:
                link_directly(graph, agent, rng)
            else:
                introduce(graph, agent, threshold, criterion, rng)
        active = any(degree < 2 for _, degree in graph.degree)
        if not active and not any(eligible_introductions(graph, threshold, criterion)):
            return graph


def soft_cutoff_network(n, links, cutoff, threshold, seed, criterion="truncated"):
    rng, graph, made = random.Random(seed), nx.empty_graph(n), 0
    while made < links:
        agent = rng.randrange(n)
        degree = len(graph._adj[agent])
        if rng.random() < math.exp(-degree / cutoff):
            link_directly(graph, agent, rng)
            made += len(graph._adj[agent]) - degree
        elif degree >= 2:
            made += introduce(graph, agent, threshold, criterion, rng)
    return graph


def rate_network(n, rate, seed, until=math.inf):
    rng, graph, active, time = random.Random(seed), nx.empty_graph(n), set(range(n)), 0
    tick = 1 if math.isinf(rate) else max(rate, 1)
    while active and (time := time + rng.expovariate(n * tick)) < until:
        agent = rng.randrange(n)
        if agent in active and rng.random() < 1 / tick:
            link_directly(graph, agent, rng)
            if math.isinf(rate):
                graph.add_edges_from(combinations(nx.node_connected_component(graph, agent), 2))
        elif agent not in active and rate < math.inf and rng.random() < rate / tick:
            graph.add_edge(*rng.sample(list(graph._adj[agent]), 2))
        else:
            continue
        active -= {a for a in (agent, *graph._adj[agent]) if len(graph._adj[a]) >= 2}
    return graph
