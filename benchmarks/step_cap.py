"""Ask whether the search's cap on the steps is why the large schools are not matched.

At each k*, F rises in small increments until a run needs more than ten times the cap, or its
clustering has collapsed. The closest point within the cap is then set against the closest point
past it, with straight lines drawn between the runs. This scan does not use the emulator.
"""

import argparse
import math

import numpy as np
import pandas as pd
from fit_trust import school

from acquaintance import describe
from acquaintance.errors import UnreachableError
from acquaintance.measures.description import Description
from acquaintance.models.cliff import CLIFF_STEPS_PER_LINK
from acquaintance.models.soft_cutoff import stages
from acquaintance.seeds import derive

# Of the unmatched schools with over 10,000 nodes, these have the fewest links.
SCHOOLS = ("USF51", "Temple83", "Bingham82")
FIRST_THRESHOLDS = {0.8: 0.06, 4.5: 0.185, 5.5: 0.16, 7: 0.145, 8: 0.13}  # at each k*
Run = tuple[float, float, float, float]  # F, the misses in C and Q, and ln(steps / links)


def scan(data: Description, cutoff: float, threshold: float) -> list[Run]:
    runs = []
    options = {"criterion": "truncated", "max_steps": 10 * CLIFF_STEPS_PER_LINK * data.links}
    while True:
        seed = derive(0, data.nodes, cutoff, threshold)
        try:
            network, steps = next(
                stages(data.nodes, [data.links], cutoff, threshold, seed, **options)
            )
        except UnreachableError:
            print(f"  k* = {cutoff}, F = {threshold}: gave up", flush=True)
            return runs
        model, pace = describe(network, seed), steps / data.links
        gaps = model.clustering - data.clustering, model.modularity - data.modularity
        runs.append((threshold, *gaps, math.log(pace)))
        print(
            f"  k* = {cutoff}, F = {threshold}: C {gaps[0]:+.3f}, Q {gaps[1]:+.3f}, "
            f"{pace:.0f} steps a link",
            flush=True,
        )
        # At a small k* the scan ends once C is far too high, as the runs there are still quick.
        if (cutoff < 4 and gaps[0] > 0.1) or model.clustering < data.clustering / 2:
            return runs
        threshold = round(threshold + (0.007 if cutoff > 5 else 0.012), 3)


def between(runs: list[Run], cutoff: float) -> pd.DataFrame:
    """The larger of the two misses, and the steps for each link, at many F along the scan."""
    tried, *columns = np.transpose(runs)
    thresholds = np.linspace(tried[0], tried[-1], 500)
    clustering, modularity, slowness = (np.interp(thresholds, tried, column) for column in columns)
    miss = np.maximum(abs(clustering), abs(modularity))
    return pd.DataFrame({"k*": cutoff, "F": thresholds, "miss": miss, "steps": np.exp(slowness)})


def report(scans: dict[float, list[Run]]) -> str:
    points = pd.concat(between(runs, cutoff) for cutoff, runs in scans.items() if runs)
    points["cap"] = np.where(points["steps"] <= CLIFF_STEPS_PER_LINK, "within", "past")
    closest = points.sort_values("miss").groupby("cap").first()
    return closest.round(3).to_string()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schools", nargs="*", default=SCHOOLS)
    for name in parser.parse_args().schools:
        print(name)
        data = school(name)
        print(report({k: scan(data, k, first) for k, first in FIRST_THRESHOLDS.items()}))


if __name__ == "__main__":
    main()
