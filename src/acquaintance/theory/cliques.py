"""Cluster sizes with instant transitive linking, R = inf (Bhat et al. 2014, section 4.2)."""

import numpy as np
from numpy.typing import ArrayLike

from acquaintance.checks import whole_number
from acquaintance.theory.integrate import Floats, solve


def clique_densities(times: ArrayLike, max_size: int = 150) -> Floats:
    """Integrate the master equation: c_s at each time, for s = 0 (always zero) to `max_size`.

    The paper prints a minus sign before the monomer term of c_k, which would not conserve
    mass. It is a plus here. A size depends only on smaller ones, so `max_size` biases none.

    >>> round(float(clique_densities(np.inf).sum()), 10)
    0.1666474164
    """
    sizes = np.arange(whole_number("max_size", max_size, 2, 400) + 1)

    def change(_: float, density: Floats) -> Floats:
        result = np.zeros_like(density)
        for joiner in (1, 2):
            arrivals = joiner * density[joiner]
            hit = arrivals * sizes * density
            result -= hit
            result[joiner:] += hit[:-joiner]
            result[joiner] -= arrivals
        return result

    return solve(change, (sizes == 1).astype(float), times)
