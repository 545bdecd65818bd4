"""What the model can reach, how it does on measures that were not fitted, and on unseen schools."""

from typing import Any

import numpy as np
import pandas as pd

from estimators.errors import columns, mean
from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import read_table, write_tables
from records.aggregates import MEASURES, profile_rows

_FITTED = ["clustering", "modularity"]
_MODEL, _RIVAL = "soft cutoff", "power-law cluster"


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
    names = [point["name"] for point in ensembles(job, "model")]
    rows = [
        {"school": name, "network": network}
        | {key: schools.loc[name, prefix + key] for key in MEASURES}
        for name in names
        for network, prefix in (("data", ""), ("rewired", "rewired_"))
    ]
    profiles = []
    for network, role in ((_MODEL, "model"), (_RIVAL, "rival")):
        for point in ensembles(job, role):
            row = {"school": point["name"], "network": network}
            for key in MEASURES:
                row |= columns(key, mean([np.mean(record[key]) for record in point.records]))
            rows.append(row)
            profiles += profile_rows(point["name"], network, point.records[0])
    shipped = read_table(job, "fig13_profiles")
    shipped = shipped[shipped["school"].isin(names)]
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
    networks = dict(list(models.set_index("school").groupby("network", sort=False)))
    rows = [
        summary_row(scope, network, key, table.loc[names, key], networks["data"].loc[names, key])
        for scope, names in (("all", networks[_MODEL].index), ("rival", networks[_RIVAL].index))
        for network, table in networks.items()
        if names.isin(table.index).all()
        for key in (*MEASURES, "degree_gap", "clustering_by_degree_gap")
    ]
    reached = held_out.dropna(subset="trend_clustering")
    return rows + [
        summary_row("held out", method, key, reached[f"{method}_{key}"], reached[f"data_{key}"])
        for method in ("trend", "mean")
        for key in _FITTED
    ]


def summary_row(
    scope: str, network: str, measure: str, values: pd.Series, data: pd.Series
) -> dict[str, Any]:
    head = {"scope": scope, "network": network, "measure": measure, "schools": len(values)}
    return head | columns("mean", mean(values)) | columns("miss", mean((values - data).abs()))


def main(job: Job) -> None:
    schools = read_table(job, "fig13_schools").set_index("school")
    models, profiles = model_tables(job, schools)
    held_out = held_out_table(job, schools)
    write_tables(
        job,
        map=map_table(job),
        models=models,
        profiles=profiles,
        held_out=held_out,
        summary=summary(models, held_out),
    )
