"""The constants of the two limits that the paper solves."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import Estimate, mean
from acquaintance_pipeline.jobs.cached import Ensemble


def worst_ratio(runs: np.ndarray, theory: np.ndarray) -> Estimate:
    """Simulation over theory, in the column where that is farthest from 1."""
    ratios, errors = mean(runs / theory)
    worst = np.abs(ratios - 1).argmax()
    return ratios[worst], errors[worst]


def constant_table(
    point: Ensemble,
    solved: dict[str, float],
    extrapolated: dict[str, Estimate],
    simulated: dict[str, Estimate],
) -> pd.DataFrame:
    """A solved constant is good to ten digits, and has no error."""
    rows = [(name, value, 0.0, np.nan) for name, value in solved.items()]
    rows += [(name, *estimate, np.nan) for name, estimate in extrapolated.items()]
    rows += [(name, *estimate, len(point.records)) for name, estimate in simulated.items()]
    names = ["quantity", "value", "value_error", "realizations"]
    return pd.DataFrame(rows, columns=names).assign(n=point["n"])
