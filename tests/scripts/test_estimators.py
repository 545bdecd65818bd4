"""The estimators on samples of known origin."""

import numpy as np
import pandas as pd
import pytest

from acquaintance import Network
from acquaintance.models.criterion import least_mutual_friends
from acquaintance_pipeline.estimators.activity import growth
from acquaintance_pipeline.estimators.constants import worst_ratio
from acquaintance_pipeline.estimators.divergence import logarithmic_fit, share_decay
from acquaintance_pipeline.estimators.errors import bootstrap, crossing, propagated, slope, widened
from acquaintance_pipeline.estimators.matches import fewest_close
from acquaintance_pipeline.estimators.sizes import (
    count_matrix,
    exponential_evidence,
    exponential_scale,
    power_law_exponent,
)
from acquaintance_pipeline.estimators.transition import transition_tables
from acquaintance_pipeline.estimators.trends import explained, predicted, settled
from acquaintance_pipeline.jobs.batch import histogram
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job
from simulate import rate_active_nodes
from simulate.linking_reading import least_mutual
from simulate.threshold_shape import shape
from tables.gelation import cluster_sums
from tables.unfitted_measures import summary_row

JOB = Job({"seed": 1, "resamples": 200}, {}, {})


def sample(exponent, scale, shape=1):
    sizes = np.arange(1, 20_000)
    weights = sizes**-exponent * np.exp(-((sizes / scale) ** shape))
    rng = np.random.default_rng(1)
    return count_matrix(
        [histogram(rng.choice(sizes, 50_000, p=weights / weights.sum())) for _ in range(20)]
    )


@pytest.mark.parametrize(
    ("estimator", "law", "start", "truth", "wrong"),
    [
        (power_law_exponent, (2.5, np.inf), [10, 100], 2.5, 2.4),
        (exponential_scale, (0.0, 12), 20, 12, 12.5),
    ],
)
def test_a_tail_estimate_covers_the_truth_and_not_a_near_miss(estimator, law, start, truth, wrong):
    value, error = estimator(JOB, *sample(*law), start)
    assert abs(value - truth) < 3.5 * error < abs(value - wrong)


def test_bootstrap_gives_the_standard_error_of_a_mean():
    values = np.random.default_rng(1).normal(size=100)
    assert bootstrap(JOB, np.mean, values) == pytest.approx(
        (values.mean(), values.std(ddof=1) / 10), rel=0.15
    )


def test_slopes_and_crossings():
    assert slope([0, 1, 2], [1, 3, 5], [1, 1, 1]) == pytest.approx((2, 0.5**0.5))
    assert crossing([0, 1, 2], [3, 1, -3]) == 1.25
    assert np.isnan(crossing([0, 1], [3, 1]))


@pytest.mark.parametrize(
    ("law", "sign"), [((2.5, 60), 1), ((0.0, 5), 1), ((2.2, np.inf), -1), ((3.5, np.inf), -1)]
)
def test_an_exponential_tail_is_told_from_a_power_law(law, sign):
    value, error = exponential_evidence(JOB, *sample(*law), 0.99)
    assert sign * value > 3 * error


def test_a_gaussian_cutoff_beats_a_power_law_too():
    """This is why the claims on the cluster sizes say "faster than a power", and no more."""
    value, error = exponential_evidence(JOB, *sample(2.5, 60, shape=2), 0.99)
    assert value > 3 * error


def test_errors_are_propagated_and_widened():
    assert propagated(JOB, np.subtract, (5, 0.3), (1, 0.4)) == pytest.approx((4, 0.5), rel=0.15)
    assert widened((1, 3), [5, np.nan, -3]) == (1, 5)
    assert worst_ratio(np.array([[1, 1.7], [1.1, 1.9]]), np.array([1, 2])) == pytest.approx(
        (0.9, 0.05)
    )


@pytest.mark.parametrize("pole", [False, True])
def test_a_logarithm_fits_only_a_logarithm(pole):
    distances = np.array([10.0, 7, 5, 4, 3, 2])
    times = 10 / distances if pole else 6 - 2 * np.log(distances)
    found = logarithmic_fit(distances, times, np.full(6, 0.05))
    assert found["p_value"] < 1e-6 if pole else found["slope"] == pytest.approx(2)


def test_the_active_share_drives_the_second_moment_of_the_rate_model():
    times = [1, 1.25, 1.5, 2, 2.5, 3]
    runs = [rate_active_nodes.realize(JOB, seed, 10_000, 20, times) for seed in range(12)]
    sums = cluster_sums(Ensemble({"n": 10_000, "times": times}, runs))
    for factor in (1, 1.2):
        value, error = share_decay(JOB, np.array(times), sums * [factor, 1])["identity"]
        assert (abs(value - 1) < 3 * error) == (factor == 1)


@pytest.mark.parametrize("threshold", [0.17, 0.2, 0.3])
def test_rounding_down_is_counting_one_more_mutual_friend(threshold):
    """The truncated rule is (m + 1) / d > F. With >= instead, only the exact ties differ."""
    degrees = np.arange(20, 200)
    truncated = least_mutual_friends(200, threshold, "truncated")[degrees]
    counted = least_mutual_friends(200, least_mutual([1, 0], threshold), "truncated")[degrees]
    assert np.array_equal(truncated - counted, round(100 * threshold) * degrees % 100 == 0)


@pytest.mark.parametrize(("power", "offset"), [(1, 0.8), (0.9, 0)])
def test_an_offset_is_told_from_a_wrong_power(power, offset):
    random, sizes = np.random.default_rng(1), np.arange(10, 3000)
    clusters = random.poisson(3e5 * sizes**-2.5, (40, len(sizes)))
    active = random.poisson(clusters * (0.4 * sizes**power + offset))
    assert growth(JOB, sizes, clusters, active, 100)["exponent"][0] == pytest.approx(
        power, abs=0.015
    )
    if offset:
        value, error = growth(JOB, sizes, clusters, active, 10)["offset"]
        assert abs(value - offset) < 3 * error < 0.1


def test_the_place_and_width_of_a_transition():
    points = [
        Ensemble(
            {"criterion": "", "n": 10, "threshold": f},
            [{"links": 50 / (1 + np.exp((f - 0.253) / 0.01))}] * (3 if 0.25 < f < 0.26 else 2),
        )
        for f in np.linspace(0.2, 0.3, 51)
    ]
    (row,) = transition_tables(JOB, points)[1]
    assert [row["critical"], row["width"]] == pytest.approx([0.253, 0.02 * np.log(3)], abs=1e-4)
    assert row["realizations"] == 3


def test_the_shape_of_two_joined_triangles_and_a_fringe():
    edges = [(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (4, 5), (3, 5), (6, 7)]
    found = shape(Network(8, edges), np.array([0, 0, 0, 1, 1, 1, 2, 2]))
    assert [found["density"], found["modules"]] == pytest.approx([7 / 15, 2])


def test_every_doubling_from_1000_needs_a_school_that_is_close_in_both_measures():
    nodes, exact = np.array([800, 1500, 1600, 1700, 5000]), np.zeros((5, 2))
    residuals = np.array([[0.05, 0], [0.01, -0.01], [0, 0], [np.nan, np.nan], [0.01, -0.01]])
    assert fewest_close(nodes, residuals, exact, 0.03) == (1, 0)
    residuals[-1, 1] = -0.05
    assert fewest_close(nodes, residuals, exact, 0.03) == (0, 0)


def test_a_trend_needs_the_predictor_that_made_it():
    random = np.random.default_rng(1)
    nodes, degree = np.exp(random.uniform([7, 3], [10, 5], (30, 2))).T
    schools = pd.DataFrame({"nodes": nodes, "links": nodes * degree, "y": nodes**0.1 / degree})
    size, both = (
        [predicted(schools.drop(i), "y", schools.loc[i], predictors) for i in schools.index]
        for predictors in ("size", "size and degree")
    )
    assert explained(schools["y"], size) < 0.2 and both == pytest.approx(list(schools["y"]))


def test_the_error_of_an_explained_share_is_its_scatter_between_samples_of_schools():
    samples = np.random.default_rng(1).normal(size=(40, 2, 60)) * [[1], [0.5]]
    rows = pd.DataFrame(
        summary_row(JOB, "", "", "", pd.Series(truth + noise), pd.Series(truth))
        for truth, noise in samples
    )
    assert rows["explained"].mean() == pytest.approx(0.75, abs=0.04)
    assert rows["explained_error"].mean() == pytest.approx(rows["explained"].std(), rel=0.3)


def test_only_a_match_away_from_the_bounds_is_settled():
    fits = pd.DataFrame(
        [("large", 8, 0.1, True), ("large", 4.1, 0.1, True), ("large", 8, 0.1, False),
         ("small", 1, 0.1, True), ("small", 3.9, 0.1, True), ("small", 1, 0.003, True)],
        columns=["branch", "cutoff", "threshold", "matched"],
    )  # fmt: skip
    assert settled(fits).tolist() == [True, False, False, True, False, False]
