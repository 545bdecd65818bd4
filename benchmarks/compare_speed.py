"""Time the default comparison against that of a checkout of 0.4.0, and with groups and workers.

The data are degree-corrected networks with the size of Bowdoin47, and with ten times its nodes and
links. Their groups are their communities. Each comparison runs in a new process, and the cases take
turns, so that a slow spell hits all alike. Run it on an idle machine with two cores or more.
"""

import argparse
import json
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

import networkx
import numpy as np
from cases import BOWDOIN, cpu_seconds, print_row, ratio, school_degrees
from compare import HERE, environment

import acquaintance as aq
from acquaintance.measures.louvain import louvain_labels


class Setting(NamedTuple):
    checkout: Path
    nodes: int
    workers: int = 1
    grouped: bool = False


class Cost(NamedTuple):
    """Of one comparison, or as arrays over the seeds."""

    links: Any
    cpu: Any
    wall: Any
    megabytes: Any


def time_one(nodes: int, workers: int, grouped: bool, seed: int) -> Cost:
    """This runs in the new process, with whichever library that imports."""

    def options(network: aq.Network) -> dict[str, Any]:
        groups = {"groups": louvain_labels(network, 0)} if grouped else {}
        return {"seed": seed, "workers": workers, **groups}

    club = aq.Network(34, list(networkx.karate_club_graph().edges))
    aq.compare(club, runs=2, tuning_runs=8, **options(club))  # loads the kernels
    aq.soft_cutoff_network(nodes, 2 * nodes, 3, 0.1, 0)
    network = aq.degree_corrected_network(school_degrees(nodes), 1, 0.1, seed=0)
    chosen, start = options(network), time.perf_counter()
    cpu = cpu_seconds(lambda: aq.compare(network, **chosen))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return Cost(len(network.edges), cpu, time.perf_counter() - start, peak)


def in_turns(settings: list[Setting], seeds: int) -> list[Cost]:
    costs: dict[int, list[Cost]] = {turn: [] for turn in range(len(settings))}
    for seed in range(seeds):
        for turn in np.roll(range(len(settings)), seed):
            checkout, *setting = settings[turn]
            call = f"print(list(compare_speed.time_one(*{setting}, {seed})))"
            program = [sys.executable, "-c", f"import compare_speed; {call}"]
            output = subprocess.check_output(program, env=environment(checkout))
            costs[turn].append(Cost(*json.loads(output)))
            print(settings[turn], costs[turn][-1], file=sys.stderr, flush=True)
    return [Cost(*np.transpose(found)) for found in costs.values()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, metavar="DIR", help="the checkout of 0.4.0")
    parser.add_argument("--seeds", type=int, default=3, help="for the small network (3)")
    parser.add_argument("--large-seeds", type=int, default=1, help="for the large network (1)")
    parser.add_argument("--nodes", type=int, default=BOWDOIN[0], help="of the small network")
    arguments = parser.parse_args()
    if not (arguments.other / "src/acquaintance").is_dir():
        parser.error(f"{arguments.other} holds no src/acquaintance")
    if arguments.seeds < 1:
        parser.error("--seeds must be 1 or more")
    here, there, nodes = HERE.parent, arguments.other.resolve(), arguments.nodes

    settings = [Setting(here, nodes), Setting(there, nodes), Setting(here, nodes, workers=2)]
    settings.append(Setting(here, nodes, grouped=True))
    small, small_before, on_two, grouped = in_turns(settings, arguments.seeds)
    sizes = [(small, small_before, "at least 1.3")]
    if arguments.large_seeds:
        settings = [Setting(here, 10 * nodes), Setting(there, 10 * nodes)]
        large, large_before = in_turns(settings, arguments.large_seeds)
        sizes.append((large, large_before, "at least 1.7"))

    print_row("Links", "CPU seconds", "Peak megabytes", header=True)
    for now, _, _ in sizes:
        print_row(f"{now.links[0]:,.0f}", now.cpu.mean(), round(now.megabytes.max()))
    print()
    print_row("Ratio", "Measured", "Target", header=True)
    for now, before, target in sizes:
        label = f"CPU time of 0.4.0 over ours, at {now.links[0]:,.0f} links"
        print_row(label, ratio(before.cpu, now.cpu), target)
    if arguments.large_seeds:
        print_row("Ten times the links", large.cpu.mean() / small.cpu.mean(), "at most 16")
    print_row("One worker over two, in wall time", ratio(small.wall, on_two.wall), "at least 1.8")
    print_row("With groups over without", ratio(grouped.cpu, small.cpu), "at most 2")


if __name__ == "__main__":
    main()
