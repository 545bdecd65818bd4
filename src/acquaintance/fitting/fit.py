"""Fit k* and F to a network's clustering and modularity, and test the fitted model."""

from collections.abc import Callable
from dataclasses import fields, replace
from functools import partial
from typing import Any

from acquaintance.checks import positive, whole_number
from acquaintance.choices import CRITERIA
from acquaintance.comparing.assess import RUNS, assess
from acquaintance.comparing.soft_cutoff import SOFT_CUTOFF, soft_cutoff
from acquaintance.comparing.target import Target
from acquaintance.comparing.verdict import KEPT, MISSED, REJECTED, Record, judge
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.fitting.checks import checks_of
from acquaintance.fitting.estimate import Data, estimate
from acquaintance.fitting.findings import Findings, Island, is_only_network
from acquaintance.fitting.result import Fit
from acquaintance.fitting.space import CUTOFF_RANGE, THRESHOLD_RANGE
from acquaintance.measures.description import Description
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance.workers import Workers, working

_MOST_CHECK_RUNS = 399
_CONSISTENT = {KEPT: True, REJECTED: False, MISSED: False}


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
    threshold F whose networks have the same mean local clustering C and modularity Q. It then
    tests the model on other measures. With the default options, that test is the one that
    `compare` makes of "soft-cutoff" for the same seed.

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
        Print it to read the verdict.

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
    with working(workers, progress) as threads:
        if isinstance(network, Description):
            check_size(network.nodes, network.links)
            data, target = Data(network), None
        else:
            network = as_network(network)
            check_size(network.n, len(network.edges))
            data, target = Data.of(network, seed, louvain), Target.of(network, seed, None, louvain)
        options = {"criterion": criterion, "louvain": louvain, "tolerance": tolerance}
        return fit_and_check(data, target, seed, threads, effort=effort, **options)


def fit_and_check(
    data: Data, target: Target | None, seed: Seed, workers: Workers, **options: Any
) -> Fit:
    """Without a `target` there are no checks. The `options` are those of `estimate`."""
    found = estimate(data, seed, workers, **options)
    branches = found.branches
    if target:
        runs = round((RUNS + 1) * options.get("effort", 1)) - 1
        record = assess(
            replace(SOFT_CUTOFF, generate=partial(soft_cutoff, criterion=branches[0].criterion)),
            target,
            derive(seed, "soft-cutoff"),
            runs=min(max(runs, RUNS), _MOST_CHECK_RUNS),
            candidates=found.candidates,
            workers=workers,
        )
        records = {own["parameters"]["cutoff"]: own for own in (record, *record["runners_up"])}
        branches = [_checked(branch, records.get(branch.cutoff)) for branch in branches]
        branches.sort(key=lambda branch: branch.cutoff != record["parameters"]["cutoff"])
    if branches[0].has_intervals and is_only_network(data.description):
        branches = [_with_nothing_excluded(branch) for branch in branches]

    network = target.network if target else None
    best, *others = (Fit(**_attributes(branch), network=network) for branch in branches)
    other = others[0] if others else None
    return replace(best, other=other, region=found.region, trials=found.trials, network=network)


def check_size(nodes: int, links: int) -> None:
    if nodes < 3 or links < 2:
        raise ParameterError(f"a fit needs 3 nodes and 2 links at least, not {nodes} and {links}")


def _attributes(branch: Findings) -> dict[str, Any]:
    return {field.name: getattr(branch, field.name) for field in fields(branch)}


def _checked(branch: Findings, record: Record | None) -> Findings:
    if record is None or not record["sizes"]:
        return branch
    verdict = judge(record)
    return replace(
        branch,
        checks=checks_of(record),
        consistent=_CONSISTENT.get(verdict.verdict),
        check_p_value=verdict.p_value,
        check_borderline=verdict.borderline,
        highest_degrees=tuple(map(int, record["runs"]["max_degree"])),
    )


def _with_nothing_excluded(branch: Findings) -> Findings:
    """Every k* and F gives the only network of its size, and no check could have failed."""
    return replace(
        branch,
        checks={name: replace(check, informative=False) for name, check in branch.checks.items()},
        cutoff_interval=CUTOFF_RANGE,
        threshold_interval=THRESHOLD_RANGE,
        islands=(Island(CUTOFF_RANGE, THRESHOLD_RANGE, share=1.0),),
        match_span=None,
    )
