"""Estimates with standard errors."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from acquaintance.seeds import derive
from acquaintance_pipeline.jobs.job import Job

Estimate = tuple[float, float]


def columns(name: str, estimate: Sequence[Any]) -> dict[str, Any]:
    return {name: estimate[0], f"{name}_error": estimate[1]}


def mean(values: Any) -> tuple[Any, Any]:
    """The mean over the first axis, and its standard error, which is NaN for a single value."""
    values = np.asarray(values, float)
    if len(values) < 2:
        missing = np.full(values.shape[1:], np.nan)[()]
        return values[0] if len(values) else missing, missing
    return values.mean(axis=0), values.std(axis=0, ddof=1) / np.sqrt(len(values))


def ratio(top: Any, bottom: Any) -> tuple[Any, Any]:
    """Of two estimates with independent errors."""
    (a, a_error), (b, b_error) = top, bottom
    return a / b, np.hypot(a_error / b, a * b_error / b**2)


def bootstrap(
    job: Job, statistic: Callable[..., float], *samples: np.ndarray, share: float = 1
) -> Estimate:
    """`statistic(*samples)`, and its spread when each sample's realizations are resampled.

    The error is NaN if a quarter of the resamples give no value. `share` of the usual number
    of resamples is drawn, for a costly statistic.
    """
    rng = np.random.default_rng(derive(job.params["seed"], "bootstrap", [len(s) for s in samples]))
    values = np.array(
        [
            statistic(*(sample[rng.integers(len(sample), size=len(sample))] for sample in samples))
            for _ in range(max(4, round(share * job.params["resamples"])))
        ]
    )
    fewest = min(map(len, samples))  # resampling k values understates their variance by (k - 1) / k
    return statistic(*samples), _spread(values) * np.sqrt(fewest / max(fewest - 1, 1))


def slope(x: Any, y: Any, errors: Any = None) -> Estimate:
    """Of a straight line. Its error comes from the points' errors, or else their scatter."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    if len(np.unique(x)) < 2 or not np.isfinite(y).all():
        return np.nan, np.nan
    weights = (x - x.mean()) / np.square(x - x.mean()).sum()
    value = weights @ y
    if errors is None:
        residuals = y - y.mean() - value * (x - x.mean())
        errors = np.sqrt(np.square(residuals).sum() / (len(x) - 2)) if len(x) > 2 else np.nan
    return value, np.sqrt(np.square(weights * np.asarray(errors)).sum())


def crossing(x: Any, y: Any) -> float:
    """Where y falls through zero, by linear interpolation; the mean if it does so several times."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    i = np.flatnonzero((y[:-1] >= 0) & (y[1:] < 0))
    return float(np.mean(x[i] + (x[i + 1] - x[i]) * y[i] / (y[i] - y[i + 1]))) if len(i) else np.nan


def widened(estimate: Estimate, variants: Any) -> Estimate:
    """The error takes in how far the value moves under other, equally fair choices."""
    (value, error), variants = estimate, np.asarray(variants, float)
    shifts = variants[np.isfinite(variants)] - value
    return value, np.hypot(error, np.sqrt(np.square(shifts).mean()) if len(shifts) else 0)


def propagated(job: Job, statistic: Callable[..., float], *estimates: Any) -> Estimate:
    """`statistic` of some values, and its spread when they move by their independent errors."""
    rng = np.random.default_rng(derive(job.params["seed"], "propagated"))
    values = [
        statistic(
            *(value + error * rng.standard_normal(np.shape(value)) for value, error in estimates)
        )
        for _ in range(job.params["resamples"])
    ]
    return statistic(*(value for value, _ in estimates)), _spread(np.array(values))


def _spread(values: np.ndarray) -> float:
    finite = values[np.isfinite(values)]
    return finite.std(ddof=1) if len(finite) > 0.75 * len(values) else np.nan
