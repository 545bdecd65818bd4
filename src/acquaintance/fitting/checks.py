"""A comparison of the data with the fitted model, in the form in which a fit keeps it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from acquaintance.comparing.target import COEFFICIENTS
from acquaintance.comparing.verdict import MISSED, REJECTED, UNTESTED, Record, judge, rows_of
from acquaintance.monte_carlo import run_range

Values = float | tuple[float, ...]
UNTESTED_CHECKS = ("degrees", "clustering_by_degree", "communities")  # from a run's distributions
# A wider range would hold almost any network. The first is a difference, and the second a ratio.
_WIDEST_COEFFICIENT, _WIDEST_COUNT = 0.3, 3


@dataclass(frozen=True)
class Check:
    """One measure of the data, and the range of that measure in the model's networks.

    `Fit.checks` holds one for each measure of `compare`, and three more that the joint test leaves
    out: `communities`, `degrees` and `clustering_by_degree`. The last two have five values each,
    one for each fifth of the nodes from the least to the most connected.

    Attributes
    ----------
    data : float or tuple of float
        The measure in the network that was fitted.
    low, high : float or tuple of float
        The range that the model's networks span. From 79 networks on, it is their central 95%.
    passed : bool
        False if the data lie outside the range, and the joint test rejects the model. Of so many
        values, one often leaves its range by chance alone.
    informative : bool
        False if the check could hardly have failed, because its range is very wide or comes from
        too few networks. Such a check is reported as "cannot tell".
    runs : int or None
        The number of the model's networks behind the range. Version 0.3 did not store it.

    Examples
    --------
    >>> from acquaintance import Network, fit_soft_cutoff
    >>> star = Network(30, [(0, leaf) for leaf in range(1, 30)])
    >>> check = fit_soft_cutoff(star, seed=1, effort=0.1).checks["assortativity"]
    >>> round(check.data, 2), check.passed
    (-1.0, False)
    """

    data: Values
    low: Values
    high: Values
    passed: bool
    informative: bool = True
    runs: int | None = None


def checks_of(record: Record) -> dict[str, Check]:
    """A check for each measure that the data and the model's runs both have."""
    if not (runs := len(record["sizes"])):
        return {}
    verdict = judge(record).verdict

    def check(name: str, data: ArrayLike, low: ArrayLike, high: ArrayLike) -> Check:
        outside = np.any(np.less(data, low) | np.greater(data, high))
        passed = not (outside and verdict in (REJECTED, MISSED))
        informative = not passed or (verdict != UNTESTED and is_narrow(name, low, high))
        return Check(_plain(data), _plain(low), _plain(high), passed, informative, runs)

    checks = {
        row.measure: check(row.measure, row.data, row.low, row.high)
        for row in rows_of(record)
        if row.defined
    }
    for name in UNTESTED_CHECKS:
        columns = np.transpose([run[name] for run in record["distributions"]])
        low, high = np.transpose([run_range(column) for column in columns])
        checks[name] = check(name, record["data_distributions"][name], low, high)
    return checks


def is_narrow(name: str, low: ArrayLike, high: ArrayLike) -> bool:
    """Whether a range, or one of a measure's five, is narrow enough to exclude other networks."""
    if name in (*COEFFICIENTS, "clustering_by_degree"):
        return bool(np.any(np.subtract(high, low) <= _WIDEST_COEFFICIENT))
    return bool(np.any(np.add(high, 1) <= _WIDEST_COUNT * np.add(low, 1)))


def _plain(values: ArrayLike) -> Values:
    numbers = np.ravel(values).astype(float).tolist()
    return tuple(numbers) if len(numbers) > 1 else numbers[0]
