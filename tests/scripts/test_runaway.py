"""The estimate of F_c, and the comparison of laws, on data whose answer is known."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from acquaintance_pipeline.estimators.runaway import compare_laws, critical, straight_line

PRIOR = {"margin": 0.03, "widths": [0.002, 0.01]}
SIZES = 1000 * 4.0 ** np.arange(7)


def runs(thresholds, runaways, realizations):
    return pd.DataFrame(
        {"threshold": thresholds, "runaways": runaways, "realizations": realizations}
    )


def test_the_error_of_the_critical_threshold_is_its_scatter():
    random, thresholds = np.random.default_rng(1), np.linspace(0.22, 0.28, 7)
    scores = []
    for midpoint in random.uniform(0.24, 0.26, 200):
        runaways = random.binomial(20, expit((midpoint - thresholds) / 0.006))
        value, error = critical(runs(thresholds, runaways, 20), PRIOR)
        scores.append((value - midpoint) / error)
    assert abs(np.mean(scores)) < 0.25
    assert np.std(scores) == pytest.approx(1, abs=0.2)


def test_two_runs_place_the_threshold_only_somewhere_between_them():
    value, error = critical(runs([0.1, 0.2], [1, 0], 1), PRIOR)
    assert value == pytest.approx(0.15)
    assert error == pytest.approx(0.1 / np.sqrt(12), rel=0.15)


@pytest.mark.parametrize("runaways", [0, 5])
def test_runs_on_one_side_give_no_threshold(runaways):
    assert np.isnan(critical(runs([0.1, 0.2], runaways, 5), PRIOR)).all()


@pytest.mark.parametrize(
    ("values", "kept", "limit"),
    [
        (0.15 + 2 * SIZES**-0.4, {"constant plus power"}, 0.15),
        (0.6 * SIZES**-0.1, {"constant plus power", "power"}, 0),
        (1 / np.array([3, 3, 4, 4, 4, 5, 7]), {"steps at 1/q", "steps at 2/q"}, None),
        (2 / np.array([7, 7, 8, 9, 9, 9, 13]), {"steps at 2/q"}, None),
    ],
)
def test_only_the_laws_that_made_the_data_are_kept(values, kept, limit):
    table = pd.DataFrame({"n": SIZES, "critical": values, "critical_error": 0.001})
    laws = compare_laws(table).groupby("law").first()
    assert set(laws.index[~laws["rejected"]]) == kept
    if limit is not None:
        low, high = laws.loc["constant plus power", ["limit_low", "limit_high"]]
        assert low <= limit <= high < limit + 0.03


def test_a_logarithmic_decay_is_told_from_a_power():
    table = pd.DataFrame({"n": SIZES, "critical": 2 / np.log(SIZES), "critical_error": 0.001})
    laws = compare_laws(table).groupby("law").first()
    assert laws.loc["power", "rejected"] and not laws.loc["logarithmic", "rejected"]
    assert laws.loc["logarithmic", "at_million"] == pytest.approx(2 / np.log(1e6), abs=0.001)


def test_a_straight_line_continues_only_a_logarithmic_fall():
    table = pd.DataFrame({"n": SIZES[:4], "critical_error": 0.001})
    value, error = straight_line(table.assign(critical=0.45 - 0.02 * np.log(SIZES[:4])), 10**6)
    assert value == pytest.approx(0.45 - 0.02 * np.log(1e6)) and 0.001 < error < 0.002
    value, error = straight_line(table.assign(critical=0.15 + 2 * SIZES[:4] ** -0.4), 10**6)
    assert value < 0.15 and error > 0.01
