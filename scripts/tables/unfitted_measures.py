"""What the model can reach, how it does on measures that were not fitted, and on unseen schools."""

from typing import Any

import numpy as np
import pandas as pd

from acquaintance_pipeline.estimators.errors import bootstrap, columns, mean
from acquaintance_pipeline.estimators.profiles import profile_gaps
from acquaintance_pipeline.estimators.trends import explained, predicted
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables
from acquaintance_pipeline.records.aggregates import MEASURES, profile_rows

_FITTED, _PARAMETERS = ["clustering", "modularity"], ["cutoff", "threshold"]
_RIVAL = "power-law cluster"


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
    grown = [
        (point["name"], _RIVAL, point.records[0]["profiles"]) for point in ensembles(job, "rival")
    ]
    grown += [
        (point["name"], f"{branch} k*", [record[branch] for record in point.records])
        for point in ensembles(job, "model")
        for branch in point.records[0]
    ]
    for name, network, records in grown:
        row = {"school": name, "network": network}
        for key in MEASURES:
            row |= columns(key, mean([np.mean(record[key]) for record in records]))
        rows.append(row)
        profiles += profile_rows(name, network, records[0])
    shipped = read_table(job, "fig13_profiles")
    shipped = shipped[shipped["school"].isin(names)]
    by_degree = pd.concat([shipped, pd.DataFrame(profiles)])
    gaps = pd.concat(
        profile_gaps(group).assign(school=name) for name, group in by_degree.groupby("school")
    )
    return pd.DataFrame(rows).merge(gaps), by_degree


def held_out_table(job: Job, schools: pd.DataFrame) -> pd.DataFrame:
    """Beside the model's prediction stand two without it: a power law, and the others' mean."""
    points = ensembles(job, "held_out")
    data = schools.loc[[point["name"] for point in points]]
    fits = read_table(job, "fig14_fits").query("settled").set_index(["school", "branch"])
    rows = []
    for point in points:
        name, runs = point["name"], [record["predictions"] for record in point.records]
        school, others = data.loc[name], data.drop(name)
        for same in zip(*runs, strict=True):
            row = {"school": name} | {
                key: same[0][key] for key in ("branch", "predictors", *_PARAMETERS)
            }
            row |= {f"fitted_{key}": fits[key].get((name, row["branch"])) for key in _PARAMETERS}
            for key in _FITTED:
                row |= {f"data_{key}": school[key], f"mean_{key}": others[key].mean()}
                row[f"direct_{key}"] = predicted(others, key, school, row["predictors"])
                row |= columns(f"trend_{key}", mean([run[key] for run in same]))
            rows.append(row)
    header = ["school", "branch", "predictors", *_PARAMETERS]
    header += [f"fitted_{key}" for key in _PARAMETERS]
    for key in _FITTED:
        header += [f"{source}_{key}" for source in ("data", "mean", "direct", "trend")]
        header.append(f"trend_{key}_error")
    return pd.DataFrame(rows, columns=header)  # a run with few schools has no rows


def model_summary(job: Job, models: pd.DataFrame) -> list[dict[str, Any]]:
    """Means over the schools that each model has, and over those that the rival has too."""
    networks = dict(list(models.set_index("school").groupby("network", sort=False)))
    return [
        summary_row(
            job, scope, network, key, table.loc[names, key], networks["data"].loc[names, key]
        )
        for network, table in networks.items()
        for scope, names in (
            ("all", table.index),
            ("rival", table.index.intersection(networks[_RIVAL].index)),
        )
        for key in (*MEASURES, "degree_gap", "clustering_by_degree_gap")
    ]


def held_out_summary(job: Job, held_out: pd.DataFrame) -> list[dict[str, Any]]:
    """A school counts for C and Q only if the model reached its L."""
    rows = []
    for (branch, predictors), group in held_out.groupby(["branch", "predictors"]):
        scope = f"held out, {branch} k*, {predictors}"
        reached, fitted = (
            group.dropna(subset=key) for key in ("trend_clustering", "fitted_cutoff")
        )
        rows += [
            summary_row(job, scope, method, key, reached[f"{method}_{key}"], reached[f"data_{key}"])
            for method in ("trend", "direct", "mean")
            for key in _FITTED
        ]
        rows += [
            summary_row(job, scope, "trend", key, fitted[key], fitted[f"fitted_{key}"])
            for key in _PARAMETERS
        ]
    return rows


def summary_row(
    job: Job, scope: str, network: str, measure: str, values: pd.Series, data: pd.Series
) -> dict[str, Any]:
    head = {"scope": scope, "network": network, "measure": measure, "schools": len(values)}
    pairs = np.column_stack([data, values]).astype(float)
    head |= columns("explained", bootstrap(job, lambda rows: explained(*rows.T), pairs))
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
        summary=model_summary(job, models) + held_out_summary(job, held_out),
    )


if __name__ == "__main__":
    run_job(main)
