"""The estimators of t_g and R_c, on processes whose answer is known."""

import numpy as np
import pytest
from scipy.optimize import bisect

from acquaintance.measures.clusters import Clusters
from acquaintance.theory.gelation import gelation_time, last_inverse_moment
from acquaintance_pipeline.estimators.critical_rate import (
    combined,
    crossing_rate,
    final_moment,
    moment_rate,
    tail_rate,
)
from acquaintance_pipeline.estimators.gelation import simulated_time
from acquaintance_pipeline.jobs.batch import histogram
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.planning.settings import load_settings
from acquaintance_pipeline.records.times import TIMES
from helpers.project import ROOT
from theory import solve_gelation

JOB = Job({"seed": 1, "resamples": 100}, {}, {})
WINDOWS = load_settings(ROOT, {})["estimators"]["gelation_windows"]


def random_graph(n, degree_at, seed):
    """Erdős and Rényi's graph gels when its mean degree is 1."""
    random, times = np.random.default_rng(seed), TIMES[:330]
    counts = (n / 2 * degree_at(times)).astype(int)
    links, clusters, rows = random.integers(n, size=(counts[-1], 2), dtype="u4"), Clusters(n), []
    for count in counts:
        clusters.catch_up(links[:count])
        rows.append((clusters.squares, clusters.largest))
    squares, largest = np.array(rows).T
    return {"times": times, "links": counts, "squares": squares, "largest": largest}


@pytest.mark.parametrize(
    ("degree_at", "truth"), [(lambda t: t / 1.2, 1.2), (lambda t: -1.1 * np.expm1(-t), np.log(11))]
)
def test_the_gelation_time_of_a_random_graph(degree_at, truth):
    runs = [random_graph(300_000, degree_at, seed) for seed in range(12)]
    value, error = simulated_time(JOB, Ensemble({"n": 300_000}, runs), WINDOWS)
    assert abs(value - truth) < 3 * error < 0.1 * truth


def test_a_graph_that_stays_subcritical_has_no_gelation_time():
    runs = [random_graph(100_000, lambda t: -0.8 * np.expm1(-t), seed) for seed in range(4)]
    assert np.isnan(simulated_time(JOB, Ensemble({"n": 100_000}, runs), WINDOWS)[0])


def test_the_error_of_an_extrapolated_rate_covers_the_truth():
    random, scores, errors = np.random.default_rng(1), [], []
    for _ in range(25):
        runs = {
            r: random.normal(14, 5 / (r - 15), 16) / np.log(r / 15) for r in (17, 18, 20, 23, 27)
        }
        value, error = moment_rate(JOB, runs)
        scores.append((value - 15) / error)
        errors.append(error)
    assert np.median(errors) < 0.3
    assert 0.5 < np.sqrt(np.mean(np.square(scores))) < 1.4


def test_the_tail_of_a_random_graph_gives_its_critical_point():
    def final_sizes(degree, seed, n=300_000):
        clusters, random = Clusters(n), np.random.default_rng([seed, round(1000 * degree)])
        clusters.catch_up(random.integers(n, size=(round(degree * n / 2), 2), dtype="u4"))
        return {"final_sizes": histogram(clusters.sizes())}

    points = [
        Ensemble({"rate": rate}, [final_sizes(15.2 / rate, seed) for seed in range(24)])
        for rate in (14.7, 15.1, 15.5)
    ]
    value, error = tail_rate(JOB, points, [[30, 300], [15, 150], [60, 600]])
    assert abs(value - 15.2) < 3 * error < 0.15


def test_the_largest_clusters_of_random_graphs_cross_at_their_critical_point():
    def largest(n, rate, seed):
        clusters, random = Clusters(n), np.random.default_rng([seed, n, round(10 * rate)])
        clusters.catch_up(random.integers(n, size=(round(15.2 / rate * n / 2), 2), dtype="u4"))
        return {"largest": [clusters.largest]}

    points = [
        Ensemble({"n": n, "rate": rate}, [largest(n, rate, seed) for seed in range(100)])
        for n in (2000, 30_000)
        for rate in (14, 14.8, 15.6, 16.4)
    ]
    value, error = crossing_rate(JOB, points, 2000, 30_000)
    assert abs(value - 15.2) < 3 * error < 0.6


def test_the_semi_analytic_rate_is_where_the_mean_stops_gelling_and_further_rates_narrow_it(
    monkeypatch,
):
    times, random = TIMES[::10], np.random.default_rng(1)

    def leaves(rate):
        return 2 * times * np.exp(-rate * times)

    truth = bisect(lambda r: np.isfinite(gelation_time(times, leaves(r))) - 0.5, 1, 8, xtol=1e-3)
    points = [
        Ensemble(
            {"n": 1, "rate": rate},
            [{"times": times, "leaves": leaves(rate) * size} for size in random.normal(1, 0.02, 8)],
        )
        for rate in np.round(truth, 1) + np.array([-0.25, -0.05, 0.15, 0.35])
    ]
    solution = {}
    monkeypatch.setattr(solve_gelation, "write_solution", lambda _, **found: solution.update(found))

    def solved(**roles):
        monkeypatch.setattr(solve_gelation, "ensembles", lambda _, role: roles[role])
        solve_gelation.main(JOB)
        return solution["critical_rates"][0]

    value, error = solved(histories=points[::3], further=points[1:3])
    assert abs(value - truth) < 3 * error < 0.03 * truth
    assert error < solved(histories=points[::3], further=[])[1]


def test_estimates_that_disagree_combine_to_a_larger_error():
    assert combined((15, 0.3), (15.1, 0.4)) == pytest.approx((15.036, 0.24))
    assert combined((15, 0.3), (16, 0.4)) == pytest.approx((15.36, 0.48))


def test_the_final_moment():
    record = {"final_sizes": {"values": [3, 100_000], "counts": [2, 1]}}
    assert final_moment(Ensemble({"n": 2}, [record])) == [9 + 5e9]


def test_the_last_inverse_moment_is_negative_just_if_the_moment_diverged():
    courses = [2 * TIMES * np.exp(-decay * TIMES) for decay in (1, 2, 4, 8)]
    diverged = [np.isfinite(gelation_time(TIMES, leaves)) for leaves in courses]
    assert [last_inverse_moment(TIMES, leaves) < 0 for leaves in courses] == diverged
    assert diverged[0] and not diverged[-1]
