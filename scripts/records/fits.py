"""Stored fits as table rows."""

from typing import Any

from jobs.cached import Ensemble


def fit_rows(fits: list[Ensemble], name_column: str) -> list[dict[str, Any]]:
    """A row for each network and branch."""
    rows = []
    for point in fits:
        best = point.records[0]
        data = best["data"]
        head = {name_column: point["name"], "nodes": data["nodes"], "links": data["links"]}
        head |= {f"data_{key}": data[key] for key in ("clustering", "modularity")}
        for fit in filter(None, (best, best["other"])):
            rows.append(
                head
                | {"best": fit is best}
                | {k: v for k, v in fit.items() if k not in ("data", "other")}
            )
    return rows
