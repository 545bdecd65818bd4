"""Find the k* and F whose networks match a network's clustering and modularity."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from acquaintance.checks import positive, whole_number
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.fitting import search
from acquaintance.fitting.checks import run_checks
from acquaintance.fitting.result import Fit
from acquaintance.fitting.space import BRANCHES, on_branch, parameters_at
from acquaintance.fitting.surface import Prediction
from acquaintance.fitting.survey import survey
from acquaintance.fitting.trials import Trials
from acquaintance.fitting.validation import validate
from acquaintance.measures.description import Description
from acquaintance.measures.portrait import Portrait, portray
from acquaintance.seeds import Seed, derive, seed_sequence

_LOUVAIN_RUNS = 16  # on the data, and fewer on a large network
_SEARCH = 950  # the cost of one stage of the search, in steps for each link
_FINE = (0.06, 0.05)  # the spacing of the final grid
_LEVEL = 0.9


def fit_soft_cutoff(
    network: Any,
    seed: Seed = None,
    *,
    criterion: str = "truncated",
    louvain: str = "builtin",
    tolerance: float = 0.02,
    effort: float = 1.0,
    progress: Callable[[], object] | None = None,
    workers: int = 1,
) -> Fit:
    """Fit the soft-cutoff model at the network's own N and L (Bhat et al. 2014, section 5).

    `network` is anything that `describe` takes, or its result, which allows no checks. The fit
    has `matched` if both C and Q are within `tolerance` of the data's, and is `consistent` if
    the model also gives what was not fitted. `effort` scales the number of simulations, and
    `progress` is called once for each. They run on `workers` threads, which changes no result.
    """
    seed, tolerance = seed_sequence(seed), positive("tolerance", tolerance)
    workers = whole_number("workers", workers, 1, 4096)
    if positive("effort", effort) > 100:
        raise ParameterError(f"effort must be at most 100, not {effort!r}")
    data, portrait = _target(network, seed, louvain)
    # A smaller network is noisier, and cheaper to simulate.
    repeats = int(np.clip(50_000 / data.links, 1, 1 + 3 * min(effort, 1)))
    plenty = effort * float(np.clip((84_000 / data.links) ** 0.6, 1, 6))
    data_error = portrait.modularity_error if portrait else 0.0
    trials = Trials(data, seed, criterion, louvain, progress or (lambda: None))
    with threadpool_limits(1, "blas"), trials.on_threads(workers):
        survey(trials, repeats)
        if not any(trial.model for trial in trials.made):
            raise _unreachable(data)
        search.refine(trials, trials.cost + _SEARCH * plenty, repeats, tolerance)
        fits = _best_points(trials, plenty, repeats, tolerance, data_error)
        found = search.predict(trials, _FINE)
    if not fits:
        raise _unreachable(data)
    common = _intervals(found) | _checks(trials, portrait)
    # Out of reach: nowhere could the miss be within the tolerance, even by twice its error.
    closest = np.abs(found.miss).max(axis=1) - 2 * np.minimum(found.error, tolerance / 2)
    undecided = any(fit.matched or fit.borderline for fit in fits)
    common["out_of_reach"] = bool(
        not undecided and closest[found.reached > 0.5].min(initial=1) > tolerance
    )
    best, *rest = (replace(fit, **common, **_spread(found, fit)) for fit in sorted(fits, key=_rank))
    tried = tuple(
        (*map(float, parameters_at(trial.position)), trial.model.clustering, trial.model.modularity)
        for trial in trials.made
        if trial.model
    )
    return replace(best, other=rest[0] if rest else None, region=_region(found), trials=tried)


def _target(network: Any, seed: Seed, louvain: str) -> tuple[Description, Portrait | None]:
    """The data's Q and community count are means over Louvain's seeds."""
    if not isinstance(network, Description | Portrait):
        network = as_network(network)
        _check_size(network.n, len(network.edges))
        runs = int(np.clip(_LOUVAIN_RUNS * 2e5 / len(network.edges), 5, _LOUVAIN_RUNS))
        network = portray(network, [derive(seed, "data", run) for run in range(runs)], louvain)
    _check_size(network.nodes, network.links)
    return (network.description, network) if isinstance(network, Portrait) else (network, None)


def _check_size(nodes: int, links: int) -> None:
    if nodes < 3 or links < 2:
        raise ParameterError(f"a fit needs 3 nodes and 2 links at least, not {nodes} and {links}")


def _unreachable(data: Description) -> UnreachableError:
    return UnreachableError(
        f"the model reached {data.links} links on {data.nodes} nodes at no k* and F tried"
    )


def _rank(fit: Fit) -> tuple[bool, float]:
    return not fit.matched, fit.distance


def _best_points(
    trials: Trials, plenty: float, repeats: int, tolerance: float, data_error: float
) -> list[Fit]:
    """Each branch's best point. While none matches but one nearly does, search on and try again.

    Only the last attempt is reported, so that luck has no second chance.
    """
    first = max(3, round(4 * plenty))
    for attempt in range(2):
        found = search.predict(trials, _FINE)
        fits: list[Fit] = []
        for branch in sorted(BRANCHES, key=lambda b: search.shortfall(found, b, tolerance).min()):
            position = search.best_position(found, branch, tolerance)
            settled = any(fit.matched and not fit.borderline for fit in fits)
            runs = [first] if settled else [first, first] + [2 * first] * attempt
            if position is not None and (
                fit := validate(trials, branch, position, runs, tolerance, data_error)
            ):
                fits.append(fit)
        clear = any(fit.matched and not fit.borderline for fit in fits)
        if attempt or clear or min((fit.distance for fit in fits), default=0) > 2.2 * tolerance:
            break
        search.refine(trials, trials.cost + _SEARCH * plenty, repeats, tolerance)
    return fits


def _intervals(found: Prediction) -> dict[str, Any]:
    levels, weights = [(1 - _LEVEL) / 2, (1 + _LEVEL) / 2], found.posterior()
    return {
        name: tuple(np.quantile(values, levels, weights=weights, method="inverted_cdf").tolist())
        for name, values in zip(
            ("cutoff_interval", "threshold_interval"), parameters_at(found.positions), strict=True
        )
    }


def _spread(found: Prediction, fit: Fit) -> dict[str, Any]:
    """Root-mean-square distance of k* and F from the best, on its branch."""
    weights = found.posterior() * on_branch(found.positions, fit.branch)
    cutoff, threshold = (
        math.sqrt(np.average(np.square(values - centre), weights=weights))
        for values, centre in zip(
            parameters_at(found.positions), (fit.cutoff, fit.threshold), strict=True
        )
    )
    return {"cutoff_error": cutoff, "threshold_error": threshold}


def _region(found: Prediction) -> tuple[tuple[float, ...], ...]:
    weights = found.posterior()
    order = np.argsort(-weights, kind="stable")
    inside = order[: np.searchsorted(weights[order].cumsum(), _LEVEL) + 1]
    return tuple(map(tuple, np.column_stack(parameters_at(found.positions[inside])).tolist()))


def _checks(trials: Trials, portrait: Portrait | None) -> dict[str, Any]:
    """Against the trials that came closest in C and Q, one from each position."""
    if portrait is None:
        return {}
    models = {tuple(trial.position): trial.model for trial in trials.made if trial.model}
    closest = sorted(models.values(), key=lambda model: np.hypot(*trials.miss(model)))
    checks = run_checks(portrait, closest[: max(len(closest) // 3, 10)])
    consistent = all(check.passed for check in checks.values()) if checks else None
    return {"checks": checks, "consistent": consistent}
