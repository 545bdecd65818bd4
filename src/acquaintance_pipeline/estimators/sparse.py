"""The mean degree k of the threshold model's sparse phase: its limit at large N, and at low F."""

import numpy as np
import pandas as pd
from scipy.optimize import least_squares
from scipy.special import boxcox, digamma
from scipy.stats import f as f_ratio

from acquaintance_pipeline.estimators.errors import Estimate, columns, slope

_TYPICAL = 100  # a degree, about which powers are taken


def pooled_errors(points: pd.DataFrame) -> np.ndarray:
    """Of each point's `degree`, from a power law in N and k through all points' `scatter`.

    The largest networks have too few runs to tell their own.
    """
    freedom = points["realizations"].to_numpy() - 1
    logs = np.column_stack([np.ones(len(points)), np.log(points[["n", "degree"]])])
    unbiased = np.log(points["scatter"]) - (digamma(freedom / 2) - np.log(freedom / 2)) / 2
    powers = np.linalg.lstsq(logs * freedom[:, None] ** 0.5, unbiased * freedom**0.5)[0]
    return np.exp(logs @ powers) / np.sqrt(freedom + 1)


def limits(points: pd.DataFrame) -> tuple[pd.DataFrame, Estimate]:
    """Each F's k_inf, and gamma, in ln k = ln k_inf + a x + b x^2 with x = k_inf^gamma / N."""
    thresholds, which = np.unique(points["threshold"], return_inverse=True)
    n, degree, error = points[["n", "degree", "degree_error"]].to_numpy(float).T

    def misfit(theta: np.ndarray) -> np.ndarray:
        (a, b, gamma), limit = theta[:3], theta[3:][which]
        x = np.exp(gamma * (limit - np.log(_TYPICAL))) * _TYPICAL**2 / n
        return (limit + a * x + b * x**2 - np.log(degree)) * degree / error

    start = np.log(points.groupby("threshold")["degree"].min())
    fit, freedom = least_squares(misfit, [0.1, 0, 2, *start]), len(n) - len(start) - 3
    excess = max(2 * fit.cost / freedom, 1) if freedom > 0 else np.nan
    errors = np.sqrt(np.diag(np.linalg.pinv(fit.jac.T @ fit.jac)) * excess)
    limit = np.exp(fit.x[3:])
    table = pd.DataFrame({"threshold": thresholds} | columns("limit", (limit, limit * errors[3:])))
    return table, (fit.x[2], errors[2])


def threshold_power(limits: pd.DataFrame) -> dict[str, Estimate]:
    """beta in k_inf ~ F^-beta, how badly that one power fits, and its range between neighbours."""
    x, y = -np.log(limits["threshold"].to_numpy()), np.log(limits["limit"].to_numpy())
    beta = slope(x, y)
    misses = y - y.mean() - beta[0] * (x - x.mean())
    local = np.diff(y) / np.diff(x)
    plain = {
        "chi_square": np.square(misses * limits["limit"] / limits["limit_error"]).sum(),
        "freedom": len(x) - 2,
        "lowest": local.min(),
        "highest": local.max(),
        "from": limits["threshold"].min(),
        "to": limits["threshold"].max(),
    }
    found = {f"threshold_power_{name}": (value, np.nan) for name, value in plain.items()}
    return {"threshold_power": beta} | found


def divergence(thresholds: np.ndarray, limit: np.ndarray) -> dict[str, float]:
    """Fit a pole, (F - F_0)^-beta, and a law that is finite for all F above 0, exp(c F^-a).

    k_inf jumps a little at simple fractions, so the scatter about each curve sets the errors.
    The range of F_0 is at 95%. Each law has three parameters, so their misses compare.
    """
    y, freedom = np.log(limit), len(limit) - 3
    poles = np.linspace(-0.3, thresholds.min() - 1e-3, 1000)

    def misses(curves: np.ndarray) -> np.ndarray:
        curves = curves - curves.mean(axis=1, keepdims=True)
        return len(y) * y.var() - np.square(curves @ y) / np.square(curves).sum(axis=1)

    pole = misses(np.log(thresholds - poles[:, None]))
    finite = misses(boxcox(1 / thresholds, np.linspace(-1, 3, 401)[:, None]))
    allowed = poles[pole <= pole.min() * (1 + f_ratio.ppf(0.95, 1, freedom) / freedom)]
    return {
        "pole": poles[pole.argmin()],
        "pole_low": allowed.min(),
        "pole_high": allowed.max(),
        "pole_miss": np.sqrt(abs(pole.min()) / freedom),
        "finite_miss": np.sqrt(abs(finite.min()) / freedom),
    }
