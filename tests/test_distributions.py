"""Each kernel against a literal version. Every comparison also rejects a slightly wrong rule."""

import math

import numpy as np
import pytest
from scipy import stats

import literal
import naive
from acquaintance import rate_network, soft_cutoff_network, threshold_network
from acquaintance.choices import CRITERIA
from acquaintance.convert import as_network
from acquaintance.measures.clustering import local_clustering
from acquaintance.models import rate_course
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
        sample(lambda seed, f=f: threshold_network(40, f, seed, criterion=criterion), 700)
        for f in (threshold, wrong)
    )
    assert agree(reference, fast)
    assert not agree(reference, off)


@pytest.mark.parametrize(
    ("path", "criterion", "threshold", "wrong"),
    [
        ("default", "truncated", 0.32, 0.34),
        ("by member", "inclusive", 0.22, 0.23),
        ("long rounds", "strict", 0.22, 0.23),
    ],
)
def test_threshold_agrees_where_rounds_sleep_and_the_proof_engage(
    path, criterion, threshold, wrong, force
):
    n, seeds = 150, range(800)
    reference = np.array(
        [degree_summary(d) for d in literal.threshold_degrees(n, threshold, seeds, criterion)]
    )
    off = [
        degree_summary(threshold_network(n, wrong, seed, criterion=criterion).degrees())
        for seed in seeds
    ]
    force(path)
    runs = [ThresholdRun(n, threshold, seed, criterion).finish() for seed in seeds]
    assert sum(run.clique is None for run in runs) > len(runs) / 10
    assert sum(run.clique is not None for run in runs) > len(runs) / 20
    assert agree(reference, np.array([degree_summary(run.network().degrees()) for run in runs]))
    assert not agree(reference, np.array(off))


def test_the_course_of_the_clusters_agrees_with_that_of_whole_networks(monkeypatch):
    def courses(rate, seeds):
        rows = []
        for course in (rate_course.rate_course(2000, rate, seed) for seed in seeds):
            late = course.direct_times > 2
            rows.append(
                [len(late), late.sum(), *course.leaves(np.array([2, 3])), course.active_until.sum()]
            )
        return np.array(rows)

    fast, off = courses(6, range(400)), courses(6.3, range(400))
    monkeypatch.setattr(rate_course, "_SLEEP_FROM", math.inf)
    reference = courses(6, range(400, 800))
    assert agree(reference, fast)
    assert not agree(reference, off)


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
