"""The fit's emulator: the shipped one against today's kernels, and the code that trains it."""

import math
import shutil

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from acquaintance import describe, soft_cutoff_network
from acquaintance.choices import CRITERIA
from acquaintance.errors import ReadError
from acquaintance.fingerprint import fingerprint
from acquaintance.fitting import emulator
from acquaintance.models.criterion import least_mutual_friends
from acquaintance.models.soft_cutoff import stages
from acquaintance_pipeline.emulation import training
from acquaintance_pipeline.emulation.accuracy import accuracy
from acquaintance_pipeline.emulation.examples import examples
from simulate.landscape import realize

POINTS = [  # N, mean degree, k*, F
    (200, 12, 3, 0.23),
    (500, 30, 1, 0.13),
    (800, 40, 5, 0.17),
    (1500, 40, 0.8, 0.09),
    (2252, 75, 7.3, 0.17),
    (6000, 30, 3, 0.14),
]


def miss(criterion, simulated, scale=1):
    """The root-mean-square gap in C and Q between the emulator and means of three networks."""
    gaps = []
    for n, degree, cutoff, threshold in POINTS:
        threshold = threshold if criterion == "truncated" else round(threshold / 2, 3)
        arguments = n, n * degree // 2, cutoff, round(scale * threshold, 4)
        made = [
            describe(soft_cutoff_network(*arguments, s, criterion=simulated), s) for s in range(3)
        ]
        mean = np.mean([(one.clustering, one.modularity) for one in made], axis=0)
        forecast = emulator.load_emulator().predict(n, degree, cutoff, [threshold], criterion)
        gaps.append(mean - forecast.mean[0, :2])
    return math.sqrt(np.mean(np.square(gaps)))


@pytest.mark.parametrize("criterion", CRITERIA)
def test_the_shipped_emulator_agrees_with_the_kernels(criterion):
    assert miss(criterion, criterion) < 0.012


def test_that_comparison_rejects_a_threshold_that_is_a_tenth_too_low():
    assert miss("truncated", "truncated", scale=0.9) > 0.024


def test_the_shipped_file_is_small_and_a_newer_format_is_refused(tmp_path):
    assert emulator.SHIPPED.stat().st_size < 10**6
    with np.load(emulator.SHIPPED) as stored:
        np.savez(tmp_path / "newer.npz", **dict(stored) | {"format": emulator.FORMAT + 1})
    with pytest.raises(ReadError, match="has the format 2"):
        emulator.load_emulator(tmp_path / "newer.npz")


def test_a_new_emulator_makes_stored_fits_stale(tmp_path):
    digests = set()
    for name in ("before", "after"):
        (folder := tmp_path / name / "fitting").mkdir(parents=True)
        shutil.copy(emulator.__file__, folder)
        (folder / "emulator.npz").write_text(name)
        digests.add(fingerprint(folder / "emulator.py"))
    assert len(digests) == 2


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    st.integers(3, 10**7),
    st.floats(1e-6, 1e4),
    st.floats(0.3, 5000),
    st.floats(0.003, 1),
    st.sampled_from(CRITERIA),
)
def test_every_forecast_is_finite(n, degree, cutoff, threshold, criterion):
    forecast = emulator.load_emulator().predict(n, degree, cutoff, [threshold], criterion)
    assert all(np.isfinite(part).all() for part in forecast) and (forecast.scatter > 0).all()


@pytest.mark.parametrize("criterion", CRITERIA)
@pytest.mark.parametrize("threshold", [0.1, 0.17, 0.2, 0.25, 0.3])
def test_the_features_jump_where_the_criterion_does(threshold, criterion):
    needs = least_mutual_friends(100, threshold, criterion)
    offsets = emulator.features(100, 10, 3, [threshold], criterion)[0, -4:-1]
    smooth = (np.array([2, 3, 4]) - (criterion != "truncated")) / threshold
    assert smooth * np.exp(offsets) == pytest.approx(np.searchsorted(needs, [2, 3, 4]))


def test_a_stage_holds_the_earlier_ones():
    run = list(stages(300, [400, 900, 2000], 3, 0.2, 1, criterion="truncated"))
    links = [set(map(tuple, network.edges.tolist())) for network, _ in run]
    assert list(map(len, links)) == [400, 900, 2000] and links[0] < links[1] < links[2]
    assert 400 <= run[0][1] < run[1][1] < run[2][1]


def test_the_gradients_are_those_of_the_likelihood():
    random = np.random.default_rng(1)
    layers = [
        (weights.astype(float), biases + random.normal(0, 0.1, biases.shape))
        for weights, biases in training.first_layers(random, 1, [3, 4, 4, emulator.OUTPUTS])
    ]
    inputs, targets = random.normal(size=(1, 6, 3)), random.normal(0.2, 0.1, (1, 6, 3))
    targets[0, :2, :2] = np.nan  # two runs that gave up

    def loss():
        total, decoded = 0, emulator.decode(emulator.forward(layers, inputs)[0][0])
        for mean, scatter, correlation, target in zip(*decoded, targets[0], strict=True):
            slowness = stats.logistic(mean[2], scatter[2])
            if np.isnan(target[0]):
                total -= slowness.logsf(target[2]) / 2
                continue
            shape = np.outer(scatter[:2], scatter[:2]) * [[1, correlation], [correlation, 1]]
            total -= stats.multivariate_t(mean[:2], shape, emulator.FREEDOM).logpdf(target[:2])
            total -= slowness.logpdf(target[2]) / 2
        return total / 6

    arrays = [array for layer in layers for array in layer]
    slopes = training.gradients(layers, inputs, targets, emphasis=0)
    for array, slope in zip(arrays, slopes, strict=True):
        direction, before = random.normal(0, 1e-7, array.shape), loss()
        array += direction
        assert loss() - before == pytest.approx((slope * direction).sum(), rel=1e-3)


def test_training_learns_from_runs_and_survives_saving(tmp_path):
    blocks = [
        (name, [realize(None, seed, [30, 80], 20, name, anywhere=0.1) for seed in range(60)])
        for name in ("truncated", "inclusive")
    ]
    rows = examples(blocks)
    errors = []
    for updates in (1, 600):
        training.train(rows[~rows["held_out"]], 1, 2, [16], updates).save(
            tmp_path / f"{updates}.npz"
        )
        trained = emulator.load_emulator(tmp_path / f"{updates}.npz")
        errors.append(accuracy(trained, rows[rows["held_out"]]))
    before, after = (pd.DataFrame(table)["clustering_median"].max() for table in errors)
    assert after < 0.06 < before
