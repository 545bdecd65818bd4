"""Open a saved fit, of this version or of an earlier one."""

import math
import os
from dataclasses import fields
from typing import Any

from acquaintance.fitting.checks import Check, is_narrow
from acquaintance.fitting.result import Fit, Island
from acquaintance.fitting.stored import FORMAT, NESTED
from acquaintance.measures.description import Description
from acquaintance.stored_results import stored_result

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_ADDED_LATER = ("islands", "match_span", "highest_degrees", "check_p_value", "check_borderline")


def load_fit(path: str | os.PathLike[str]) -> Fit:
    """Open a fit that `Fit.save` wrote, or that `acquaintance fit --json` printed.

    Parameters
    ----------
    path
        The JSON file. One from version 0.3 keeps its checks as they were made, has its intervals
        as a single island, and has the other branch only if that was about as close.

    Returns
    -------
    Fit
        It prints, plots and samples like the original, but does not hold the fitted network.

    Raises
    ------
    ReadError
        If the file is not a fit, or comes from a newer version.

    Examples
    --------
    >>> load_fit("no such file.json")
    Traceback (most recent call last):
    acquaintance.errors.ReadError: cannot read no such file.json: No such file or directory
    """
    with stored_result(path, "fit", "cutoff", FORMAT) as stored:
        data, other = Description(**stored["data"]), stored.get("other") or stored["alternative"]
        fit = _fit(stored, data, other and _fit(other, data, None))
        str(fit)  # a value of the wrong kind should fail here, and not in the user's hands
        if not math.isfinite(fit.cutoff + fit.threshold + fit.distance):
            raise ValueError("its best point is not a number")
    return fit


def _fit(stored: dict[str, Any], data: Description, other: Fit | None) -> Fit:
    names = {field.name for field in fields(Fit)} - {*NESTED}
    names -= set(_ADDED_LATER) - stored.keys()
    values = {name: _with_tuples(stored[name]) for name in sorted(names)}
    values["checks"] = {name: _check(name, check) for name, check in values["checks"].items()}
    if "islands" in values:
        values["islands"] = tuple(Island(**island) for island in values["islands"])
    elif values["has_intervals"]:
        values["islands"] = (Island(values["cutoff_interval"], values["threshold_interval"], 1.0),)
    return Fit(**values, data=data, other=other)


def _check(name: str, stored: dict[str, Any]) -> Check:
    informative = not stored["passed"] or is_narrow(name, stored["low"], stored["high"])
    return Check(**{"informative": informative} | stored)


def _with_tuples(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_tuples(item) for key, item in value.items()}
    return tuple(map(_with_tuples, value)) if isinstance(value, list) else value
