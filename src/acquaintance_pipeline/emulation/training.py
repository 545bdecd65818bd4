"""Train the emulator's members by maximum likelihood, with the Adam method.

The gradients are written out here, as a library for them would be far larger than this project.
`tests/test_emulator.py` holds them against finite differences.
"""

import itertools
import math

import numpy as np
import pandas as pd
from scipy.special import expit

from acquaintance.fitting.emulator import (
    FREEDOM,
    LEAST_SCATTER,
    MOST_CORRELATION,
    OUTPUTS,
    UNITS,
    Emulator,
    Floats,
    decode,
    features,
    forward,
)
from acquaintance.seeds import Seed, seed_sequence

Layers = list[tuple[Floats, Floats]]
POINT = ["n", "degree", "cutoff", "threshold"]
MEASURES = ["clustering", "modularity", "slowness"]
_ROWS_PER_UPDATE = 256
_RATE, _WEIGHT_DECAY = 0.004, 0.02
_SLOWNESS_WEIGHT = 0.5
_USUAL_SCATTER = 0.006


def train(
    rows: pd.DataFrame, seed: Seed, members: int, widths: list[int], updates: int
) -> Emulator:
    random = np.random.default_rng(seed_sequence(seed))
    rows = rows.sort_values("criterion", kind="stable")
    parts = []
    for criterion, part in rows.groupby("criterion"):
        n, degree, cutoff, threshold = part[POINT].to_numpy().T
        parts.append(features(n, degree, cutoff, threshold, str(criterion)))
    raw = np.vstack(parts)
    layers = first_layers(random, members, [raw.shape[1], *widths, OUTPUTS])
    emulator = Emulator(layers, raw.mean(axis=0), raw.std(axis=0) + 1e-6, _ranges(rows))
    inputs, targets = emulator.standardized(raw), rows[MEASURES].to_numpy(np.float32)
    # Large networks are few among the rows, and so are drawn more often.
    shares = np.cumsum(rows["n"].to_numpy() ** 0.3 * rows["degree"].to_numpy() ** 0.4)

    arrays = list(itertools.chain(*layers))
    means, squares = ([np.zeros_like(array) for array in arrays] for _ in range(2))
    for update in range(updates):
        chosen = shares.searchsorted(random.uniform(0, shares[-1], (members, _ROWS_PER_UPDATE)))
        slopes = gradients(layers, inputs[chosen], targets[chosen])
        warming = min(1, (update + 1) / 500)
        rate = _RATE * warming * (1 + math.cos(math.pi * update / updates)) / 2
        for array, slope, mean, square in zip(arrays, slopes, means, squares, strict=True):
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope**2 - square)
            array -= rate * (mean / (np.sqrt(square) + 1e-8) + _WEIGHT_DECAY * array)
    return emulator


def first_layers(random: np.random.Generator, members: int, widths: list[int]) -> Layers:
    layers = []
    for inputs, outputs in itertools.pairwise(widths):
        weights = random.normal(0, inputs**-0.5, (members, inputs, outputs))
        layers.append((weights.astype(np.float32), np.zeros((members, 1, outputs), np.float32)))
    return layers


def gradients(layers: Layers, inputs: Floats, targets: Floats, emphasis: float = 1) -> list[Floats]:
    """The slope of the mean loss in each layer's weights and biases, by backpropagation.

    By the likelihood alone, a member could pass off the steep cliff as a wide scatter, and then
    learn nothing more about it. `emphasis` gives more weight to rows with a wide scatter.
    """
    outputs, hidden = forward(layers, inputs)
    slope = _output_slopes(outputs, targets) / targets.shape[-2]
    if emphasis:
        scatter = decode(outputs)[1][..., :2].mean(axis=-1, keepdims=True)
        slope *= np.clip(scatter / _USUAL_SCATTER, 1, 8) ** emphasis
    found: list[Floats] = []
    for depth in reversed(range(len(layers))):
        below = hidden[depth - 1][0] if depth else inputs
        found = [below.mT @ slope, slope.sum(axis=-2, keepdims=True), *found]
        if depth:
            values, gates = hidden[depth - 1]
            slope = (slope @ layers[depth][0].mT) * (gates + values * (1 - gates))
    return found


def _output_slopes(outputs: Floats, targets: Floats) -> Floats:
    """The slope of a row's loss, which is minus its log-likelihood, in each output.

    C and Q follow a Student distribution in two dimensions. The slowness follows a logistic
    distribution. A run that gave up contributes only the chance of being slower than its limit.
    """
    means, scatters, correlation = decode(outputs)
    reached = ~np.isnan(targets[..., 0])
    z = np.nan_to_num((targets - means) / scatters)
    c, q, slowness = np.moveaxis(z, -1, 0)

    free = 1 - correlation**2
    chi_square = (c * c - 2 * correlation * c * q + q * q) / free
    pull = (FREEDOM + 2) / (FREEDOM + chi_square) / free
    faster = expit(slowness)
    in_z = np.stack(
        [
            pull * (c - correlation * q),
            pull * (q - correlation * c),
            np.where(reached, 2 * faster - 1, faster),
        ],
        axis=-1,
    )
    in_correlation = reached * (pull * (correlation * chi_square - c * q) - correlation / free)

    weights = np.array([1, 1, _SLOWNESS_WEIGHT], outputs.dtype)
    slopes = np.empty_like(outputs)
    slopes[..., :3] = -weights * in_z * UNITS / scatters
    slopes[..., 3:6] = weights * (reached[..., None] - in_z * z) * (1 - LEAST_SCATTER / scatters)
    slopes[..., 6] = in_correlation * (MOST_CORRELATION - correlation**2 / MOST_CORRELATION)
    return slopes


def _ranges(rows: pd.DataFrame) -> Floats:
    truncated = rows["criterion"] == "truncated"
    sizes = (rows.loc[chosen, ["n", "degree"]] for chosen in (truncated, ~truncated))
    return np.array([[part.min(), part.max()] for part in sizes])
