"""Find the k* and F whose networks match a network's clustering and modularity."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from acquaintance.checks import positive
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.fitting import search
from acquaintance.fitting.landscape import Floats, Landscape, parameters_at
from acquaintance.measures.description import Description, describe
from acquaintance.seeds import Seed, derive, seed_sequence

_HOPELESS = 0.08  # a branch that misses by this much more than the other is not refined
_LEAST_SCATTER = 0.005


@dataclass(frozen=True)
class Fit:
    """The best k* (`cutoff`) and F (`threshold`) on one branch, and the model's measures there.

    The measures are means over `runs` networks that the search never saw, with standard
    errors. The errors of k* and F are the spread of the parameters that could have given the
    data as one network. `other` is the best point of the other branch.
    """

    branch: str  # "small" for k* below 4, "large" from 4 on
    cutoff: float
    cutoff_error: float
    threshold: float
    threshold_error: float
    clustering: float
    clustering_error: float
    clustering_residual: float
    modularity: float
    modularity_error: float
    modularity_residual: float
    communities: float
    communities_error: float
    matched: bool
    runs: int
    unreached: int  # further fresh runs that did not reach the link count
    data: Description
    other: "Fit | None" = None

    @property
    def distance(self) -> float:
        """How far the model's (C, Q) lies from the data's."""
        return math.hypot(self.clustering_residual, self.modularity_residual)

    @property
    def alternative(self) -> "Fit | None":
        """`other`, if it matches too or misses by no more than noise beyond this one."""
        if self.other is None:
            return None
        errors = [
            e for fit in (self, self.other) for e in (fit.clustering_error, fit.modularity_error)
        ]
        close = self.other.distance <= self.distance + math.hypot(*errors)
        return self.other if self.other.matched or close else None


def fit_soft_cutoff(
    network: Any,
    seed: Seed = None,
    *,
    criterion: str = "truncated",
    louvain: str = "builtin",
    tolerance: float = 0.02,
    effort: float = 1.0,
    progress: Callable[[], object] | None = None,
) -> Fit:
    """Fit the soft-cutoff model at the network's own N and L (Bhat et al. 2014, section 5).

    `network` is anything that `describe` takes, or its result. The fit has `matched` if both
    C and Q are within `tolerance` of the data's. `effort` scales the number of simulations,
    and `progress` is called before each.
    """
    seed = seed_sequence(seed)
    positive("tolerance", tolerance)
    if positive("effort", effort) > 100:
        raise ParameterError(f"effort must be at most 100, not {effort!r}")
    data = network
    if not isinstance(network, Description):
        data = describe(network, derive(seed, "data"), louvain=louvain)
    if data.nodes < 3 or data.links < 2:
        raise ParameterError(
            f"a fit needs 3 nodes and 2 links at least, not {data.nodes} and {data.links}"
        )
    landscape = Landscape(data, seed, criterion, louvain, progress or (lambda: None))
    search.survey(landscape)
    # A smaller network is noisier, and cheaper to simulate.
    trials = effort * np.clip(14 * (1e5 / data.links) ** 0.5, 7, 30)
    starts = {
        name: found[1]
        for name in search.BRANCHES
        if (found := search.best_position(landscape, name))
    }
    for name, distance in starts.items():
        if distance < min(starts.values()) + _HOPELESS:
            search.refine(landscape, name, math.ceil(trials))
    runs = max(3, round(0.6 * trials))
    fits = [fit for name in starts if (fit := _validate(landscape, name, runs, tolerance))]
    if not fits:
        raise UnreachableError(
            f"the model reached {data.links} links on {data.nodes} nodes at no k* and F tried"
        )
    best, *rest = sorted(fits, key=lambda fit: (not fit.matched, fit.distance))
    return replace(best, other=rest[0] if rest else None)


def _validate(landscape: Landscape, branch: str, runs: int, tolerance: float) -> Fit | None:
    """Measure the branch's best point on fresh seeds."""
    found = search.best_position(landscape, branch)
    assert found is not None
    attempts = [
        landscape.simulate(found[0], (branch, run), steps_per_link=300) for run in range(runs)
    ]
    models = [model for model in attempts if model is not None]
    if len(models) < 2:
        return None
    values = np.array([[m.clustering, m.modularity, m.communities] for m in models])
    means, scatter = values.mean(axis=0), values.std(axis=0, ddof=1)
    errors = scatter / math.sqrt(len(models))
    residuals = np.mean([landscape.miss(model) for model in models], axis=0)
    cutoff, threshold = map(float, parameters_at(found[0]))
    cutoff_error, threshold_error = _spread(landscape, branch, found[0], scatter[:2])
    return Fit(
        branch=branch,
        cutoff=cutoff,
        cutoff_error=cutoff_error,
        threshold=threshold,
        threshold_error=threshold_error,
        clustering=float(means[0]),
        clustering_error=float(errors[0]),
        clustering_residual=float(residuals[0]),
        modularity=float(means[1]),
        modularity_error=float(errors[1]),
        modularity_residual=float(residuals[1]),
        communities=float(means[2]),
        communities_error=float(errors[2]),
        matched=bool(np.abs(residuals).max() <= tolerance and len(models) == runs),
        runs=len(models),
        unreached=runs - len(models),
        data=landscape.data,
    )


def _spread(
    landscape: Landscape, branch: str, best: Floats, scatter: Floats
) -> tuple[float, float]:
    """Root-mean-square distance of k* and F from the best, weighted by the data's likelihood.

    The variance is twice one network's: once for the data, and once for the trials behind the
    surface. Where the model misses, it is scaled up until the least chi-square is 2.
    """
    grid = search.neighbourhood(landscape, branch)
    misses = landscape.predict(grid)[0] / np.maximum(scatter, _LEAST_SCATTER)
    chi_square = np.nan_to_num(np.square(misses).sum(axis=1) / 2, nan=np.inf)
    chi_square /= max(1, chi_square.min() / 2)
    weights = np.exp(-chi_square / 2)
    cutoff, threshold = (
        math.sqrt(np.average(np.square(values - centre), weights=weights))
        for values, centre in zip(parameters_at(grid), parameters_at(best), strict=True)
    )
    return cutoff, threshold
