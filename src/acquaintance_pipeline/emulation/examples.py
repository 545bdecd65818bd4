"""The emulator's training runs as a table, with a row for each link count that a run aimed at."""

import math
from collections.abc import Iterable

import pandas as pd

from acquaintance_pipeline.jobs.stored import Record

_HELD_OUT_EVERY = 10


def examples(blocks: Iterable[tuple[str, list[Record]]]) -> pd.DataFrame:
    """`blocks` holds a criterion and its runs. Every tenth run is held out from the training.

    Where a run did not reach the link count, C and Q are NaN, and the slowness is a lower bound.
    """
    rows = []
    for criterion, runs in blocks:
        for index, run in enumerate(runs):
            missing = len(run["links"]) - len(run["reached"])
            outcomes = run["reached"] + [[run["max_steps"], math.nan, math.nan]] * missing
            for links, (steps, clustering, modularity) in zip(run["links"], outcomes, strict=True):
                rows.append(
                    {
                        "criterion": criterion,
                        "n": run["n"],
                        "degree": 2 * links / run["n"],
                        "cutoff": run["cutoff"],
                        "threshold": run["threshold"],
                        "clustering": clustering,
                        "modularity": modularity,
                        "slowness": math.log(steps / links),
                        "reached": not math.isnan(clustering),
                        "held_out": index % _HELD_OUT_EVERY == 0,
                    }
                )
    return pd.DataFrame(rows)
