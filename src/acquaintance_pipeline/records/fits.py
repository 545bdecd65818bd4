"""Stored fits as table rows."""

from math import nan
from typing import Any

from acquaintance_pipeline.jobs.cached import Ensemble


def fit_rows(fits: list[Ensemble], name_column: str) -> list[dict[str, Any]]:
    """A row for each network and branch."""
    rows = []
    for point in fits:
        best = point.records[0]
        data = best["data"]
        head = {name_column: point["name"], "nodes": data["nodes"], "links": data["links"]}
        head |= {f"data_{key}": data[key] for key in ("clustering", "modularity")}
        for fit in filter(None, (best, best["other"])):
            rows.append(head | {"best": fit is best} | _columns(fit))
    return rows


def _columns(fit: dict[str, Any]) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for key, value in fit.items():
        if key.endswith("_interval"):
            name = key.removesuffix("_interval")
            offered = fit.get("has_intervals", True)  # which fits before version 0.3 lack
            columns[f"{name}_low"], columns[f"{name}_high"] = value if offered else (nan, nan)
        elif key == "islands":
            for name in ("cutoff", "threshold"):
                spans = ("{:g} to {:g}".format(*island[f"{name}_interval"]) for island in value)
                columns[f"{name}_islands"] = "; ".join(spans)
        elif key == "checks":
            columns["failed_checks"] = " ".join(name for name in value if not value[name]["passed"])
        elif key not in ("data", "other", "region", "trials"):
            columns[key] = value
    return columns
