"""The shipped aggregates of the schools, as the parameters of a comparison."""

import csv
from collections import defaultdict
from functools import cache
from pathlib import Path

from acquaintance.errors import ParameterError
from acquaintance_pipeline.planning.cases import Block, Case

Row = dict[str, str]


def compared_schools(root: Path, block: Block) -> list[Case]:
    """The cases of the listed schools and of those chosen by size, from the smallest up."""

    @cache
    def rows(table: str) -> dict[str, list[Row]]:
        by_school = defaultdict(list)
        with (root / f"data/facebook_{table}.csv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file):
                by_school[row["school"]].append(row)
        return by_school

    def case(name: str) -> Case:
        for table in ("schools", "profiles", "measures", "blocks"):
            if name not in rows(table):
                raise ParameterError(
                    f"config: mechanisms.schools: data/facebook_{table}.csv has no school {name!r}"
                )
        school, pairs = rows("schools")[name][0], rows("blocks")[name]
        bins = [row for row in rows("profiles")[name] if row["network"] == "data"]
        return {
            "name": name,
            "like": {"n": nodes[name], "links": int(school["links"])},
            "matched": {key: float(school[key]) for key in ("clustering", "modularity")},
            "counts": {
                "degree_bins": [[int(row["lowest_degree"]), int(row["nodes"])] for row in bins],
                "max_degree": int(rows("measures")[name][0]["max_degree"]),
                "block_sizes": [int(row["size_a"]) for row in pairs if row["a"] == row["b"]],
                "block_links": [int(row["links"]) for row in pairs],
            },
        }

    nodes = {name: int(own[0]["nodes"]) for name, own in rows("schools").items()}
    by_size = sorted(nodes, key=nodes.__getitem__)
    small = [name for name in by_size if nodes[name] < block["all_below"]]
    large, count = by_size[len(small) :][::-1], block["larger"]
    spread = [large[rank * len(large) // count] for rank in range(count) if large]
    cases = map(case, dict.fromkeys([*block["schools"], *small, *spread]))
    return sorted(cases, key=lambda case: case["like"]["n"])
