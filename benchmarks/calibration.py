"""Fit networks that the model made, and count how often the fit's statements are true.

N, the mean degree and k* are drawn uniformly in their logarithms, and F uniformly. A draw past
the cliff is drawn again. This is simulation-based calibration, as sbi and pyABC do it.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from typing import Any

import numpy as np
import pandas as pd

from acquaintance import fit_soft_cutoff, soft_cutoff_network
from acquaintance.errors import UnreachableError
from acquaintance.seeds import derive

NODES, CUTOFFS, THRESHOLDS, DENSEST, DEGREES = (100, 2000), (0.5, 16), (0.02, 0.5), 0.3, (6, 80)


def one(seed: tuple[int, int]) -> dict[str, Any]:
    random = np.random.default_rng(derive(*seed))

    def between(low: float, high: float) -> float:
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    while True:
        n, cutoff, threshold = (
            round(between(*NODES)),
            between(*CUTOFFS),
            round(random.uniform(*THRESHOLDS), 4),
        )
        links = round(n * between(DEGREES[0], min(DEGREES[1], DENSEST * n)) / 2)
        try:
            network = soft_cutoff_network(
                n, links, cutoff, threshold, random, max_steps=300 * links
            )
        except UnreachableError:
            continue
        fit = fit_soft_cutoff(network, random)
        (k_low, k_high), (f_low, f_high) = fit.cutoff_interval, fit.threshold_interval
        return {
            "n": n,
            "density": 2 * links / n / (n - 1),
            "cutoff": cutoff,
            "threshold": threshold,
            "k* covered": k_low <= cutoff <= k_high,
            "F covered": f_low <= threshold <= f_high,
            "consistent": fit.consistent,
            "matched": fit.matched,
            "unmatched, with the scatter named": not fit.matched and fit.within_scatter,
            "out of reach": fit.out_of_reach,
            "k* determined": fit.cutoff_determined,
            "k* high / low": k_high / k_low,
            "F high / low": f_high / f_low,
            "failed": " ".join(name for name, check in fit.checks.items() if not check.passed),
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--table", help="also write each network's row to this CSV file")
    arguments = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        rows = pd.DataFrame(pool.map(one, [(arguments.seed, i) for i in range(arguments.networks)]))
    if arguments.table:
        rows.to_csv(arguments.table, index=False)
    for name, group in (("all", rows), ("density from 10%", rows[rows["density"] >= 0.1])):
        print(f"{name}: {len(group)} networks, of density up to {group['density'].max():.0%}")
        for key, share in group.loc[:, "k* covered":"k* determined"].mean().items():
            print(f"  {key:36}{share:6.1%} ± {(share * (1 - share) / len(group)) ** 0.5:.1%}")
        for key in ("k* high / low", "F high / low"):
            print(f"  median {key:29}{group[key].median():6.2f}")


if __name__ == "__main__":
    main()
