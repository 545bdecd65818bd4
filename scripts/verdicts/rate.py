"""The claims on the rate model and its two limits."""

import pandas as pd

from verdicts.measurement import Measurement, Tables, farthest, first, ratios, with_sensitivity


def measure(tables: Tables) -> dict[str, Measurement]:
    gel, tails, times, critical = (
        tables[name] for name in ("fig06_gel", "fig06_tails", "fig08_times", "fig08_critical")
    )
    final, peak = (tails[tails["moment"] == moment] for moment in ("final", "peak"))
    simulated = critical[critical["method"] == "simulated"].sort_values("n", ascending=False)
    away = times[times["rate"] <= 10]
    n = tails["n"].max()
    constants = pd.concat([tables["no_transitive"], tables["fig11_constants"]])
    limits = {
        name: first(rows, "value", n=rows["n"].max())
        for name, rows in constants.groupby("quantity")
    }
    return limits | {
        "incomplete_gel": first(
            gel[gel["rate"] == 2].sort_values("time", ascending=False), "fraction"
        ),
        "gel_exponent": with_sensitivity(peak[peak["rate"] == 2], "exponent", n=n),
        "critical_exponent": with_sensitivity(final[final["rate"] == 15], "exponent", n=n),
        "critical_rate": with_sensitivity(simulated, "rate", n=critical["n"].max()),
        "semi_analytic_rate": first(
            critical[critical["method"] == "semi-analytic"], "rate", n=critical["n"].max()
        ),
        "gelation_times": farthest(ratios(away, "semi_analytic", away, "simulated"), "ratio", 1),
        "active_linear": first(tables["fig07_fit"], "exponent"),
        "supercritical_tail": first(
            final[final["rate"] > 16].sort_values("rate", ascending=False), "inverse_cutoff", n=n
        ),
        "subcritical_tail": first(final[final["rate"] == 2], "inverse_cutoff"),
        "clique_scale": with_sensitivity(tables["fig11_tails"], "scale"),
    }
