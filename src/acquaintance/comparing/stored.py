"""A comparison as JSON, in which null stands for a measure that is undefined."""

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from acquaintance.comparing.verdict import Record

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
FORMAT = 1  # further keys do not change it


def as_json(
    records: Mapping[str, Record],
    explanation: Record | None,
    tables: Mapping[str, pd.DataFrame | None],
) -> str:
    """The `tables` are for other programs. Loading makes them again from the records."""
    rows = {name: None if own is None else own.to_dict("records") for name, own in tables.items()}
    contents = {"format": FORMAT, **rows, "explanation": explanation, "records": records}
    return json.dumps(plain(contents), allow_nan=False, default=str)


def plain(value: Any) -> Any:
    """The value in the types that strict JSON has."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def restored(record: Record) -> Record:
    """The inverse of `plain`, for a model's record."""

    def number(value: Any) -> float:
        return math.nan if value is None else float(value)

    data = {name: number(value) for name, value in record["data"].items()}
    runs = {name: list(map(number, values)) for name, values in record["runs"].items()}
    return record | {"data": data, "runs": runs}
