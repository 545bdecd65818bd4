"""From measurements to verdicts."""

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd

from verdicts import facebook, rate, threshold
from verdicts.measurement import Measurement

VERDICTS = ("reproduced", "differs", "inconclusive")
_STANDARD_ERRORS = 2


def judge(claims: Mapping[str, Any], tables: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    measured = {
        name: value
        for topic in (threshold, rate, facebook)
        for name, value in topic.measure(tables).items()
    }
    return pd.DataFrame(_row(name, claim, measured[name]) for name, claim in claims.items())


def verdict(claim: Mapping[str, Any], measurement: Measurement) -> str:
    (low, high), margin = claim["accept"], _STANDARD_ERRORS * measurement.error
    for key, needed in claim.get("needs", {}).items():
        found = measurement.scale[key]
        if not (found >= needed if key in ("n", "schools") else found == needed):
            return "inconclusive"
    if low < measurement.value - margin and measurement.value + margin < high:
        return "reproduced"
    if measurement.value + margin < low or high < measurement.value - margin:
        return "differs"
    return "inconclusive"


def _row(name: str, claim: Mapping[str, Any], measurement: Measurement) -> dict[str, Any]:
    value, error, (low, high) = measurement.value, measurement.error, claim["accept"]
    decimals = min(12, max(0, 1 - math.floor(math.log10(error)))) if error > 0 else 6
    return {
        "id": name,
        "claim": claim["claim"],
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
