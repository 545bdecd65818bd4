"""The fresh runs of a tuned model, in the form in which the schools' aggregates are stored."""

from acquaintance_pipeline.jobs.stored import Record
from acquaintance_pipeline.records.profile import by_degree


def profiles_of(record: Record, *measures: str) -> list[Record]:
    """A profile for each run in a record of `assess`, with some further measures."""
    keys = ("clustering", "modularity", "assortativity", "degree_spread", *measures)
    return [
        {key: record["runs"][key][run] for key in keys} | by_degree(bins)
        for run, bins in enumerate(record["distributions"])
    ]
