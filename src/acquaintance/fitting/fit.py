"""Find the k* and F whose networks match a network's clustering and modularity."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from acquaintance.checks import positive, whole_number
from acquaintance.choices import CRITERIA
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.fitting import region, search
from acquaintance.fitting.checks import run_checks
from acquaintance.fitting.landscape import Landscape
from acquaintance.fitting.result import Fit
from acquaintance.fitting.space import BRANCHES, CUTOFF_RANGE, THRESHOLD_RANGE, parameters_at
from acquaintance.fitting.trials import Trials
from acquaintance.fitting.validation import best_points
from acquaintance.measures.description import Description
from acquaintance.measures.portrait import Portrait, portray
from acquaintance.seeds import Seed, derive, seed_sequence

_LOUVAIN_RUNS = 16  # on the data, and fewer on a large network
_CHECK_RUNS = 8  # on each branch, and more for a small network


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
    """Fit the soft-cutoff model to a network (Bhat et al. 2014, section 5).

    The fit keeps the network's numbers of nodes and links. It looks for the cutoff k* and the
    threshold F whose networks have the same mean local clustering C and modularity Q.

    Parameters
    ----------
    network
        Anything that `describe` takes. A result of `describe` serves too, but allows no checks.
    seed
        Makes the result repeatable.
    criterion
        The reading of the linking rule: "truncated", "inclusive" or "strict".
    louvain
        The code that finds communities: "builtin", "networkit" or "python-louvain".
    tolerance
        The model matches if its mean C and its mean Q both lie this near the network's.
    effort
        Scales the number of simulations, and may be at most 100.
    progress
        Is called once after each simulation.
    workers
        The number of threads that simulate. It changes no result.

    Returns
    -------
    Fit
        The best k* and F with their intervals. `matched` says whether the model gives the
        network's C and Q, and `consistent` whether it also gives what was not fitted.

    Raises
    ------
    ParameterError
        If an argument is out of range, or the network has fewer than 3 nodes or 2 links.
    UnreachableError
        If the model reached the network's number of links at no k* and F that was tried.

    Examples
    --------
    >>> from acquaintance import soft_cutoff_network
    >>> network = soft_cutoff_network(600, 6000, cutoff=4, threshold=0.22, seed=1)
    >>> fit = fit_soft_cutoff(network, seed=1)
    >>> fit.matched, fit.consistent
    (True, True)
    """
    seed, tolerance = seed_sequence(seed), positive("tolerance", tolerance)
    workers = whole_number("workers", workers, 1, 4096)
    if positive("effort", effort) > 100:
        raise ParameterError(f"effort must be at most 100, not {effort!r}")
    if criterion not in CRITERIA:
        raise ParameterError(f"criterion must be one of {', '.join(CRITERIA)}, not {criterion!r}")
    data, portrait = _target(network, seed, louvain)
    data_error = portrait.modularity_error if portrait else 0.0

    trials = Trials(data, seed, criterion, louvain, progress or (lambda: None))
    with threadpool_limits(1, "blas"), trials.on_threads(workers):
        landscape = Landscape(trials)
        allowed = search.effort_for(effort, data.links, landscape.excess)
        search.explore(trials, landscape, tolerance, allowed)
        fits = best_points(trials, landscape, tolerance, allowed, data_error)
        if not fits:
            raise UnreachableError(
                f"the model reached {data.links} links on {data.nodes} nodes at no k* and F tried"
            )
        if portrait:
            fits = _checked(fits, portrait, trials, landscape, allowed.plenty)
        return _concluded(sorted(fits, key=_rank), trials, landscape)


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


def _rank(fit: Fit) -> tuple[bool, bool, float]:
    return not fit.matched, not fit.consistent, fit.distance


def _checked(
    fits: list[Fit], portrait: Portrait, trials: Trials, landscape: Landscape, plenty: float
) -> list[Fit]:
    """Check the best branch, and the other if it comes close too, each on its own networks."""
    best, checked = min(fits, key=_rank), []
    count = int(np.clip(_CHECK_RUNS * plenty**0.7, _CHECK_RUNS - 1, 100))
    for fit in fits:
        if fit is best or fit.matched or fit.within_scatter:
            positions = search.plausible_positions(trials, landscape, fit.branch, count, like=fit)
            made = trials.run(positions)
            checks = run_checks(portrait, [trial.model for trial in made if trial.model])
            passed = all(check.passed for check in checks.values()) if checks else None
            fit = replace(fit, checks=checks, consistent=passed)
        checked.append(fit)
    landscape.update()
    return checked


def _concluded(fits: list[Fit], trials: Trials, landscape: Landscape) -> Fit:
    """The best fit, with what holds for both branches together and with the other branch."""
    tolerance = fits[0].tolerance
    hopes = (search.best_candidate(landscape, name, tolerance, daring=1) for name in BRANCHES)
    near = fits[0].within_scatter or any(fit.matched or fit.borderline for fit in fits)
    hopeless = not near and all(hope.miss - 2 * hope.error > tolerance for hope in hopes)
    # The worse branch often lies at the cliff, where a few runs can scatter widely by chance.
    near = near or (fits[-1].within_scatter and not hopeless)
    shared: dict[str, Any] = {"has_intervals": near}
    if near:
        found = landscape.finest()
        shared["cutoff_interval"], shared["threshold_interval"] = region.intervals(found)
        points = region.region(found, fits[0])
    else:
        shared["cutoff_interval"], shared["threshold_interval"] = CUTOFF_RANGE, THRESHOLD_RANGE
        points = ()
        shared["out_of_reach"] = hopeless

    finished = []
    for fit in fits:
        errors = region.spread(landscape.plausible(fit.branch), fit)
        finished.append(replace(fit, **shared, cutoff_error=errors[0], threshold_error=errors[1]))
    tried = tuple(
        (*map(float, parameters_at(trial.position)), trial.model.clustering, trial.model.modularity)
        for trial in trials.made
        if trial.model
    )
    best, *rest = finished
    return replace(best, other=rest[0] if rest else None, region=points, trials=tried)
