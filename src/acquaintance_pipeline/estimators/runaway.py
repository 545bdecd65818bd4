"""F_c from the share of runs that run away, and laws for how it falls with N."""

from typing import Any

import numpy as np
import pandas as pd
from scipy.special import log_expit
from scipy.stats import chi2

from acquaintance_pipeline.estimators.errors import Estimate

_REJECTED_BELOW = 0.01


def critical(runs: pd.DataFrame, prior: dict[str, Any]) -> Estimate:
    """The posterior mean and s.d. of the midpoint of a logistic curve for the chance of a runaway.

    The prior puts the midpoint within `margin` of the F that were run, and the curve's width in
    the range `widths`. Unlike maximum likelihood, this gives an error even if the runs at each F
    all end alike.
    """
    f, runaways, total = (runs[key].to_numpy() for key in ("threshold", "runaways", "realizations"))
    if runaways.sum() in (0, total.sum()):
        return np.nan, np.nan
    midpoints = np.linspace(f.min() - prior["margin"], f.max() + prior["margin"], 600)
    odds = (midpoints[:, None, None] - f) / np.geomspace(
        prior["widths"][0], prior["widths"][1], 30
    )[:, None]
    log_likelihood = log_expit(odds) @ runaways + log_expit(-odds) @ (total - runaways)
    weights = np.exp(log_likelihood - log_likelihood.max()).sum(axis=1)
    value = np.average(midpoints, weights=weights)
    return value, np.sqrt(np.average((midpoints - value) ** 2, weights=weights))


def straight_line(known: pd.DataFrame, n: int) -> Estimate:
    """F_c at size `n`, from a straight line in ln N through the `known` F_c. It uses no theory.

    The error grows with the scatter about the line, if that is more than the points' errors.
    """
    if len(known) < 3:
        return np.nan, np.nan
    x, weights = np.log(known["n"] / n), 1 / known["critical_error"]
    line, covariance = np.polyfit(x, known["critical"], 1, w=weights, cov="unscaled")
    misfit = np.square((np.polyval(line, x) - known["critical"]) * weights).sum() / (len(x) - 2)
    return line[1], np.sqrt(covariance[1, 1] * max(misfit, 1))


def compare_laws(table: pd.DataFrame) -> pd.DataFrame:
    """Each law's best curve through `critical` against `n`, and whether the data reject it."""
    if table.empty:
        return pd.DataFrame({"law": [], "n": [], "critical": [], "rejected": []})
    return pd.DataFrame(_smooth_laws(table) + _steps(table, 1) + _steps(table, 2))


def _smooth_laws(table: pd.DataFrame) -> list[dict[str, Any]]:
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
        head = _verdict(law, misfit.min(), len(n) - fitted)
        head |= {"limit": constants[i], "limit_low": allowed.min(), "limit_high": allowed.max()}
        head["at_million"] = constants[i] + amplitude[i, j] * shape(np.array([1e6]))[j, 0]
        values = constants[i] + amplitude[i, j] * shape(curve)[j]
        rows += [
            head | {"n": size, "critical": value} for size, value in zip(curve, values, strict=True)
        ]
    return rows


def _steps(table: pd.DataFrame, numerator: int) -> list[dict[str, Any]]:
    """Set each F_c against the nearest fraction. The rule first refuses a pair at degree 2 / F."""
    n, f, error = (table[key].to_numpy(float) for key in ("n", "critical", "critical_error"))
    fractions = numerator / np.arange(2, 100)
    nearest = fractions[np.abs(f[:, None] - fractions).argmin(axis=1)]
    head = _verdict(f"steps at {numerator}/q", np.square((f - nearest) / error).sum(), len(n))
    return [head | {"n": size, "critical": step} for size, step in zip(n, nearest, strict=True)]


def _verdict(law: str, misfit: float, freedom: int) -> dict[str, Any]:
    p_value = chi2.sf(misfit, freedom) if freedom > 0 else np.nan
    return {
        "law": law,
        "chi_square": misfit,
        "freedom": freedom,
        "p_value": p_value,
        "rejected": p_value < _REJECTED_BELOW,
    }
