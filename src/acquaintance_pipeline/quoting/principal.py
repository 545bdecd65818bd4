"""The principal results of workflow/principal.yaml, filled in from a run's named values."""

import math
import re
from collections.abc import Mapping
from typing import Any

from acquaintance_pipeline.verdicts.judge import VERDICTS

Values = Mapping[str, Mapping[str, Any]]


def filled(
    result: Mapping[str, Any], values: Values, verdicts: Mapping[str, str]
) -> dict[str, Any]:
    """The result's `lead` and `text`, and whether it `holds`. It cannot if a value is missing."""
    try:
        text = re.sub(r"\{(.+?)\}", lambda name: values[name[1]]["text"], result["text"])
        holds = all(
            verdicts[claim] == verdict for verdict in VERDICTS for claim in result.get(verdict, [])
        ) and all(_below(low, high, values) for low, high in result.get("below", []))
    except KeyError:
        text, holds = result["text"], False
    return {"lead": result["lead"], "text": text, "holds": holds}


def _below(low: str | float, high: str | float, values: Values) -> bool:
    a, b = (values[x] if isinstance(x, str) else {"value": x, "error": 0} for x in (low, high))
    return b["value"] - a["value"] > 2 * math.hypot(a["error"], b["error"])
