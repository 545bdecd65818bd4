"""The one integrator that the rate equations share."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.integrate import solve_ivp

from acquaintance.errors import ParameterError

Floats = NDArray[np.float64]
_END_OF_TIME = 60.0  # active agents decay as exp(-t), so nothing changes beyond this


def solve(change: Callable[[float, Floats], Floats], start: Floats, times: ArrayLike) -> Floats:
    """The state at each of `times`, in any order and inf included, along a new last axis."""
    wanted = np.asarray(times, float)
    if not np.all(wanted >= 0):
        raise ParameterError(f"times must be from 0 to inf, not {times!r}")
    solution = solve_ivp(
        change,
        (0, _END_OF_TIME),
        start,
        "DOP853",
        dense_output=True,
        rtol=1e-12,
        atol=1e-60,
        first_step=1e-6,
    )
    states = solution.sol(np.minimum(wanted, _END_OF_TIME).ravel())
    return states.T.reshape(*wanted.shape, len(start))
