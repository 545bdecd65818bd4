"""Measure a branch's best point on fresh networks, until its verdict is clear."""

import math
from collections.abc import Iterable

import numpy as np

from acquaintance.fitting.result import Fit
from acquaintance.fitting.space import Floats, parameters_at
from acquaintance.fitting.trials import Trials

_STEPS_PER_LINK = 1000  # above the search's, so that a point which it reached is reached again
_CLEAR = 2.5  # standard errors between the miss and the tolerance


def validate(
    trials: Trials,
    branch: str,
    position: Floats,
    runs: Iterable[int],
    tolerance: float,
    data_error: float,
) -> Fit | None:
    """Make each number of further `runs` in turn while the verdict is borderline."""
    made, fit = [], None
    for count in runs:
        made += trials.run([position] * count, _STEPS_PER_LINK)
        models = [trial.model for trial in made if trial.model]
        if len(models) < 2:
            return None
        values = np.array([[m.clustering, m.modularity, m.communities] for m in models])
        means, scatter = values.mean(axis=0).tolist(), values.std(axis=0, ddof=1)
        errors = scatter / math.sqrt(len(models))
        residuals = np.mean([trials.miss(model) for model in models], axis=0)
        excess, doubt = (
            np.abs(residuals) - tolerance,
            _CLEAR * np.hypot(errors[:2], [0, data_error]),
        )
        cutoff, threshold = map(float, parameters_at(position))
        fit = Fit(
            branch=branch,
            cutoff=cutoff,
            cutoff_error=math.nan,
            threshold=threshold,
            threshold_error=math.nan,
            clustering=means[0],
            clustering_error=float(errors[0]),
            clustering_residual=float(residuals[0]),
            modularity=means[1],
            modularity_error=float(errors[1]),
            modularity_residual=float(residuals[1]),
            communities=means[2],
            communities_error=float(errors[2]),
            matched=bool(excess.max() <= 0 and len(models) == len(made)),
            runs=len(models),
            unreached=len(made) - len(models),
            data=trials.data,
            borderline=bool((excess - doubt).max() < 0 < (excess + doubt).max()),
            clustering_scatter=float(scatter[0]),
            modularity_scatter=float(scatter[1]),
            data_modularity_error=data_error,
            tolerance=tolerance,
        )
        if not fit.borderline or fit.unreached:
            break
    return fit
