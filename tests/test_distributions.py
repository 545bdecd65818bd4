"""Each kernel against a literal version. Every comparison also rejects a slightly wrong rule."""

import math

import numpy as np
import pytest
from scipy import stats

import literal
import naive
from acquaintance import rate_network, soft_cutoff_network, threshold_network
from acquaintance.convert import as_network
from acquaintance.measures.clustering import local_clustering
from acquaintance.models.criterion import CRITERIA
from acquaintance.models.threshold import ThresholdRun

ALPHA = 1e-3  # per comparison, after Bonferroni's correction over its statistics


def degree_summary(degrees):
    return [degrees.sum(), degrees.max(), np.square(degrees).sum(), np.count_nonzero(degrees <= 2)]


def sample(model, runs, first_seed=0):
    networks = (as_network(model(seed)) for seed in range(first_seed, first_seed + runs))
    return np.array(
        [[*degree_summary(g.degrees()), local_clustering(g).mean().round(9)] for g in networks]
    )


def agree(first, second):
    varying = np.ptp(np.vstack([first, second]), axis=0) > 0
    p_values = stats.mannwhitneyu(first[:, varying], second[:, varying]).pvalue
    return p_values.min() * len(p_values) > ALPHA


@pytest.mark.parametrize(
    ("criterion", "threshold", "wrong"),
    [("truncated", 0.5, 0.49), ("inclusive", 1 / 4, 0.26), ("strict", 1 / 4, 0.24)],
)
def test_threshold_agrees_with_networkx(criterion, threshold, wrong):
    reference = sample(lambda seed: naive.threshold_network(40, threshold, seed, criterion), 300)
    fast, off = (
        sample(lambda seed, f=f: threshold_network(40, f, seed, criterion=criterion), 2000)
        for f in (threshold, wrong)
    )
    assert agree(reference, fast)
    assert not agree(reference, off)


@pytest.mark.parametrize(
    ("criterion", "threshold", "wrong"),
    [("truncated", 0.32, 0.34), ("inclusive", 0.22, 0.23), ("strict", 0.22, 0.23)],
)
def test_threshold_agrees_where_sleep_tickets_and_the_proof_engage(criterion, threshold, wrong):
    n, runs = 150, 1500
    reference = np.array(
        [degree_summary(d) for d in literal.threshold_degrees(n, threshold, range(runs), criterion)]
    )
    ticketed = proved = 0
    fast = []
    for seed in range(runs):
        run, tickets = ThresholdRun(n, threshold, seed, criterion), 0
        while not run.finished:
            run.advance()
            tickets += run._roster.clock["tickets"][0]
        ticketed += tickets > 0
        proved += run.clique is not None
        fast.append(degree_summary(run.network().degrees()))
    off = [
        degree_summary(threshold_network(n, wrong, seed, criterion=criterion).degrees())
        for seed in range(runs)
    ]
    assert ticketed > runs / 3
    assert proved > runs / 20
    assert agree(reference, np.array(fast))
    assert not agree(reference, np.array(off))


@pytest.mark.parametrize("criterion", CRITERIA)
def test_soft_cutoff_agrees_with_networkx(criterion):
    reference = sample(
        lambda seed: naive.soft_cutoff_network(80, 400, 3, 0.2, seed, criterion), 500
    )

    def fast(cutoff, threshold):
        return sample(
            lambda seed: soft_cutoff_network(80, 400, cutoff, threshold, seed, criterion=criterion),
            2000,
        )

    assert agree(reference, fast(3, 0.2))
    assert not agree(reference, fast(3.2, 0.2))
    assert not agree(reference, fast(3, 0.21 if criterion == "inclusive" else 0.19))


@pytest.mark.parametrize(
    ("rate", "until", "wrong_rate", "wrong_until"),
    [
        (0, math.inf, 0.02, math.inf),
        (0.5, math.inf, 0.6, math.inf),
        (2, 1.0, 2, 1.04),
        (2, math.inf, 2.3, math.inf),
        (15, math.inf, 20, math.inf),
        (math.inf, 1.5, math.inf, 1.6),
        (math.inf, math.inf, 30, math.inf),
    ],
)
def test_rate_agrees_with_networkx(rate, until, wrong_rate, wrong_until):
    reference = sample(lambda seed: naive.rate_network(60, rate, seed, until), 600)
    assert agree(reference, sample(lambda seed: rate_network(60, rate, seed, until=until), 3000))
    assert not agree(
        reference, sample(lambda seed: rate_network(60, wrong_rate, seed, until=wrong_until), 3000)
    )


def test_a_huge_rate_approaches_the_infinite_one():
    limit = sample(lambda seed: rate_network(200, math.inf, seed, until=2), 1000)
    assert agree(limit, sample(lambda seed: rate_network(200, 1e12, seed, until=2), 1000, 1000))
