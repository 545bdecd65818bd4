"""The semi-analytic gelation time (Bhat et al. 2014, section 3)."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import solve_ivp

from acquaintance.errors import ParameterError
from acquaintance.theory.integrate import Floats


def gelation_time(times: ArrayLike, leaves: ArrayLike) -> float:
    """When M_2 diverges, given the density n_1 of degree-1 agents at `times`; inf if it never does.

    With the paper's lambda, dM_2/dt = (2 c_1 + 8 c_2)(1 - lambda) M_2 + 2 lambda M_2^2. So 1 / M_2
    obeys a linear equation, and crosses zero at t_g. Lambda is a share, and is kept in [0, 1]:
    it starts as 0/0, but M_2 = 1 then, and the equation does not depend on it.
    """
    crossings = _solve(times, leaves).t_events[0]
    return float(crossings[0]) if len(crossings) else math.inf


def last_inverse_moment(times: ArrayLike, leaves: ArrayLike) -> float:
    """1 / M_2 at the last of `times`. It goes on smoothly below zero if M_2 diverged before."""
    return float(_solve(times, leaves).y[2, -1])


def _solve(times: ArrayLike, leaves: ArrayLike) -> Any:
    t, n1 = np.asarray(times, float), np.asarray(leaves, float)
    if t.ndim != 1 or t.shape != n1.shape or len(t) < 2 or t[0] != 0 or not np.all(np.diff(t) > 0):
        raise ParameterError("times must rise from 0, and leaves must hold one density for each")
    if not (np.isfinite(t[-1]) and np.all((n1 >= 0) & (n1 <= 1))):
        raise ParameterError("times must be finite, and leaves must be densities from 0 to 1")

    def change(time: float, state: Floats) -> list[float]:
        c1, c2, inverse_moment = state
        leaf = np.interp(time, t, n1)
        share = min(max((leaf - 2 * c2) / max(1 - c1 - 2 * c2, 1e-12), 0), 1)
        return [
            -c1 - (c1 + leaf) * c1,
            c1**2 - 2 * c2 * (1 + c1 + leaf),
            -(2 * c1 + 8 * c2) * (1 - share) * inverse_moment - 2 * share,
        ]

    return solve_ivp(
        change, (0, t[-1]), [1, 0, 1], events=lambda _, state: state[2], rtol=1e-6, atol=1e-10
    )
