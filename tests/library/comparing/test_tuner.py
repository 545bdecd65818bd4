"""The tuner on functions whose answer is known. Misses are in units of the tolerance."""

import numpy as np
import pytest

from acquaintance.comparing.tuner import tune


def curved(points):
    x, y = points.T
    return 40 * np.column_stack([x * x + 0.5 * y, np.sqrt(y) - 0.3 * x])


def noisy(function, truth, noise, seed, fails=lambda points: False):
    random = np.random.default_rng(seed)

    def misses_at(points):
        misses = function(points) - function(np.array([truth]))
        misses[np.broadcast_to(fails(points), len(points))] = np.nan
        return misses + random.normal(0, noise, misses.shape)

    return misses_at


@pytest.mark.parametrize("seed", range(3))
def test_it_ends_nearer_than_one_run_scatters_even_beside_a_cliff(seed):
    truth = [0.6, 0.3]
    misses_at = noisy(curved, truth, 1, seed, fails=lambda points: points.sum(axis=1) > 1.05)
    assert np.abs(noisy(curved, truth, 0, 0)(tune(misses_at, 2, 30, seed))).max() < 1


def test_it_tunes_four_parameters():
    def mixed(points):
        return curved(points[:, :2]) + curved(points[:, 2:])[:, ::-1]

    truth = [0.2, 0.7, 0.8, 0.1]
    best = tune(noisy(mixed, truth, 0.3, 1), 4, 30, seed=1)
    assert np.abs(noisy(mixed, truth, 0, 0)(best)).max() < 1


def test_it_finds_a_corner_outside_which_every_run_fails():
    misses_at = noisy(curved, [0.05, 0.1], 0.2, 1, fails=lambda points: points.max(axis=1) > 0.2)
    assert np.abs(tune(misses_at, 2, 30, seed=1) - [0.05, 0.1]).max() < 0.1


def test_it_stops_at_the_bound_nearest_to_data_out_of_reach():
    points = tune(noisy(lambda points: 20 * points, [1.5], 0.3, 1), 1, 15, seed=1, draws=20)
    assert points.min() > 0.97


@pytest.mark.parametrize("noise", [0.4, 1, 2])
def test_the_draws_scatter_as_widely_as_the_data_allow(noise):
    """One search estimates the noise only to about a quarter, so ten are pooled."""
    searches = [
        tune(noisy(lambda points: 20 * points, [0.4], noise, seed), 1, 30, seed, draws=300)
        for seed in range(10)
    ]
    spread = np.mean([points[1:].std() for points in searches])
    assert spread == pytest.approx(noise / 20, rel=0.2)


@pytest.mark.parametrize("noise", [(1, 1), (2, 2), (0.3, 1.5)])
def test_the_draws_of_two_parameters_move_each_measure_by_its_own_noise(noise):
    truth = [0.6, 0.3]
    searches = [tune(noisy(curved, truth, noise, seed), 2, 30, seed, 300) for seed in range(6)]
    spreads = [noisy(curved, truth, 0, 0)(points[1:]).std(axis=0) for points in searches]
    assert np.mean(spreads, axis=0) == pytest.approx(noise, rel=0.2)


def test_it_keeps_to_its_runs_and_finds_nothing_if_all_fail():
    asked = []

    def misses_at(points):
        asked.extend(points)
        return np.full((len(points), 2), np.nan)

    assert len(tune(misses_at, 2, 30, seed=1)) == 0
    assert len(asked) == 30


@pytest.mark.parametrize("seed", range(10))
def test_a_steep_rise_at_the_end_of_one_parameter_is_not_hidden_by_a_hump(seed):
    def hump_then_rise(points):
        """Like the clustering of NetworkX's power-law cluster graph."""
        return np.interp(points, [0, 0.45, 0.8, 0.9, 1], [6, 10, 9, 10, 21])

    best = tune(noisy(hump_then_rise, [0.99], 0.2, seed), 1, 8, seed)
    assert np.abs(noisy(hump_then_rise, [0.99], 0, 0)(best)).max() < 1.5
