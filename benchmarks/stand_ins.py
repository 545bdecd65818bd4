"""Do the shipped aggregates give the same comparison as the raw Facebook100 networks?

Each model is tuned and run three times for a school: on the stand-in of the figure `mechanisms`,
on the real network, and on the real network with another seed. The table has the mean distance
from the second result, in the units of that figure. The third run shows what chance alone does.
"""

import argparse
import sys
from pathlib import Path

import numpy as np
import pandas as pd

from acquaintance import read_network
from acquaintance.comparing.assess import assess
from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.target import Target
from acquaintance.measures.survey import DEGREE_MEASURES
from acquaintance.seeds import derive

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "scripts"))

from acquaintance_pipeline.estimators.misses import bias, is_relative  # noqa: E402
from acquaintance_pipeline.jobs.job import Job  # noqa: E402
from acquaintance_pipeline.planning.aggregates import compared_schools  # noqa: E402
from simulate.school_models import realize  # noqa: E402

SCHOOLS = ["Caltech36", "Bowdoin47", "Oberlin44", "UC64"]
SAME_DEGREES = ["degree-corrected", "geometric", "blocks", "rewired"]
RUNS = 12


def results(folder: Path, name: str, matched: dict, counts: dict, like: dict) -> list[dict]:
    """The records of each model: on the real network, on it again, and on the stand-in."""
    target = Target(read_network(folder / f"{name}.mat"), matched)
    real = [
        {key: assess(MODELS[key], target, derive(seed, name), runs=RUNS) for key in SAME_DEGREES}
        for seed in (1, 2)
    ]
    job, seed = Job({}, {}, {}), derive(3, name)
    return [*real, realize(job, seed, name, SAME_DEGREES, matched, counts, "builtin", runs=RUNS)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds the schools' .mat files")
    parser.add_argument("--schools", nargs="+", default=SCHOOLS)
    arguments = parser.parse_args()
    rows = []
    for case in compared_schools(ROOT, {"schools": arguments.schools, "all_below": 0, "larger": 0}):
        real, *others = results(arguments.folder, **case)
        for model, record in real.items():
            for measure in record["runs"].keys() - set(DEGREE_MEASURES):
                first = np.mean(record["runs"][measure]), 0
                again, stand_in = (
                    abs(bias(measure, (np.mean(other[model]["runs"][measure]), 0), first)[0])
                    for other in others
                )
                unit = "log ratio" if is_relative(measure) else "difference"
                rows.append([model, unit, measure, stand_in, again])
    table = pd.DataFrame(rows, columns=["model", "unit", "measure", "stand-in", "another seed"])
    for keys in (["model", "unit", "measure"], ["model", "unit"]):
        distances = table.groupby(keys)[["stand-in", "another seed"]].agg(["mean", "max"])
        print(distances.round(4).to_string(), end="\n\n")


if __name__ == "__main__":
    main()
