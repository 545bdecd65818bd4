"""Sum up, over several networks, the shares of their measures that their groups explain."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from acquaintance_pipeline.estimators.errors import columns, mean

YEAR_OR_DORM = "year or dorm"


def year_or_dorm(rows: pd.DataFrame) -> pd.DataFrame:
    """Each school's rows for whichever of the two explains more of its modularity."""
    candidates = rows[rows["grouping"].isin(["year", "dorm"]) & (rows["measure"] == "modularity")]
    best = candidates.sort_values("share", na_position="first").groupby("school").tail(1)
    return rows.merge(best[["school", "grouping"]])


def summary(rows: pd.DataFrame) -> Iterator[dict[str, Any]]:
    """A row for each grouping and measure. Errors are those of means over the schools.

    `mostly` counts the schools in which the share is above a half. `partition` is the modularity of
    the groups themselves, as a share of the modularity of the communities that Louvain finds.
    """
    chosen = year_or_dorm(rows)
    rows = pd.concat([rows, chosen.assign(grouping=YEAR_OR_DORM)]).dropna(subset="share")
    for (grouping, measure), own in rows.groupby(["grouping", "measure"], sort=False):
        shares = own["share"]
        row = {"grouping": grouping, "measure": measure, "schools": len(own)}
        row |= columns("share", mean(shares))
        row |= {"lowest": shares.min(), "median": shares.median(), "highest": shares.max()}
        row |= {"mostly": (shares > 0.5).sum(), "noise": own["share_error"].mean()}
        row |= columns("shuffled", mean(own["share_shuffled"]))
        row |= {"shuffled_highest": own["share_shuffled"].max()}
        row |= columns("missing", mean(own["missing"] / own["nodes"]))
        if measure == "modularity":
            row |= columns("partition", mean(own["partition_modularity"] / own["data"]))
        if grouping == YEAR_OR_DORM:
            picks = chosen[chosen["school"].isin(own["school"]) & (chosen["measure"] == measure)]
            row["by_dorm"] = (picks["grouping"] == "dorm").sum()
        yield row
