"""Every number of the article, from the published tables, under a name.

A name is `table/row/column`, as in `fig03_critical/1000/critical`. An empty cell gets none.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import yaml

from acquaintance_pipeline.jobs.tables import read_table_file
from acquaintance_pipeline.quoting.principal import filled
from acquaintance_pipeline.quoting.rounding import rounded
from acquaintance_pipeline.verdicts.judge import rival, tally

FORMAT = 1
ROWS = {  # the columns that name a row. Of several rows with one name, the first counts
    "cost": [],
    "structure": ["n", "threshold"],
    "no_transitive": ["quantity"],
    "fig02_shape": ["threshold"],
    "fig03_critical": ["n"],
    "fig04_crossover": ["threshold"],
    "fig04_divergence": [],
    "fig04_tails": ["threshold", "quantile"],
    "fig06_tails": ["moment", "rate", "low"],
    "fig07_fit": ["low"],
    "fig08_times": ["n", "rate"],
    "fig08_critical": ["method"],
    "fig08_divergence": [],
    "fig08_logarithm": ["distance"],
    "fig08_variants": ["variant"],
    "fig11_tails": ["low", "high"],
    "fig11_constants": ["quantity"],
    "fig12_measures": ["network"],
    "fig13_schools": ["school"],
    "fig14_hubs": ["branch"],
    "fig14_summary": ["selection", "quantity"],
    "fig04_resolution": ["resolution", "n"],
    "ext1_critical": ["criterion", "n"],
    "ext1_measures": ["criterion"],
    "ext1_shape": ["criterion", "threshold"],
    "ext2_critical": ["n"],
    "ext2_limits": ["threshold"],
    "ext2_predicted": ["n"],
    "ext2_runaway": ["n", "threshold"],
    "ext2_stopped": ["n", "threshold"],
    "ext2_summary": ["quantity"],
    "ext2_validation": ["n"],
    "ext2_windows": ["law", "smallest_n"],
    "ext3_active": ["time"],
    "ext3_critical": ["quantity", "n"],
    "ext4_summary": ["scope", "network", "measure"],
    "ext5_summary": ["network", "measure"],
    "groups_summary": ["scope", "grouping", "measure"],
    "school_groups": ["school", "grouping", "measure"],
    "mechanisms_drift": ["school", "sweeps"],
    "mechanisms_summary": ["group", "model", "measure"],
    "prediction": ["n"],
}


def cells(name: str, table: pd.DataFrame, keys: list[str]) -> Iterator[tuple[str, float, float]]:
    numbers = [key for key in table.select_dtypes("number") if not key.endswith("_error")]
    for row in table.to_dict("records")[::-1]:
        path = [f"{row[key]:.9g}" if key in numbers else row[key] for key in keys]
        for key in numbers:
            yield "/".join([name, *path, key]), row[key], row.get(f"{key}_error", np.nan)


def named_values(files: list[Path]) -> dict[str, Any]:
    """`files` are a run's tables and claims.csv, claims.yaml, principal.yaml and any captions."""
    by_name = {path.name: path for path in files}
    rules = yaml.safe_load(by_name["claims.yaml"].read_bytes())
    verdicts = pd.read_csv(by_name["claims.csv"], dtype={"paper": str})
    measured = verdicts.rename(columns={"uncertainty": "measured_error"})
    counts = tally(rules, verdicts)
    counts = counts.assign(claims=counts.sum(axis=1)).rename_axis("kind").reset_index()
    found = [*cells("claims", measured, ["id"]), *cells("tally", counts, ["kind"])]
    for path in files:
        if path.suffix == ".csv" and path.stem in ROWS:
            name = path.stem + "_extended" * (path.parent.name == "extended")
            found += cells(name, read_table_file(path), ROWS[path.stem])
    values = {
        name: {"text": rounded(value, error), "value": value, "error": float(np.nan_to_num(error))}
        for name, value, error in found
        if np.isfinite(value)
    }
    verdicts["rival"] = [rival(rules.get(name, {})) for name in verdicts["id"]]
    by_claim = dict(zip(verdicts["id"], verdicts["verdict"], strict=True))
    principal = yaml.safe_load(by_name["principal.yaml"].read_bytes())
    shown = ["id", "claim", "paper", "tolerance", "rival", "verdict"]
    return {
        "format": FORMAT,
        "values": values,
        "claims": verdicts[shown].to_dict("records"),
        "principal": [filled(result, values, by_claim) for result in principal],
        "captions": {
            p.stem: " ".join(p.read_text("utf-8").split()) for p in files if p.suffix == ".rst"
        },
    }
