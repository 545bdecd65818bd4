"""What each fast path must preserve, checked directly and at sizes where it engages."""

import copy
from collections import Counter

import networkx as nx
import numba
import numpy as np
import pytest
from scipy import stats

import naive
from acquaintance import threshold_network
from acquaintance.engine.storage import Indexing, to_network
from acquaintance.engine.words import fill_words, new_stream
from acquaintance.models import soft_cutoff, threshold
from acquaintance.models.criterion import CRITERIA, least_mutual_friends
from acquaintance.models.rate import RateRun
from acquaintance.models.threshold import ThresholdRun
from acquaintance.models.threshold_sleep import TICKETS_PER_TURN, ticket_pair

NEVER = 10**9
INDEXINGS = {
    "matrix": Indexing(sketch_from=NEVER),
    "lists": Indexing(matrix_bytes=0, matrix_per_link=0, sketch_from=NEVER),
    "sketch": Indexing(matrix_bytes=0, matrix_per_link=0, sketch_from=0, census_from=NEVER),
    "census": Indexing(sketch_from=0, census_from=5),
    "sorted": Indexing(sketch_from=0, census_from=5, sort_from=0),
    "default": Indexing(),
}


def test_words_are_numpys_sfc64():
    words = np.zeros(100, np.uint64)
    numba.njit(lambda stream, out: fill_words(stream, out))(new_stream(7), words)
    assert words.tolist() == np.random.SFC64(7).random_raw(100).tolist()


@pytest.mark.parametrize(
    ("criterion", "f"), [("truncated", 0.28), ("inclusive", 0.22), ("strict", 0.22)]
)
def test_indexes_change_no_threshold_network(criterion, f):
    runs = {
        name: ThresholdRun(4000, f, 1, criterion, how).finish() for name, how in INDEXINGS.items()
    }
    assert runs["sketch"].graph.sketch_words and len(runs["census"].graph.census)
    assert runs["matrix"].graph.matrix_words and not runs["lists"].graph.matrix_words
    assert len(runs["sorted"].graph.columns)
    for run in runs.values():
        assert np.array_equal(run.network().edges, runs["lists"].network().edges)


@pytest.mark.parametrize("criterion", CRITERIA)
@pytest.mark.parametrize("n", [4000, 70_000])
def test_indexes_change_no_soft_cutoff_network(criterion, n):
    first, *others = (
        soft_cutoff.grow(n, 12 * n, 3, 0.15, 1, criterion=criterion, indexing=how).edges
        for how in INDEXINGS.values()
    )
    assert all(np.array_equal(first, edges) for edges in others)


@pytest.mark.parametrize("criterion", CRITERIA)
@pytest.mark.parametrize(
    ("n", "f"), [(300, 0.0), (600, 0.2), (3500, 0.28), (70_000, 0.5), (500, 1.0)]
)
def test_no_eligible_pair_is_left(n, f, criterion):
    network = threshold_network(n, f, 3, criterion=criterion)
    adjacency, degrees = network.to_scipy(), network.degrees()
    paths = adjacency @ adjacency
    strangers = (paths - paths.multiply(adjacency)).tocoo()
    apart = (strangers.row != strangers.col) & (strangers.data > 0)
    smaller = np.minimum(degrees[strangers.row], degrees[strangers.col])
    cases = set(zip(strangers.data[apart].tolist(), smaller[apart].tolist(), strict=True))
    assert degrees.min() >= 2 and adjacency.max() == 1
    assert not any(naive.meets(criterion, f, m, d) for m, d in cases)


@pytest.mark.parametrize("criterion", CRITERIA)
def test_a_proved_final_state_is_the_one_that_stepping_reaches(criterion, monkeypatch):
    f = 0.28 if criterion == "truncated" else 0.19
    runs = [ThresholdRun(250, f, seed, criterion).finish() for seed in range(60)]
    proved = [(seed, run) for seed, run in enumerate(runs) if run.clique is not None]
    assert sum(run.links() > run.graph.counts["links"][0] for _, run in proved) > 20
    monkeypatch.setattr(threshold, "certain_clique", lambda *_: None)
    for seed, run in proved:
        stepped = threshold_network(250, f, seed, criterion=criterion)
        assert (run.network().to_scipy() != stepped.to_scipy()).nnz == 0
        assert run.links() == len(stepped.edges)


def states_with_tickets(seed):
    run = ThresholdRun(300, 0.35, seed, "truncated")
    while not run.finished:
        run.advance()
        if run._roster.clock["tickets"][0]:
            yield run


def test_every_eligible_introduction_is_awake_or_has_a_ticket():
    by_ticket = 0
    for seed in range(1):
        for run in states_with_tickets(seed):
            threshold._advance(run.graph, run._batch, run._needs, run._roster, 2000)
            clock = run._roster.clock[0]
            awake = run._roster.order[: clock["awake"]].tolist()
            tickets = Counter(map(tuple, run._roster.tickets[: clock["tickets"]].tolist()))
            assert len(set(awake)) == len(awake) and max(tickets.values()) == 1
            graph = to_network(run.graph).to_networkx()
            for agent, a, b in naive.eligible_introductions(graph, 0.35, "truncated"):
                assert agent in awake or (agent, a) in tickets or (agent, b) in tickets
                by_ticket += agent not in awake
    assert by_ticket > 0


def test_tickets_introduce_each_pair_at_the_literal_rate():
    run = next(
        copy.copy(run) for run in states_with_tickets(0) if run._roster.clock["tickets"][0] > 60
    )
    graph, roster, draws = to_network(run.graph).to_networkx(), run._roster, 3000
    draw = numba.njit(lambda g, r, t, words: [ticket_pair(g, r, t, word) for word in words])
    words, seen, rates = np.random.SFC64(1), Counter(), {}
    for ticket, (agent, holder) in enumerate(roster.tickets[: roster.clock["tickets"][0]].tolist()):
        k = graph.degree[agent]
        rates |= {
            (agent, *sorted((holder, b))): 2 / (k * (k - 1)) for b in graph[agent] if b != holder
        }
        pairs = draw(run.graph, roster, ticket, words.random_raw(draws))
        seen.update((agent, *sorted(pair)) for pair in pairs if pair[0] != pair[1])
    observed = np.array([seen[key] for key in rates])
    expected = np.array(list(rates.values())) * draws * TICKETS_PER_TURN
    assert seen.keys() <= rates.keys()
    assert stats.chi2.sf(np.sum((observed - expected) ** 2 / expected), len(rates)) > 1e-3
    assert abs(observed.sum() - expected.sum()) < 3.3 * np.sqrt(expected.sum())
    assert abs(observed.sum() - 1.03 * expected.sum()) > 3.3 * np.sqrt(expected.sum())


@pytest.mark.parametrize("n", [2000, 70_000])
def test_only_isolated_cliques_leave_the_rate_models_roster(n):
    run = RateRun(n, 15, 1)
    run.advance(3)
    graph = to_network(run.graph).to_networkx()
    listed = run._rosters.introducers[: run.state["introducers"]].tolist()
    dropped = {a for a in graph if graph.degree[a] >= 2} - set(listed)
    assert dropped and len(set(listed)) == len(listed)
    for cluster in nx.connected_components(graph):
        if cluster & dropped:
            assert all(graph.degree[a] == len(cluster) - 1 for a in cluster)
    assert run.state["active"] == sum(degree < 2 for _, degree in graph.degree)
    assert run.state["isolated"] == nx.number_of_isolates(graph)


@pytest.mark.parametrize("criterion", CRITERIA)
@pytest.mark.parametrize(
    "f", [0, 0.07, 0.2, 0.35, 1 / 3, 0.1 + 0.2, 1, 2.5, 1e-300, 1e300, float("inf")]
)
def test_the_table_is_the_criterion_in_exact_arithmetic(criterion, f):
    needs = least_mutual_friends(101, f, criterion)
    for d in range(1, 101):
        assert [m >= needs[d] for m in range(1, 101)] == [
            naive.meets(criterion, f, m, d) for m in range(1, 101)
        ]
