"""The claims on the rate model and its two limits."""

import numpy as np
import pandas as pd

from acquaintance_pipeline.verdicts.measurement import (
    Measurement,
    Tables,
    farthest,
    first,
    with_sensitivity,
)

# The highest R that is "not close to R_c": two thirds of 12.1, the lower of the paper's two R_c.
_AWAY = 8


def measure(tables: Tables) -> dict[str, Measurement]:
    gel, tails, times, critical = (
        tables[name] for name in ("fig06_gel", "fig06_tails", "fig08_times", "fig08_critical")
    )
    final, gelling, growing = (
        tails[tails["moment"] == moment] for moment in ("final", "gelation", "growing")
    )
    away = times[(times["rate"] <= _AWAY) & (times["n"] == times["n"].max())]
    n, scaled = final["n"].max(), {"n": critical["n"].max()}
    constants = pd.concat([tables["no_transitive"], tables["fig11_constants"]])
    limits = {
        name: first(rows, "value", n=rows["n"].max())
        for name, rows in constants.groupby("quantity")
    }
    divergence = tables["fig08_divergence"]
    clarity = (growing["exponential"] / growing["exponential_error"]).fillna(-np.inf)
    return limits | {
        "incomplete_gel": first(
            gel[gel["rate"] == 2].sort_values("time", ascending=False), "fraction"
        ),
        "gel_exponent": with_sensitivity(
            gelling[gelling["rate"] == 2], "exponent", n=gelling["n"].max()
        ),
        "critical_exponent": with_sensitivity(final[final["rate"] == 15], "exponent", n=n),
        "critical_rate": first(critical[critical["method"] == "simulated"], "rate", **scaled),
        "gelation_divergence": first(
            divergence,
            "speedup",
            n=divergence["n"].max(),
            rate=divergence["rate"].max() if "rate" in divergence else np.nan,
        ),
        "semi_analytic_rate": first(
            critical[critical["method"] == "semi-analytic"], "rate", **scaled
        ),
        "gelation_times": farthest(away, "ratio", 1, n=times["n"].max()),
        "active_linear": first(tables["fig07_fit"], "exponent"),
        "supercritical_tail": first(
            final[final["rate"] > 16].sort_values("rate", ascending=False), "exponential", n=n
        ),
        "supercritical_always": first(growing.loc[clarity.sort_values().index], "exponential"),
        "subcritical_tail": first(final[final["rate"] == 2], "exponential"),
    }
