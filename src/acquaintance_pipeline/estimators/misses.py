"""How far models miss the measures of several networks."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import gmean

from acquaintance_pipeline.estimators.errors import Estimate, columns, mean

BOTH_TUNED = "clustering_and_modularity"
_COEFFICIENTS = ("clustering", "modularity", "transitivity", "assortativity")


def is_relative(measure: str) -> bool:
    """Coefficients are compared by their difference, and counts and lengths by their ratio."""
    return not measure.startswith(_COEFFICIENTS)


def bias(measure: str, model: Estimate, data: Estimate) -> Estimate:
    """The model minus the data, or the logarithm of their ratio, which a zero leaves undefined."""
    if not is_relative(measure):
        return model[0] - data[0], np.hypot(model[1], data[1])
    if not (model[0] > 0 and data[0] > 0):
        return np.nan, np.nan
    return np.log(model[0] / data[0]), np.hypot(model[1] / model[0], data[1] / data[0])


def constant_guess(measure: str, values: pd.Series) -> float:
    """The mean of some networks' values, on the scale on which the measure's misses are taken."""
    return float(gmean(values) if is_relative(measure) else values.mean())


def summary(rows: pd.DataFrame, close_within: float, rival: str) -> Iterator[dict[str, Any]]:
    """A row for each model and measure, from rows of `school`, `model`, `measure`, `role`, `bias`.

    Errors are those of means over the schools. `excess` is the miss minus the rival's in the same
    school, and `closer` counts the schools where it is negative. `noise` is the mean error of one
    school's bias: even a true model would miss by about that much.
    """
    tuned = rows[rows["measure"].isin(["clustering", "modularity"])]
    worse = tuned.sort_values("bias", key=abs).drop_duplicates(["school", "model"], keep="last")
    rows = pd.concat([rows, worse.assign(measure=BOTH_TUNED, role="larger miss")])
    for measure, of_measure in rows.set_index("school").groupby("measure", sort=False):
        rivals = of_measure.loc[of_measure["model"] == rival, "bias"].abs()
        for model, own in of_measure.groupby("model"):
            biases = own["bias"].dropna()
            excess = (biases.abs() - rivals).dropna()
            yield (
                {"model": model, "measure": measure, "role": own["role"].iloc[0]}
                | {"relative": is_relative(str(measure)), "schools": len(biases)}
                | columns("miss", mean(biases.abs()))
                | columns("bias", mean(biases))
                | {"noise": own["bias_error"].mean(), "above": (biases > 0).sum()}
                | {"close": (biases.abs() <= close_within).sum()}
                | columns("excess", mean(excess))
                | {"closer": (excess < 0).sum()}
            )
