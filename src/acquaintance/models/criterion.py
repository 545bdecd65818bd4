"""The three readings of the paper's linking criterion, as tables of mutual friends."""

import math
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from acquaintance.checks import non_negative
from acquaintance.choices import CRITERIA
from acquaintance.errors import ParameterError


def least_mutual_friends(n: int, threshold: float, criterion: str) -> NDArray[np.int32]:
    """For each smaller degree d from 0 to n, the least m at which an introduced pair links.

    F is taken as typed, so 0.2 is exactly 1/5. An entry is at least 1, since the introducer
    counts, and at most n + 1, which no pair reaches.
    """
    if criterion not in CRITERIA:
        raise ParameterError(f"criterion must be one of {', '.join(CRITERIA)}, not {criterion!r}")
    if math.isinf(non_negative("threshold", threshold)):
        return np.full(n + 1, n + 1, np.int32)
    top, bottom = min(Fraction(str(threshold)), Fraction(n + 1)).as_integer_ratio()
    scaled = (
        np.arange(n + 1, dtype=np.int64 if max(top, bottom) * (n + 2) < 2**62 else object) * top
    )
    extra = {"truncated": 0, "inclusive": bottom - 1, "strict": bottom}[criterion]
    return np.minimum(np.maximum((scaled + extra) // bottom, 1), n + 1).astype(np.int32)
