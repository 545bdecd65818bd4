"""The emulator's error on runs that it was not trained on."""

import math

import numpy as np
import pandas as pd

from acquaintance.fitting.emulator import Emulator
from acquaintance.models.cliff import CLIFF_STEPS_PER_LINK
from acquaintance_pipeline.emulation.training import POINT

_SIZES = [0, 300, 1500, 5000, 15_000, math.inf]
_LOWEST_DEGREE = 6  # the sparser networks are easy to predict, and would flatter the emulator


def accuracy(emulator: Emulator, rows: pd.DataFrame) -> pd.DataFrame:
    """A row for each criterion and range of N. An error includes the one network's own scatter."""
    rows = rows[rows["degree"] >= _LOWEST_DEGREE]
    groups = rows.groupby(["criterion", pd.cut(rows["n"], _SIZES)], observed=True)
    return pd.DataFrame([_errors(emulator, part) for _, part in groups])


def _errors(emulator: Emulator, rows: pd.DataFrame) -> dict[str, object]:
    criterion, reached = rows["criterion"].iloc[0], rows["reached"].to_numpy()
    n, degree, cutoff, threshold = rows[POINT].to_numpy().T
    forecast = emulator.predict(n, degree, cutoff, threshold, criterion)
    found = {
        "criterion": criterion,
        "fewest_nodes": rows["n"].min(),
        "most_nodes": rows["n"].max(),
        "runs": len(rows.drop_duplicates(["n", "cutoff", "threshold"])),
        "networks": reached.sum(),
    }
    for column, name in enumerate(["clustering", "modularity"]):
        errors = np.abs(rows[name].to_numpy() - forecast.mean[:, column])[reached]
        found[f"{name}_median"], found[f"{name}_90"] = np.quantile(errors, [0.5, 0.9])
    limit = math.log(CLIFF_STEPS_PER_LINK)
    in_time = reached & (rows["slowness"] <= limit)
    found["reach_right"] = np.mean(in_time == (forecast.mean[:, 2] <= limit))
    return found
