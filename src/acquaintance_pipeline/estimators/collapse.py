"""Whether the runaway comes at a fixed k_inf / sqrt(N), and the F_c that this predicts."""

import numpy as np
import pandas as pd
from numpy.polynomial import Polynomial
from scipy.optimize import minimize
from scipy.special import log_expit, xlogy

from acquaintance_pipeline.estimators.errors import Estimate, mean

_THRESHOLDS = np.linspace(0.5, 0.1, 801)


def smooth_limit(limits: pd.DataFrame, degree: int = 2) -> Polynomial:
    """ln k_inf as a polynomial in ln F."""
    return Polynomial.fit(np.log(limits["threshold"]), np.log(limits["limit"]), degree)


def collapse(runs: pd.DataFrame) -> dict[str, Estimate]:
    """Fit the log-odds of a runaway as a line in ln(k_inf / N^nu), with nu free and at one half.

    The errors grow with the deviance for each degree of freedom, which is near 1 for a collapse.
    """
    hits, total = runs[["runaways", "realizations"]].to_numpy(float).T
    terms = np.column_stack([np.ones(len(runs)), np.log(runs["limit"]), np.log(runs["n"])])
    perfect = np.sum(xlogy(hits, hits / total) + xlogy(total - hits, 1 - hits / total))

    def fit(terms: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
        best = minimize(
            lambda b: (
                perfect - log_expit(terms @ b) @ hits - log_expit(-terms @ b) @ (total - hits)
            ),
            np.zeros(terms.shape[1]),
        )
        weights = total * np.exp(log_expit(terms @ best.x) + log_expit(-terms @ best.x))
        deviance = 2 * best.fun / max(len(terms) - terms.shape[1], 1)
        return best.x, np.linalg.pinv(terms.T * weights @ terms) * max(deviance, 1), deviance

    def ratio(b: np.ndarray, covariance: np.ndarray, top: int) -> Estimate:
        gradient = (np.eye(len(b))[top] - np.eye(len(b))[1] * b[top] / b[1]) / b[1]
        return -b[top] / b[1], np.sqrt(gradient @ covariance @ gradient)

    *free, _ = fit(terms)
    *fixed, deviance = fit(terms @ [[1, 0], [0, 1], [0, -0.5]])
    log_scale, error = ratio(fixed[0], fixed[1], 0)
    return {
        "size_power": ratio(free[0], free[1], 2),
        "scale": (np.exp(log_scale), np.exp(log_scale) * error),
        "deviance": (deviance, np.nan),
    }


def predicted_critical(limits: pd.DataFrame, known: pd.DataFrame, n: int) -> Estimate:
    """The F at which k_inf / sqrt(N) is what it was at the `known` F_c of smaller sizes.

    The error joins the scatter between those sizes with the shift when ln k_inf is continued as
    a line through the lower half of the F, and not as a parabola.
    """

    def predict(curve: Polynomial) -> np.ndarray:
        scaled = curve(np.log(known["critical"].to_numpy())) + np.log(n / known["n"].to_numpy()) / 2
        return np.interp(scaled, curve(np.log(_THRESHOLDS)), _THRESHOLDS)

    lower = limits.nsmallest(len(limits) // 2 + 1, "threshold")
    each, straight = predict(smooth_limit(limits)), predict(smooth_limit(lower, 1))
    value, error = mean(each)
    return value, np.hypot(error * np.sqrt(len(each)), straight.mean() - value)
