"""Give `compare` networks of known origin, and count what it says of them.

The built-in models that need data start from a network with log-normal degrees and four planted
groups. Each network has parameters of its own, drawn uniformly from the ranges below. The other
generators are not among the models, so no verdict on them can name their true origin. Their
networks are compared under two seeds, to count how often the second reverses the first.
"""

import argparse
import functools
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd

from acquaintance import Network, compare, threshold_network
from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.verdict import MISSED, REJECTED
from acquaintance.errors import UnreachableError
from acquaintance.seeds import derive

NODES, MEAN_DEGREE, GROUPS, PREFERENCE = 250, 14, 4, 6
RANGES = {
    "geometric": {"dimension": (1, 5), "locality": (1.2, 3)},
    "soft-cutoff": {"cutoff": (1, 6), "threshold": (0.1, 0.3)},
    "degree-corrected": {"cutoff": (0.7, 4), "head_start": (-0.5, 1)},
}
OTHERS = {
    "power-law cluster": lambda seed: nx.powerlaw_cluster_graph(200, 4, 0.9, seed=seed),
    "threshold": lambda seed: threshold_network(200, 0.4, seed=seed),
    "planted partition": lambda seed: nx.planted_partition_graph(25, 8, 0.8, 0.02, seed=seed),
    "random geometric": lambda seed: nx.random_geometric_graph(200, 0.14, seed=seed),
}


def planted(random: np.random.Generator) -> Network:
    appetites, groups = random.lognormal(0, 0.6, NODES), random.integers(GROUPS, size=NODES)
    weights = np.outer(appetites, appetites) * np.where(groups[:, None] == groups, PREFERENCE, 1)
    linked = random.random(weights.shape) < weights * NODES * MEAN_DEGREE / weights.sum()
    return Network(NODES, np.argwhere(np.triu(linked, 1)))


def made_by(name: str, random: np.random.Generator) -> Network:
    """A draw past the soft-cutoff model's cliff is drawn again."""
    if name in OTHERS:
        return OTHERS[name](int(random.integers(2**31)))
    while True:
        parameters = {key: random.uniform(*span) for key, span in RANGES.get(name, {}).items()}
        try:
            return MODELS[name].generate(planted(random), random.integers(2**31), **parameters)
        except UnreachableError:
            continue


def one(arguments: argparse.Namespace, case: tuple[int, str, int]) -> pd.DataFrame:
    index, truth, repeat = case
    own = derive(arguments.seed, index, truth)
    network = made_by(truth, np.random.default_rng(own))
    result = compare(network, seed=derive(own, "compare", repeat))
    if arguments.keep:
        result.save(arguments.keep / f"{truth}_{index}_{repeat}.json")
    summary = result.summary
    return summary.assign(
        truth=truth,
        network=index,
        repeat=repeat,
        held=summary["in_range"] / summary["predicted"],
        rejected=summary["verdict"].isin([REJECTED, MISSED]),
    )


def print_counts(title: str, rows: pd.DataFrame, column: str) -> None:
    counts = rows.pivot_table(column, "truth", "model", "sum", sort=False)[list(MODELS)]
    print(f"{title}:\n{counts.to_string()}\n")


def print_repeats(rows: pd.DataFrame) -> None:
    keys = ["truth", "network", "model"]
    first, second = (rows[rows["repeat"] == repeat].set_index(keys) for repeat in (0, 1))
    first = first.loc[second.index]
    flipped = first["rejected"] != second["rejected"]
    for borderline, own in flipped.groupby(first["borderline"]):
        print(f"Borderline {borderline}: another seed reversed {own.sum()} of {len(own)} verdicts")
    scores = (first["miss"] - second["miss"]) / np.hypot(first["miss_error"], second["miss_error"])
    print("The share of misses that another seed repeats within two standard errors:")
    print((scores.abs() <= 2).groupby("model").mean().round(2).to_string())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", type=int, default=20, help="of each built-in model")
    parser.add_argument("--others", type=int, default=5, help="networks of each other generator")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cores", type=int, help="default: all")
    parser.add_argument("--keep", type=Path, help="a folder in which to save every result")
    arguments = parser.parse_args()
    cases = [(index, name, 0) for index in range(arguments.networks) for name in MODELS]
    for repeat in (0, 1):
        cases += [(index, name, repeat) for index in range(arguments.others) for name in OTHERS]
    with ProcessPoolExecutor(arguments.cores) as pool:
        rows = pd.concat(pool.map(functools.partial(one, arguments), cases), ignore_index=True)

    first = rows[rows["repeat"] == 0]
    true = first[first["truth"] == first["model"]].groupby("truth", sort=False)
    print("The share of the true model's predictions that lie in their ranges:")
    print(true["held"].agg(["mean", "sem"]).round(3).to_string(), end="\n\n")
    print_counts("How many networks of each truth reject each model", first, "rejected")
    clear = first.assign(clear=first["rejected"] & ~first["borderline"])
    print_counts("How many do so with a verdict that is not borderline", clear, "clear")
    print_counts("For how many each model is closest, or tied for that", first, "closest")
    print_repeats(rows)


if __name__ == "__main__":
    main()
