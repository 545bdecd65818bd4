"""The schools' fits, a row for each branch, and what they add up to under each selection."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import Estimate, columns, mean, slope
from acquaintance_pipeline.estimators.matches import fewest_close, is_close
from acquaintance_pipeline.estimators.trends import settled
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables
from acquaintance_pipeline.records.fits import fit_rows

_MEASURES = ("clustering", "modularity")


def matches(fits: pd.DataFrame, tolerance: float) -> dict[str, Estimate]:
    """The fewest close schools in a doubling of N: in C and Q together, and in each alone."""
    groups = {"both": _MEASURES} | {key: (key,) for key in _MEASURES}
    return {
        f"match_{name}": fewest_close(
            fits["nodes"].to_numpy(),
            fits[[f"{key}_residual" for key in keys]].to_numpy(float),
            fits[[f"{key}_error" for key in keys]].to_numpy(float),
            tolerance,
        )
        for name, keys in groups.items()
    }


def summary(fits: pd.DataFrame, communities: pd.Series) -> dict[str, Estimate]:
    """The misses of some fits, and how they and the parameters change with each doubling of N."""
    log_ratio, error = mean(np.log(fits["communities"].to_numpy() / communities[fits["school"]]))
    found = {"match_communities": (np.exp(log_ratio), np.exp(log_ratio) * error)}
    doublings = np.log2(fits["nodes"])
    for key in _MEASURES:
        residuals = fits[f"{key}_residual"]
        found[f"miss_{key}"] = mean(residuals.abs())
        found[f"bias_{key}"] = mean(residuals)
        found[f"bias_{key}_slope"] = slope(doublings, residuals)
    together = fits["clustering_residual"].corr(fits["modularity_residual"], min_periods=3)
    found["correlation"] = (together, np.nan)
    for key in ("cutoff", "threshold"):
        found[f"{key}_slope"] = slope(doublings, fits[key])
        found[f"{key}_power"] = slope(np.log(fits["nodes"]), np.log(fits[key]))
    return found


def summary_rows(
    fits: pd.DataFrame, communities: pd.Series, tolerance: float, big_school: int
) -> list[dict[str, Any]]:
    """`large` selects the branch of large k*, and `best` each school's better branch."""
    large, big = fits["branch"] == "large", fits["nodes"] > big_school
    whole = {"large": large, "best": fits["best"]}
    parts = {"large, settled": large & fits["settled"]}
    for name, chosen in whole.items():
        parts |= {f"{name}, small schools": chosen & ~big, f"{name}, big schools": chosen & big}
    rows: list[dict[str, Any]] = []
    for name, chosen in (whole | parts).items():
        if not chosen.any():
            continue
        found = summary(fits[chosen], communities)
        found["close"] = (fits["close"][chosen].sum(), np.nan)
        found["largest"] = (fits["nodes"][chosen].max(), np.nan)
        found["largest_close"] = (fits["nodes"][chosen & fits["close"]].max(), np.nan)
        if name in whole:
            found |= matches(fits[chosen], tolerance)
        head = {"selection": name, "of": fits["school"].nunique(), "schools": chosen.sum()}
        rows += [head | {"quantity": key} | columns("value", value) for key, value in found.items()]
    return rows


def hub_table(points: list[Ensemble], profiles: pd.DataFrame) -> pd.DataFrame:
    """The share of runs in which some agent knows over half of all, as a mean over the schools.

    `data_bound` is a share of N that no degree in those schools exceeds. It comes from their bins
    of degrees, each of which ends sqrt(2) times higher than it starts.
    """
    data = profiles[profiles["network"] == "data"].groupby("school")
    bounds = np.sqrt(2) * data["lowest_degree"].max() / data["nodes"].sum()
    runs = pd.DataFrame(
        [
            (branch, point["name"], share > 0.5)
            for point in points
            for record in point.records
            for branch, share in record.items()
        ],
        columns=["branch", "school", "hub"],
    )
    rows = [
        {"branch": branch, "schools": own["school"].nunique(), "runs": len(own)}
        | columns("share", mean(own.groupby("school")["hub"].mean()))
        | {"data_bound": bounds[own["school"]].max()}
        for branch, own in runs.groupby("branch")
    ]
    header = ["branch", "schools", "runs", "share", "share_error", "data_bound"]
    return pd.DataFrame(rows, columns=header)  # a run may have no school that is small enough


def main(job: Job) -> None:
    fits = pd.DataFrame(fit_rows(ensembles(job, "fits"), "school"))
    tolerance = job.params["close_within"]
    fits["settled"] = settled(fits)
    fits["close"] = is_close(fits[[f"{key}_residual" for key in _MEASURES]].to_numpy(), tolerance)
    fits["close_within"] = tolerance
    communities = read_table(job, "fig13_schools").set_index("school")["communities"]
    rows = summary_rows(fits, communities, tolerance, job.params["big_school"])
    hubs = hub_table(ensembles(job, "hubs"), read_table(job, "fig13_profiles"))
    write_tables(job, fits=fits, summary=rows, hubs=hubs)


if __name__ == "__main__":
    run_job(main)
