"""The model's C and Q over the plane of k* and F: the emulator's, corrected by the trials."""

import math

import numpy as np
from scipy.ndimage import binary_dilation
from scipy.special import expit

from acquaintance.fitting.correction import Correction, Expectation
from acquaintance.fitting.emulator import Forecast, load_emulator
from acquaintance.fitting.prediction import Prediction, most_probable
from acquaintance.fitting.space import SHAPE, Floats, Grid, parameters_at, whole_plane
from acquaintance.fitting.trials import Trials

# The emulator's error in C, Q and the slowness is taken to have three parts: a floor, a share of
# one network's scatter, and a multiple of its members' disagreement. These sizes were found by
# trial. Larger ones would widen the intervals and lengthen the search.
_FLOOR, _OF_SCATTER, _OF_DISAGREEMENT = np.array([0.002, 0.002, 0.04]), 0.35, 1.2
_FLOOR_OUTSIDE = np.array([0.02, 0.02, 0.4])  # is added for each factor e outside its range
_BLUR = 0.008  # about how much C and Q vary within a cell of the coarse grid
_FINE_CELLS = 1000  # about so many cells make a finer grid. More would cost time in proportion.
_PAST_LIMIT = 0.5  # a run that gave up is taken to be at least this much slower than the limit
_SCATTER_LEEWAY = 0.15  # how far trials may rescale the scatter inside the emulator's range
_LOGISTIC_SCALE = 0.6  # a logistic distribution with this scale is close to a standard normal one


class Landscape:
    """Call `update` after new trials. `coarse` is then the prediction for the whole plane."""

    def __init__(self, trials: Trials) -> None:
        self._trials, self._emulator = trials, load_emulator()
        self._size = trials.data.nodes, 2 * trials.data.links / trials.data.nodes
        self.excess = self._emulator.excess(*self._size, trials.criterion)
        self._corrections: dict[int, Correction] = {}
        self._zoomed: dict[bytes, Prediction] = {}
        self._plane = whole_plane()
        self._whole = self._forecast(self._plane.positions)
        self.coarse = self._corrected(self._plane, self._whole)

    def update(self) -> None:
        self._zoomed.clear()
        made = self._trials.made
        positions = np.array([trial.position for trial in made])
        forecast = self._forecast(positions)
        values = np.array([trial.measures for trial in made])
        # A run that gave up shows only that the slowness is above its limit.
        gave_up = np.isnan(values[:, 0])
        values[gave_up, 2] = np.maximum(values[gave_up, 2] + _PAST_LIMIT, forecast.mean[gave_up, 2])
        leeway = min(_SCATTER_LEEWAY + self.excess, 1)
        for measure, expected in enumerate(self._expectations(positions, forecast)):
            if (known := ~np.isnan(values[:, measure])).any():
                tried = Expectation(*(part[known] for part in expected))
                self._corrections[measure] = Correction(tried, values[known, measure], leeway)
        self.coarse = self._corrected(self._plane, self._whole)

    def plausible(self, branch: str | None = None) -> Prediction:
        """A finer prediction for the part of `branch` that may have made the data."""
        return self.around(most_probable(self.coarse.posterior(branch, _BLUR), 0.995))

    def finest(self) -> Prediction:
        """`plausible` for both branches, on a grid that is finer still if few cells matter."""
        found = self.plausible()
        chosen = most_probable(found.posterior(blur=_BLUR / 4), 0.99)
        parts = min(round(math.sqrt(2 * _FINE_CELLS / len(chosen))), 3)
        if parts < 2:
            return found
        grid = found.grid.zoomed(chosen, parts)
        return self._corrected(grid, self._forecast(grid.positions))

    def around(self, cells: np.ndarray) -> Prediction:
        """A finer prediction for these cells of the coarse grid, and for those beside them."""
        marked = np.zeros(SHAPE, bool)
        marked.flat[cells] = True
        chosen = np.flatnonzero(binary_dilation(marked))
        if (key := chosen.tobytes()) not in self._zoomed:
            parts = min(math.ceil(math.sqrt(_FINE_CELLS / len(chosen))), 6)
            grid = self._plane.zoomed(chosen, parts)
            self._zoomed[key] = self._corrected(grid, self._forecast(grid.positions))
        return self._zoomed[key]

    def _forecast(self, positions: Floats) -> Forecast:
        return self._emulator.predict(
            *self._size, *parameters_at(positions), self._trials.criterion
        )

    def _expectations(self, positions: Floats, forecast: Forecast) -> list[Expectation]:
        """Of C, of Q and of the slowness."""
        floor = _FLOOR + _FLOOR_OUTSIDE * min(self.excess, 3)
        error = np.sqrt(
            floor**2
            + (_OF_SCATTER * forecast.scatter) ** 2
            + (_OF_DISAGREEMENT * forecast.disagreement) ** 2
        )
        columns = zip(forecast.mean.T, error.T, forecast.scatter.T, strict=True)
        return [Expectation(positions, *column) for column in columns]

    def _corrected(self, grid: Grid, forecast: Forecast) -> Prediction:
        expectations = self._expectations(grid.positions, forecast)
        for measure, correction in self._corrections.items():
            expectations[measure] = correction.apply(expectations[measure])
        (c, q, slowness), data = expectations, self._trials.data
        spread = np.hypot(slowness.scatter, _LOGISTIC_SCALE * slowness.error)
        return Prediction(
            grid=grid,
            miss=np.column_stack([c.mean - data.clustering, q.mean - data.modularity]),
            error=np.column_stack([c.error, q.error]),
            scatter=np.column_stack([c.scatter, q.scatter]),
            correlation=forecast.correlation,
            slowness=slowness.mean,
            reached=expit((self._trials.slowness_limit - slowness.mean) / spread),
        )
