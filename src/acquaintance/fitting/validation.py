"""Measure a branch's best point on fresh networks, until its verdict is clear."""

import math

import numpy as np

from acquaintance.fitting import search
from acquaintance.fitting.findings import Findings
from acquaintance.fitting.landscape import Landscape
from acquaintance.fitting.space import BRANCHES, parameters_at
from acquaintance.fitting.trials import Trial, Trials
from acquaintance.models.cliff import PATIENCE

_CLEAR = 2.5  # standard errors between the miss and the tolerance, for a verdict to be clear
# A second attempt must promise this share of the tolerance: if it may turn the verdict, if it may
# do so but the budget is spent, and if it would only come closer. These were found by trial.
_GAIN_TO_MATCH, _GAIN_OVER_BUDGET, _GAIN_TO_IMPROVE = 0.1, 0.25, 0.5


def best_points(
    trials: Trials, landscape: Landscape, tolerance: float, effort: search.Effort, data_error: float
) -> list[Findings]:
    """Measure each branch's best point, and once more elsewhere if those runs show a better one.

    A second attempt replaces the first even if it turns out worse, so luck has no second chance.
    """
    first = max(3, round(3.4 * effort.runs_factor))
    fits: dict[str, Findings | None] = {}
    for attempt in range(2):
        candidates = {name: search.best_position(landscape, name, tolerance) for name in BRANCHES}
        before = len(trials.made)
        for branch, candidate in sorted(candidates.items(), key=lambda item: item[1].miss):
            settled = any(fit and fit.matched for name, fit in fits.items() if name != branch)
            affordable = trials.cost < effort.budget
            if attempt and not _worth_another_attempt(fits[branch], candidate, settled, affordable):
                continue
            made: list[Trial] = []
            # The runs double while the verdict is borderline, unless the other branch matched.
            rounds = [first] if settled else [first, first, 2 * first]
            for count in rounds:
                made += trials.run([candidate.position] * count, PATIENCE)
                fit = _summarize(made, trials, branch, tolerance, data_error)
                fits[branch] = fit or fits.get(branch)
                if not fit or not fit.borderline or fit.unreached or trials.cost > effort.budget:
                    break
        if len(trials.made) > before:
            landscape.update()
    return [fit for fit in fits.values() if fit]


def _worth_another_attempt(
    fit: Findings | None, candidate: search.BestPosition, settled: bool, affordable: bool
) -> bool:
    """`settled` says that the other branch has matched."""
    if fit is None:
        return True
    if fit.unreached:
        return affordable or not settled
    if fit.matched:
        return False
    gain = max(abs(fit.clustering_residual), abs(fit.modularity_residual)) - candidate.miss
    if not settled and candidate.miss - candidate.error < fit.tolerance:
        return gain > fit.tolerance * (_GAIN_TO_MATCH if affordable else _GAIN_OVER_BUDGET)
    return affordable and gain > fit.tolerance * _GAIN_TO_IMPROVE


def _summarize(
    made: list[Trial], trials: Trials, branch: str, tolerance: float, data_error: float
) -> Findings | None:
    """The verdict from the runs `made` at one position, unless fewer than two had enough links."""
    models = [trial.model for trial in made if trial.model]
    if len(models) < 2:
        return None
    values = np.array([[m.clustering, m.modularity, m.communities] for m in models])
    means, scatter = values.mean(axis=0).tolist(), values.std(axis=0, ddof=1)
    errors = scatter / math.sqrt(len(models))
    residuals = np.subtract(means[:2], [trials.data.clustering, trials.data.modularity])
    excess = np.abs(residuals) - tolerance
    doubt = _CLEAR * np.hypot(errors[:2], [0, data_error])
    cutoff, threshold = map(float, parameters_at(made[0].position))
    return Findings(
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
        criterion=trials.criterion,
        highest_degrees=tuple(trial.highest_degree for trial in made if trial.model),
    )
