"""The comparisons of the user's networks: every measure, and a summary of each model."""

import pandas as pd

from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables
from acquaintance_pipeline.records.comparisons import Compared, comparisons


def summary_rows(compared: Compared) -> pd.DataFrame:
    """A row for each model. The shares belong to the network, so each of its rows repeats them."""
    result = compared.result
    parameters = pd.DataFrame([result.parameters[model] or {} for model in result.summary["model"]])
    rows = result.summary.join(parameters.add_prefix("parameter_"))
    rows.insert(0, "grouped_by", " × ".join(compared.groups))
    if result.explained is not None:
        for share in result.explained.to_dict("records"):
            for key in ("share", "share_error", "share_shuffled"):
                rows[f"{share['measure']}_{key}"] = share[key]
    return rows


def main(job: Job) -> None:
    networks = {(own.number, own.file): own for own in comparisons(job)}

    def stacked(tables: list[pd.DataFrame]) -> pd.DataFrame:
        names = ["number", "file"]
        return pd.concat(tables, keys=list(networks), names=names).reset_index(names)

    write_tables(
        job,
        measures=stacked([own.result.table for own in networks.values()]),
        summary=stacked([summary_rows(own) for own in networks.values()]),
    )


if __name__ == "__main__":
    run_job(main)
