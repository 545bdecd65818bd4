"""The estimators on samples of known origin."""

import numpy as np
import pytest

from estimators.errors import bootstrap, crossing, slope
from estimators.sizes import count_matrix, exponential_scale, inverse_cutoff, power_law_exponent
from jobs.batch import histogram
from jobs.job import Job

JOB = Job({"seed": 1, "resamples": 200}, {}, {})


def sample(exponent, scale):
    sizes = np.arange(1, 20_000)
    weights = sizes**-exponent * np.exp(-sizes / scale)
    rng = np.random.default_rng(1)
    return count_matrix(
        [histogram(rng.choice(sizes, 50_000, p=weights / weights.sum())) for _ in range(20)]
    )


@pytest.mark.parametrize(
    ("estimator", "law", "start", "truth", "wrong"),
    [
        (power_law_exponent, (2.5, np.inf), [10, 100], 2.5, 2.4),
        (exponential_scale, (0.0, 12), 20, 12, 12.5),
        (inverse_cutoff, (1.5, 200), 10, 1 / 200, 1 / 230),
        (inverse_cutoff, (2.5, np.inf), 10, 0, 1 / 1000),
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
