"""The claims on the Facebook networks and the soft-cutoff model."""

import numpy as np
import pandas as pd

from estimators.errors import mean, slope
from verdicts.measurement import Measurement, Tables, first

_MATCH = 0.02


def measure(tables: Tables) -> dict[str, Measurement]:
    example, fits = tables["fig12_measures"], tables["fig14_fits"]
    point = example.iloc[0][["school", "cutoff", "threshold"]].to_dict()
    best, large = fits[fits["best"]], fits[fits["branch"] == "large"]
    scale = {"schools": len(best)}
    observed = tables["fig13_schools"].set_index("school").loc[best["school"], "communities"]
    log_ratio, error = mean(np.log(best["communities"].to_numpy() / observed.to_numpy()))
    result = {"match_communities": Measurement(np.exp(log_ratio), np.exp(log_ratio) * error, scale)}
    for key in ("clustering", "modularity"):
        result[f"school_{key}"] = first(example[example["network"] == "data"], key, **point)
        result[f"model_{key}"] = first(example[example["network"] == "model mean"], key, **point)
        result[f"match_{key}"] = Measurement(
            *_share(best[f"{key}_residual"].abs() <= _MATCH), scale
        )
    for name, key in (("cutoff_rises", "cutoff"), ("threshold_falls", "threshold")):
        result[name] = Measurement(*slope(np.log2(large["nodes"]), large[key]), scale)
    return result


def _share(hits: pd.Series) -> tuple[float, float]:
    """With Agresti and Coull's error, which is not zero for a share of 0 or 1."""
    adjusted = (hits.sum() + 2) / (len(hits) + 4)
    return hits.mean(), np.sqrt(adjusted * (1 - adjusted) / (len(hits) + 4))
