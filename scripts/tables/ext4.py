"""What the model can reach, how it does on measures that were not fitted, and on unseen schools."""

from typing import Any

import numpy as np
import pandas as pd

from support.aggregates import MEASURES, profile_rows
from support.cached import ensembles
from support.errors import columns, mean
from support.job import Job, run
from support.tables import read_table, write_tables

_FITTED = ["clustering", "modularity"]


def map_table(job: Job) -> pd.DataFrame:
    runs = pd.DataFrame(
        {"school": point["name"], "cutoff": point["cutoff"]} | measures
        for point in ensembles(job, "map")
        for record in point.records
        for measures in record["reached"]
    )
    groups = runs.groupby(["school", "nodes", "links", "cutoff", "threshold"])[_FITTED]
    return groups.mean().join(groups.sem().add_suffix("_error")).reset_index()


def model_tables(job: Job, schools: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Each school's measures in the data and under each model, and their profiles by degree."""
    points, shipped = ensembles(job, "models"), read_table(job, "fig13_profiles")
    rows, profiles = [], []
    for point in points:
        name, school = point["name"], schools.loc[point["name"]]
        for network, prefix in (("data", ""), ("rewired", "rewired_")):
            rows.append(
                {"school": name, "network": network}
                | {key: school[prefix + key] for key in MEASURES}
            )
        for network in point.records[0]:
            row = {"school": name, "network": network}
            for key in MEASURES:
                row |= columns(
                    key, mean([np.mean(record[network][key]) for record in point.records])
                )
            rows.append(row)
            profiles += profile_rows(name, network, point.records[0][network])
    shipped = shipped[shipped["school"].isin([point["name"] for point in points])]
    by_degree = pd.concat([shipped, pd.DataFrame(profiles)])
    gaps = pd.concat(
        profile_gaps(group).assign(school=name) for name, group in by_degree.groupby("school")
    )
    return pd.DataFrame(rows).merge(gaps), by_degree


def profile_gaps(profiles: pd.DataFrame) -> pd.DataFrame:
    """From the data: the largest gap in the cumulative degrees, and the mean gap in C(k)."""
    nodes, clustering = (
        profiles.pivot(index="lowest_degree", columns="network", values=key)
        for key in ("nodes", "clustering")
    )
    cumulative = (nodes.fillna(0) / nodes.sum()).cumsum()
    gap = clustering.sub(clustering["data"], axis=0).abs()
    weights = gap.notna().mul(nodes["data"].fillna(0), axis=0)
    return pd.DataFrame(
        {
            "degree_gap": cumulative.sub(cumulative["data"], axis=0).abs().max(),
            "clustering_by_degree_gap": (gap * weights).sum() / weights.sum(),
        }
    ).reset_index()


def held_out_table(job: Job, schools: pd.DataFrame) -> pd.DataFrame:
    points = ensembles(job, "held_out")
    data = schools.loc[[point["name"] for point in points], _FITTED]
    rows = []
    for point in points:
        name = point["name"]
        row = {"school": name} | {key: point.records[0][key] for key in ("cutoff", "threshold")}
        for key in _FITTED:
            row |= {f"data_{key}": data.loc[name, key], f"mean_{key}": data[key].drop(name).mean()}
            row |= columns(f"trend_{key}", mean(point.column(key)))
        rows.append(row)
    return pd.DataFrame(rows)


def summary(models: pd.DataFrame, held_out: pd.DataFrame) -> list[dict[str, Any]]:
    """Means over schools. A held-out school counts only if the trend's model reached its L."""
    data = models[models["network"] == "data"].set_index("school")
    rows = []
    for network, table in models.groupby("network", sort=False):
        for key in (*MEASURES, "degree_gap", "clustering_by_degree_gap"):
            values = table.set_index("school")[key]
            head = {"network": network, "measure": key, "schools": len(values)}
            rows.append(
                head
                | columns("mean", mean(values))
                | columns("miss", mean((values - data[key]).abs()))
            )
    reached = held_out.dropna(subset="trend_clustering")
    for method in ("trend", "mean"):
        for key in _FITTED:
            values = reached[f"{method}_{key}"]
            head = {"network": f"held out, {method}", "measure": key, "schools": len(values)}
            rows.append(
                head
                | columns("mean", mean(values))
                | columns("miss", mean((values - reached[f"data_{key}"]).abs()))
            )
    return rows


def main(job: Job) -> None:
    schools = read_table(job, "fig13_schools").set_index("school")
    models, profiles = model_tables(job, schools)
    held_out = held_out_table(job, schools)
    write_tables(job, map_table(job), models, profiles, held_out, summary(models, held_out))


run(main)
