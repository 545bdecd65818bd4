"""Predict what a soft-cutoff run gives, without making the run.

C and Q depend only on N, the mean degree, k*, F and the criterion. The emulator is a few small
neural networks, called its members, that learned this dependence from thousands of runs. They form
a deep ensemble (Lakshminarayanan, Pritzel and Blundell, NeurIPS 30, 2017).
`snakemake emulator` trains it, and `emulator.npz` beside this file holds the result.
"""

import functools
import math
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from acquaintance.errors import ReadError

Floats = NDArray[Any]
FORMAT = 1
SHIPPED = Path(__file__).with_suffix(".npz")
FREEDOM = 8  # one network's C and Q follow a Student distribution with these degrees of freedom
OUTPUTS = 7  # of a member: three means, three logarithms of a scatter, and one correlation
# The three predicted measures are C, Q and the slowness, which is ln(steps / links).
UNITS = np.array([0.2, 0.2, 2.0], np.float32)
LEAST_SCATTER = np.array([0.001, 0.001, 0.02], np.float32)
MOST_CORRELATION = 0.98
_STRETCH = 2  # beyond this factor outside the training runs, a size is treated as at that limit


class Forecast(NamedTuple):
    """A row for each point. The three columns are C, Q and the slowness."""

    mean: Floats
    scatter: Floats  # the scale on which single networks vary about the mean
    correlation: Floats  # between one network's C and Q; it has no columns
    disagreement: Floats  # the standard deviation of the members' means


@dataclass(frozen=True)
class Emulator:
    """`layers` holds each layer's weights and biases, with the members along the first axis."""

    layers: list[tuple[Floats, Floats]]
    centre: Floats  # of the features in the training runs
    spread: Floats
    # The training runs' lowest and highest (N, mean degree): for "truncated", then for the rest.
    ranges: Floats

    def predict(
        self,
        n: ArrayLike,
        degree: ArrayLike,
        cutoff: ArrayLike,
        threshold: ArrayLike,
        criterion: str,
    ) -> Forecast:
        low, high = self.ranges[int(criterion != "truncated")]
        n = np.clip(n, low[0] / _STRETCH, high[0] * _STRETCH)
        degree = np.clip(degree, low[1] / _STRETCH, high[1] * _STRETCH)
        inputs = self.standardized(features(n, degree, cutoff, threshold, criterion))
        means, scatters, correlations = decode(forward(self.layers, inputs)[0])
        return Forecast(
            mean=means.mean(axis=0, dtype=float),
            scatter=scatters.mean(axis=0, dtype=float),
            correlation=correlations.mean(axis=0, dtype=float),
            disagreement=means.std(axis=0, dtype=float),
        )

    def standardized(self, raw: Floats) -> Floats:
        return ((raw - self.centre) / self.spread).astype(np.float32)

    def excess(self, n: int, degree: float, criterion: str) -> float:
        """How far a size lies outside the training runs, as the logarithm of a factor."""
        low, high = self.ranges[int(criterion != "truncated")]
        size = np.array([n, degree])
        return math.log(max(1, *(low / size), *(size / high)))

    def save(self, file: IO[bytes] | Path) -> None:
        arrays: dict[str, Any] = {"centre": self.centre, "spread": self.spread}
        for index, (weights, biases) in enumerate(self.layers):
            arrays |= {f"weights{index}": weights, f"biases{index}": biases}
        np.savez(file, format=FORMAT, depth=len(self.layers), ranges=self.ranges, **arrays)


@functools.cache
def load_emulator(path: Path = SHIPPED) -> Emulator:
    with np.load(path) as stored:
        if stored["format"] != FORMAT:
            raise ReadError(
                f"the emulator {path} has the format {stored['format']}, "
                f"and this version of acquaintance reads the format {FORMAT}"
            )
        layers = [(stored[f"weights{i}"], stored[f"biases{i}"]) for i in range(stored["depth"])]
        return Emulator(layers, stored["centre"], stored["spread"], stored["ranges"])


def features(
    n: ArrayLike, degree: ArrayLike, cutoff: ArrayLike, threshold: ArrayLike, criterion: str
) -> Floats:
    """The members' inputs, a row for each point.

    The criterion asks for a whole number of mutual friends, so the model changes in jumps as F
    rises. The degrees from which a pair needs 2, 3 and 4 mutual friends place those jumps.
    """
    size, mean, scale, share = np.broadcast_arrays(n, degree, cutoff, threshold)
    share = np.maximum(share, 0.003)
    smooth = (np.array([[2], [3], [4]]) - (criterion != "truncated")) / share
    # The small shifts keep rounding from moving a barrier that is a whole number.
    barriers = np.floor(smooth + 1e-9) + 1 if criterion == "inclusive" else np.ceil(smooth - 1e-9)
    columns = [
        np.log(size),
        np.log(mean),
        np.sqrt(mean),
        np.sqrt(mean / size),
        np.log(np.minimum(scale, 50 * mean)),
        1 / scale,
        np.exp(-2 / scale) * np.log(size),  # decides whether a network falls apart into cliques
        np.tanh(mean / scale / 10),
        share,
        np.log(share + 0.03),
        # The cliff is where direct links carry most agents past the first of those degrees.
        *(np.tanh((scale / barriers[0] - middle) / 0.15) for middle in (0.4, 0.55, 0.7, 0.85)),
        np.tanh(barriers[0] / mean),
        *np.log(barriers / smooth),
        np.full(share.shape, criterion != "truncated"),
    ]
    return np.column_stack(columns)


def forward(
    layers: list[tuple[Floats, Floats]], inputs: Floats
) -> tuple[Floats, list[tuple[Floats, Floats]]]:
    """The members' outputs. Training also needs each hidden layer's values and gates.

    A hidden unit is a SiLU: it multiplies its sum by a gate, the logistic function of that sum.
    """
    values, hidden = inputs, []
    for weights, biases in layers[:-1]:
        sums = values @ weights + biases
        gates = 0.5 + 0.5 * np.tanh(0.5 * sums)
        values = sums * gates
        hidden.append((values, gates))
    weights, biases = layers[-1]
    return values @ weights + biases, hidden


def decode(outputs: Floats) -> tuple[Floats, Floats, Floats]:
    """The means, the scatters and the correlation that the members' outputs stand for."""
    means = UNITS * (outputs[..., :3] + 1)
    scatters = LEAST_SCATTER + UNITS * np.exp(np.minimum(outputs[..., 3:6], 3) - 2)
    return means, scatters, MOST_CORRELATION * np.tanh(outputs[..., 6])
