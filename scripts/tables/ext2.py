"""F_c from the share of runs that run away, the detector's record, and laws for F_c(N)."""

from typing import Any

import numpy as np
import pandas as pd
from scipy.special import log_expit
from scipy.stats import chi2

from support.cached import Ensemble, ensembles
from support.errors import Estimate, columns
from support.job import Job, run
from support.tables import write_tables

_REJECTED_BELOW = 0.01


def is_dense(point: Ensemble) -> np.ndarray:
    """Whether each complete run ended with a mean degree above N / 2."""
    return 4 * point.column("links") > point["n"] ** 2


def critical(runs: pd.DataFrame) -> Estimate:
    """Posterior mean and s.d. of a logistic curve's midpoint, with its width from 0.001 to 0.02.

    Unlike maximum likelihood, this gives an error even if every F is all or nothing.
    """
    f, runaways, total = (runs[key].to_numpy() for key in ("threshold", "runaways", "realizations"))
    if runaways.sum() in (0, total.sum()):
        return np.nan, np.nan
    midpoints = np.linspace(f.min() - 0.03, f.max() + 0.03, 600)
    odds = (midpoints[:, None, None] - f) / np.geomspace(0.001, 0.02, 30)[:, None]
    log_likelihood = log_expit(odds) @ runaways + log_expit(-odds) @ (total - runaways)
    weights = np.exp(log_likelihood - log_likelihood.max()).sum(axis=1)
    value = np.average(midpoints, weights=weights)
    return value, np.sqrt(np.average((midpoints - value) ** 2, weights=weights))


def laws(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Fit limit + amplitude * shape(N) by least squares, over a grid of the other parameters."""
    n, f, error = (table[key].to_numpy(float) for key in ("n", "critical", "critical_error"))
    powers, limits = np.linspace(0.005, 1.5, 300), np.linspace(0, 0.3, 301)
    forms = {
        "constant plus power": (limits, lambda n: n ** -powers[:, None], 3),
        "power": (limits[:1], lambda n: n ** -powers[:, None], 2),
        "logarithmic": (limits[:1], lambda n: np.log(n) ** (-2 * powers[:, None]), 2),
    }
    curve = np.geomspace(n.min(), 1e7, 40)
    rows = []
    for law, (constants, shape, fitted) in forms.items():
        x, y = shape(n) / error, (f - constants[:, None, None]) / error
        amplitude = (x * y).sum(axis=2) / (x * x).sum(axis=1)
        misfit = np.square(y - amplitude[..., None] * x).sum(axis=2)
        i, j = np.unravel_index(misfit.argmin(), misfit.shape)
        allowed = constants[misfit.min(axis=1) <= misfit.min() + chi2.ppf(0.95, 1)]
        head = verdict(law, misfit.min(), len(n) - fitted)
        head |= {"limit": constants[i], "limit_low": allowed.min(), "limit_high": allowed.max()}
        values = constants[i] + amplitude[i, j] * shape(curve)[j]
        rows += [
            head | {"n": size, "critical": value} for size, value in zip(curve, values, strict=True)
        ]
    return rows


def steps(table: pd.DataFrame, numerator: int) -> list[dict[str, Any]]:
    """Set each F_c against the nearest fraction. The rule first refuses a pair at degree 2 / F."""
    n, f, error = (table[key].to_numpy(float) for key in ("n", "critical", "critical_error"))
    fractions = numerator / np.arange(2, 100)
    nearest = fractions[np.abs(f[:, None] - fractions).argmin(axis=1)]
    head = verdict(f"steps at {numerator}/q", np.square((f - nearest) / error).sum(), len(n))
    return [head | {"n": size, "critical": step} for size, step in zip(n, nearest, strict=True)]


def verdict(law: str, misfit: float, freedom: int) -> dict[str, Any]:
    p_value = chi2.sf(misfit, freedom) if freedom > 0 else np.nan
    return {
        "law": law,
        "chi_square": misfit,
        "freedom": freedom,
        "p_value": p_value,
        "rejected": p_value < _REJECTED_BELOW,
    }


def main(job: Job) -> None:
    complete = ensembles(job, "complete")
    outcomes = [(p, True, is_dense(p)) for p in ensembles(job, "shared") + complete]
    outcomes += [(p, False, p.column("fired") > 0) for p in ensembles(job, "detected")]
    runaway = (
        pd.DataFrame(
            [(p["n"], p["threshold"], ended, len(ran), ran.sum()) for p, ended, ran in outcomes],
            columns=["n", "threshold", "complete", "realizations", "runaways"],
        )
        .groupby(["n", "threshold", "complete"], as_index=False)
        .sum()
    )
    detector = [
        {key: p[key] for key in ("n", "threshold", "trigger")}
        | {
            "fired": record["fired"],
            "scaled_highest": record["highest"] / p["n"] ** (2 / 3),
            "dense": dense,
        }
        for p in complete
        for record, dense in zip(p.records, is_dense(p), strict=True)
    ]
    criticals = pd.DataFrame(
        {"n": n} | columns("critical", critical(runs)) for n, runs in runaway.groupby("n")
    )
    found = criticals.dropna()
    compared = laws(found) + steps(found, 1) + steps(found, 2) if len(found) else []
    write_tables(job, runaway, detector, criticals, compared or {"law": [], "n": []})


run(main)
