"""Whether cohorts bring the model closer to the schools, on measures that were not fitted."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.estimators.profiles import profile_gaps
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables
from acquaintance_pipeline.records.aggregates import profile_rows

TOGETHER = "no cohorts"
_FITTED = ["clustering", "modularity"]
_STORED = [*_FITTED, "degree_spread", "largest_cluster_communities", "assortativity"]
_MEASURES = [*_STORED, "clustering_slope", "degree_gap", "clustering_by_degree_gap"]


def clustering_slope(profile: pd.DataFrame) -> float:
    """How much a node's clustering changes when its degree doubles, from degree 2 on."""
    bins = profile.query("lowest_degree >= 2").dropna(subset="clustering")
    doublings, weights = np.log2(bins["lowest_degree"]), np.sqrt(bins["nodes"])
    return np.polyfit(doublings, bins["clustering"], 1, w=weights)[0] if len(bins) > 1 else np.nan


def profile_measures(profiles: pd.DataFrame) -> pd.DataFrame:
    """The slope of each network of one school, and its gaps from the one called "data"."""
    slopes = {name: clustering_slope(rows) for name, rows in profiles.groupby("network")}
    return profile_gaps(profiles).set_index("network").assign(clustering_slope=slopes)


def model_name(point: Ensemble) -> str:
    return TOGETHER if point["cohorts"] == 1 else f"cohorts, power {point['power']:g}"


def along_cutoffs(point: Ensemble, school: pd.Series, data: pd.DataFrame) -> pd.DataFrame:
    """A row for each k* at its tuned F, and a last row for the final match."""
    rows = []
    for tuned in point.records[0]["tuned"]:
        if not (runs := tuned["profiles"]):
            continue
        bins = [row for i, run in enumerate(runs) for row in profile_rows("", f"{i}", run)]
        values = dict(profile_measures(pd.concat([data, pd.DataFrame(bins)])).drop("data"))
        values |= {key: [np.mean(run[key]) for run in runs] for key in _STORED}
        row = {"school": point["name"], "network": model_name(point), "runs": len(runs)}
        row |= {key: tuned[key] for key in ("cutoff", "threshold")}
        for key in _MEASURES:
            row |= columns(key, mean(values[key]))
        rows.append(row | {"miss": max(abs(row[key] - school[key]) for key in _FITTED)})
    return pd.DataFrame(rows)


def first_profile(point: Ensemble) -> pd.DataFrame:
    """The bins by degree of one run at the final match."""
    runs = [tuned["profiles"] for tuned in point.records[0]["tuned"] if tuned["profiles"]][-1]
    return pd.DataFrame(profile_rows(point["name"], model_name(point), runs[0]))


def summary_rows(cutoffs: pd.DataFrame, data: pd.DataFrame) -> list[dict[str, Any]]:
    """Means over the schools, with errors from their scatter.

    `miss` is the distance from the school at the final match of C and Q. `gain` is how much
    smaller that is than without cohorts, and `closer` counts the schools where it is smaller.
    C and Q leave k* loose, so `least_miss` takes the kindest k* among all that match them.
    """
    rows = []
    for key in _MEASURES:
        table = cutoffs.assign(off=(cutoffs[key] - cutoffs["school"].map(data[key])).abs())
        best = table[table["best"]].set_index(["network", "school"])
        kindest = (
            table[table["best"] | table["matched"]].groupby(["network", "school"])["off"].min()
        )
        rows.append(
            {"network": "data", "measure": key, "schools": len(data)}
            | columns("mean", mean(data[key]))
        )
        for network in table["network"].unique():
            own = best.loc[network]
            gain = (best.loc[TOGETHER, "off"] - own["off"]).dropna()
            rows.append(
                {"network": network, "measure": key, "schools": len(own)}
                | {"matched": own["matched"].sum(), "closer": (gain > 0).sum()}
                | columns("mean", mean(own[key]))
                | columns("miss", mean(own["off"]))
                | {"largest_miss": own["off"].max()}
                | columns("gain", mean(gain))
                | columns("least_miss", mean(kindest[network]))
            )
    return rows


def main(job: Job) -> None:
    points = ensembles(job, "tuned")
    names = list(dict.fromkeys(point["name"] for point in points))
    schools = read_table(job, "facebook_schools").set_index("school").loc[names]
    shipped = read_table(job, "facebook_profiles").query("network == 'data'")
    bins = {name: shipped[shipped["school"] == name] for name in names}
    data = schools.join(pd.concat(profile_measures(bins[name]) for name in names).set_axis(names))
    data = data.filter([*_MEASURES, *(f"{key}_error" for key in _MEASURES)])

    tables, profiles = [], list(bins.values())
    for point in points:
        table = along_cutoffs(point, data.loc[point["name"]], bins[point["name"]])
        if len(table):
            matched = table["miss"] <= job.params["tolerance"]
            tables.append(table.assign(best=table.index == len(table) - 1, matched=matched))
            profiles.append(first_profile(point))
    cutoffs = pd.concat(tables, ignore_index=True)
    data_rows = data.rename_axis("school").reset_index().assign(network="data")
    write_tables(
        job,
        cutoffs=cutoffs,
        models=pd.concat([cutoffs[cutoffs["best"]].drop(columns="best"), data_rows]),
        profiles=pd.concat(profiles),
        summary=summary_rows(cutoffs, data),
    )


if __name__ == "__main__":
    run_job(main)
