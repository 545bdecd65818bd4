"""Fit twelve schools, and test each fit's verdict, region and best point on fresh networks.

With `--earlier`, the best point is compared with the one in an earlier run's fig14_fits.csv.
"""

import argparse
from collections import Counter

import pandas as pd
from fit_trust import SCHOOLS, distance, good_points, school

from acquaintance import fit_soft_cutoff
from acquaintance.choices import CRITERIA
from acquaintance.fitting.result import Fit
from acquaintance.seeds import derive

POINTS = RUNS = 16


def verdict(fit: Fit) -> str:
    """A near miss is an unmatched fit that offers intervals."""
    if fit.matched:
        return "matched"
    if fit.has_intervals:
        return "near miss"
    return "cannot reach" if fit.out_of_reach else "out of effort"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schools", nargs="*", default=SCHOOLS)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--criterion", choices=CRITERIA, default=CRITERIA[0])
    parser.add_argument("--fits", type=int, default=10, help="of each school, with other seeds")
    parser.add_argument("--earlier", help="the table fig14_fits.csv of another version")
    arguments = parser.parse_args()
    earlier = pd.read_csv(arguments.earlier).query("best") if arguments.earlier else None

    print(f"| School | Verdicts | Good points of {POINTS} | Distance | The earlier point's |")
    for name in arguments.schools:
        data, seed = school(name), derive(arguments.seed, name)
        fits = [
            fit_soft_cutoff(data, derive(seed, index), criterion=arguments.criterion)
            for index in range(arguments.fits)
        ]
        verdicts = Counter(map(verdict, fits)).most_common()
        points = [(fits[0].cutoff, fits[0].threshold)]
        if earlier is not None:
            row = earlier.set_index("school").loc[name]
            points.append((row["cutoff"], row["threshold"]))
        distances = [distance(data, point, RUNS, seed, arguments.criterion) for point in points]
        cells = [
            name,
            ", ".join(f"{count} {word}" for word, count in verdicts),
            str(good_points(fits[0], POINTS, seed)) if fits[0].region else "no region",
            *(f"{length:.3f} ± {error:.3f}" for length, error in distances),
        ]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
