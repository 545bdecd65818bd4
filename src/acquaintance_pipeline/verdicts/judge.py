"""From measurements to verdicts."""

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd
from scipy import stats

from acquaintance_pipeline.verdicts import facebook, rate, threshold
from acquaintance_pipeline.verdicts.measurement import Measurement

VERDICTS = ("reproduced", "differs", "inconclusive")
KINDS = ("independent", "calibration", "repeat", "data")
_AT_LEAST = ("n", "schools", "highest_threshold")  # other needs must be met exactly
_STANDARD_ERRORS = 2
_ABOUT = 0.05  # how far from the paper's value a value may lie, where the paper writes "≈"
_LEAST_RUNS = 10  # fewer give too poor an error


def judge(claims: Mapping[str, Any], tables: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    measured = {
        name: value
        for topic in (threshold, rate, facebook)
        for name, value in topic.measure(tables).items()
    }
    return pd.DataFrame(_row(name, claim, measured[name]) for name, claim in claims.items())


def tally(claims: Mapping[str, Any], verdicts: pd.DataFrame) -> pd.DataFrame:
    """How many claims of each kind have each verdict."""
    kinds = [claims.get(name, {}).get("kind", KINDS[0]) for name in verdicts["id"]]
    counts = pd.crosstab(pd.Series(kinds), verdicts["verdict"].to_numpy())
    return counts.reindex(index=KINDS, columns=VERDICTS, fill_value=0)


def accepted(claim: Mapping[str, Any]) -> tuple[float, float]:
    """The range of measured values that bears the claim out."""
    if claim["accept"] == "about":
        return round(claim["paper"] * (1 - _ABOUT), 10), round(claim["paper"] * (1 + _ABOUT), 10)
    low, high = claim["accept"]
    return low, high


def rival(claim: Mapping[str, Any]) -> str:
    """What the claim's test rejects, or why it has no such test."""
    return claim.get("rival") or (f"none, as {claim['undecided']}" if "undecided" in claim else "")


def verdict(claim: Mapping[str, Any], measurement: Measurement) -> str:
    """The margin is Student's for the number of runs, at the confidence of two standard errors."""
    can_fail = "rival" in claim or claim.get("solved", False)
    if not can_fail or measurement.runs < _LEAST_RUNS:
        return "inconclusive"
    freedom = math.inf if math.isnan(measurement.runs) else measurement.runs - 1
    margin = stats.t.ppf(stats.norm.cdf(_STANDARD_ERRORS), freedom) * measurement.error
    low, high = accepted(claim)
    for key, needed in claim.get("needs", {}).items():
        found = measurement.scale[key]
        if not (found >= needed if key in _AT_LEAST else found == needed):
            return "inconclusive"
    if low < measurement.value - margin and measurement.value + margin < high:
        return "reproduced"
    if measurement.value + margin < low or high < measurement.value - margin:
        return "differs"
    return "inconclusive"


def _row(name: str, claim: Mapping[str, Any], measurement: Measurement) -> dict[str, Any]:
    value, error, (low, high) = measurement.value, measurement.error, accepted(claim)
    decimals = min(12, max(0, 1 - math.floor(math.log10(error)))) if error > 0 else 10
    return {
        "id": name,
        "claim": claim["claim"] + (f" [{claim['kind']}]" if "kind" in claim else ""),
        "paper": claim["paper"],
        "measured": f"{round(value, decimals):.13g}" if math.isfinite(value) else "",
        "uncertainty": f"{error:.2g}" if math.isfinite(error) else "",
        "tolerance": f"below {high}"
        if math.isinf(low)
        else f"above {low}"
        if math.isinf(high)
        else f"{low} to {high}",
        "verdict": verdict(claim, measurement),
    }
