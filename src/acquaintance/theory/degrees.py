"""Degrees without transitive linking, R = 0 or F = inf (Bhat et al. 2014, section 4.1)."""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import quad
from scipy.special import factorial

from acquaintance.checks import whole_number
from acquaintance.theory.integrate import Floats, solve


def degree_densities(times: ArrayLike, max_degree: int = 30) -> Floats:
    """Integrate the degree equations: n_k at each time, for k = 0 to `max_degree`.

    >>> round(float(degree_densities(math.inf)[2]), 7)
    0.6018583
    """
    start = np.zeros(whole_number("max_degree", max_degree, 2, 150) + 1)
    start[0] = 1
    seeking = np.arange(len(start)) < 2

    def change(_: float, density: Floats) -> Floats:
        promoted = density * (density[0] + density[1] + seeking)
        return -np.diff(promoted, prepend=0)

    return solve(change, start, times)


def alpha() -> float:
    """The paper's constant, which is half the final mean degree."""
    return _remaining_tau(0)


def final_degree_densities(max_degree: int = 30) -> Floats:
    """The exact solution at t = inf: n_k for k = 0 to `max_degree`.

    In the paper's time T, agents reach degree 2 at the rate T exp(-T). Each then gains a Poisson
    number of friends with mean alpha - tau(T). This is the paper's nested integral, unnested.
    """
    gains = np.arange(whole_number("max_degree", max_degree, 2, 150) - 1)
    edges = np.concatenate([[0], np.geomspace(0.02, 60, 24)])
    nodes, weights = np.polynomial.legendre.leggauss(16)
    half_widths = np.diff(edges)[:, None] / 2
    times = (edges[:-1, None] + half_widths * (nodes + 1)).ravel()
    means = np.array([_remaining_tau(time) for time in times])[:, None]
    arrivals = (half_widths * weights).ravel() * times * np.exp(-times)
    return np.concatenate([[0, 0], arrivals @ (np.exp(-means) * means**gains / factorial(gains))])


def _remaining_tau(start: float) -> float:
    return quad(lambda x: (1 + x) / (1 + x + math.exp(x)), start, 200, epsabs=0, epsrel=1e-13)[0]
