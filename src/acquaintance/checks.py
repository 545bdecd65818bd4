"""Argument checks whose errors show the bad value."""

import math
from numbers import Real
from typing import Any

from acquaintance.errors import ParameterError

MAX_AGENTS = 2**31 - 1


def whole_number(name: str, value: Any, least: int, most: int = MAX_AGENTS) -> int:
    """Return `value` as an int; 1e4 counts as whole, True does not."""
    if not _is_number(value) or not least <= value <= most or value != int(value):
        raise ParameterError(f"{name} must be a whole number from {least} to {most}, not {value!r}")
    return int(value)


def non_negative(name: str, value: Any) -> float:
    """Return `value` as a float; infinity is allowed."""
    if not _is_number(value) or not 0 <= value <= math.inf:
        raise ParameterError(f"{name} must be a number from 0 to inf, not {value!r}")
    return float(value)


def positive(name: str, value: Any) -> float:
    """Return `value` as a float; infinity is allowed."""
    if not _is_number(value) or not 0 < value <= math.inf:
        raise ParameterError(f"{name} must be a number above 0, not {value!r}")
    return float(value)


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)
