"""Fit the same networks with ten seeds each, and count the verdicts."""

from collections import Counter
from concurrent.futures import ProcessPoolExecutor

import networkx

from acquaintance import fit_soft_cutoff
from acquaintance.measures.description import Description

NETWORKS = {
    "a contact network's measures": Description(242, 8317, 0.526, 0.284, 0),
    "Bowdoin47's measures": Description(2252, 84_387, 0.288719, 0.445, 0),
    "Zachary's karate club": networkx.Graph(networkx.karate_club_graph().edges),
}


def verdict(name: str, seed: int) -> str:
    fit = fit_soft_cutoff(NETWORKS[name], seed)
    return ("matched" if fit.matched else "unmatched") + " (borderline)" * fit.borderline


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        for name in NETWORKS:
            print(f"{name}: {dict(Counter(pool.map(verdict, [name] * 10, range(10))))}", flush=True)
