"""A fit's numbers as the rows of one table."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from acquaintance.comparing.model import MATCH
from acquaintance.fitting.checks import UNTESTED_CHECKS, Check
from acquaintance.fitting.findings import Findings

if TYPE_CHECKING:
    from pandas import DataFrame

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
Row = dict[str, Any]
_NUMBERS = ["data", "estimate", "error", "low", "high"]
_PARAMETERS = ("cutoff", "threshold")


def table(fit: Findings) -> "DataFrame":
    import pandas as pd

    rows = [*_intervals(fit), *_branch(fit), *(_branch(fit.other) if fit.other else ())]
    frame = pd.DataFrame(
        rows, columns=["island", "branch", "role", "measure", *_NUMBERS, "verdict"]
    )
    return frame.astype({"island": "Int64"} | dict.fromkeys(_NUMBERS, float))


def check_rows(checks: Mapping[str, Check]) -> dict[str, Row]:
    """The data, the range and the verdict of each value. A check's five values are numbered."""
    rows = {}
    for name, check in checks.items():
        values = _values(check)
        if len(values) == 1:
            rows[name] = values[0]
        else:
            rows |= {f"{name}_{fifth}": row for fifth, row in enumerate(values, 1)}
    return rows


def tested_rows(fit: Findings) -> dict[str, Row]:
    """The rows of the predictions that were tested. Versions before 0.5 tested other ones."""
    hidden = MATCH if fit.check_p_value is None else (*MATCH, *UNTESTED_CHECKS)
    return check_rows({name: check for name, check in fit.checks.items() if name not in hidden})


def _values(check: Check) -> list[Row]:
    rows = []
    for data, low, high in np.column_stack(np.atleast_1d(check.data, check.low, check.high)):
        if low <= data <= high:
            verdict = "inside" if check.informative else "cannot tell"
        elif check.passed:
            verdict = "outside, perhaps by chance"
        else:
            verdict = "outside"
        rows.append({"data": data, "low": low, "high": high, "verdict": verdict})
    return rows


def _intervals(fit: Findings) -> Iterator[Row]:
    for number, island in enumerate(fit.islands, 1):
        for name in _PARAMETERS:
            low, high = getattr(island, f"{name}_interval")
            verdict = "determined" if getattr(fit, f"{name}_determined") else "not determined"
            row = {"island": number, "role": "interval", "measure": name}
            yield row | {"low": low, "high": high, "verdict": verdict}


def _branch(fit: Findings) -> Iterator[Row]:
    rows: dict[str, Row] = {name: {"role": "parameter"} for name in _PARAMETERS}
    for name in (*MATCH, "communities"):
        rows[name] = {"data": getattr(fit.data, name)}
    for name, row in rows.items():
        row |= {"estimate": getattr(fit, name), "error": getattr(fit, f"{name}_error")}
    for name, row in check_rows(fit.checks).items():
        rows.setdefault(name, {}).update(row)
    for name, row in rows.items():
        role = "tuned" if name in MATCH else "predicted"
        yield {"branch": fit.branch, "role": role, "measure": name} | row
