"""Whether the data reject a model, from the record of its runs."""

import math
from typing import Any, NamedTuple

import numpy as np

from acquaintance.comparing.target import tolerance
from acquaintance.monte_carlo import ALPHA, joint_test, p_value, run_range

Record = dict[str, Any]
FAILED, MISSED, REJECTED = "runs failed", "tuning missed", "rejected"
UNTESTED, KEPT = "not tested", "not rejected"
# Another seed moves the ends of a range by about this share of its width, and a mean by about this
# share of a tolerance. A tuned measure that is nearer than that to missing is borderline.
_RANGE_DOUBT, _MEAN_DOUBT = 0.2, 0.2


class Row(NamedTuple):
    """One measure of the data, against the runs in which that measure is defined."""

    measure: str
    role: str
    data: float
    mean: float
    low: float
    high: float
    p_value: float

    @property
    def defined(self) -> bool:
        return not (math.isnan(self.data) or math.isnan(self.mean))

    @property
    def outside(self) -> bool:
        return self.data < self.low or self.data > self.high

    @property
    def miss(self) -> float:
        """The distance of the runs' mean from the data, in tolerances."""
        return abs(self.mean - self.data) / tolerance(self.measure, self.data)

    def missed_tuning(self, margin: int = 0) -> bool:
        """Whether a tuned measure's miss is neither small nor within the scatter of the runs.

        A margin of 1 asks whether it clearly missed, and one of -1 whether it nearly did.
        """
        beyond_range = max(self.low - self.data, self.data - self.high)
        return (
            self.role == "tuned"
            and beyond_range > margin * _RANGE_DOUBT * (self.high - self.low)
            and self.miss > 1 + margin * _MEAN_DOUBT
        )


class Verdict(NamedTuple):
    """`borderline` says that another seed may reverse the verdict."""

    verdict: str
    p_value: float = math.nan
    borderline: bool = False


def values_of(record: Record, name: str) -> np.ndarray:
    """The runs' values of one measure. Rounding must not break their ties with the data."""
    data, runs = record["data"][name], np.array(record["runs"][name], float)
    runs[np.isclose(runs, data, rtol=1e-12, atol=0)] = data
    return runs


def rows_of(record: Record) -> list[Row]:
    rows = []
    for name, role in record["roles"].items():
        data, runs = record["data"][name], values_of(record, name)
        runs = runs[~np.isnan(runs)]
        # Averaging the differences from one run gives exactly its value if all runs agree.
        mean = float(runs[0] + (runs - runs[0]).mean()) if len(runs) else math.nan
        rows.append(Row(name, role, data, mean, *run_range(runs), p_value(data, runs)))
    return rows


def predictions(rows: list[Row]) -> list[Row]:
    """The rows that the joint test uses."""
    return [row for row in rows if row.role == "predicted" and row.defined]


def judge(record: Record) -> Verdict:
    runs, rows = len(record["sizes"]), rows_of(record)
    if not runs:
        return Verdict(FAILED)
    p, borderline = math.nan, False
    if tested := predictions(rows):
        p, borderline = joint_test(
            [row.data for row in tested],
            np.transpose([values_of(record, row.measure) for row in tested]),
            [tolerance(row.measure, row.data) for row in tested],
        )
    clearly_missed = any(row.missed_tuning(margin=1) for row in rows)
    clearly_rejected = p <= ALPHA and not borderline
    if any(row.missed_tuning() for row in rows):
        return Verdict(MISSED, p, not (clearly_missed or clearly_rejected))
    if math.isnan(p) or 1 / (runs + 1) > ALPHA:
        return Verdict(UNTESTED, p)
    if p <= ALPHA:
        return Verdict(REJECTED, p, borderline)
    return Verdict(KEPT, p, borderline or any(row.missed_tuning(margin=-1) for row in rows))
