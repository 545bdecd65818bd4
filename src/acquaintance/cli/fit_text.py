"""A fit in words, and as JSON."""

import textwrap
from dataclasses import asdict
from typing import Any

import numpy as np

from acquaintance.fitting.result import Fit

CHECK_NAMES = {
    "degrees": "degree distribution",
    "assortativity": "assortativity",
    "clustering_by_degree": "clustering against degree",
    "communities": "number of communities",
    "clustering": "clustering",
    "modularity": "modularity",
}


def headline(fit: Fit) -> str:
    """One sentence on both verdicts."""
    if fit.matched:
        first = "The model matches this network's clustering and modularity"
    elif fit.out_of_reach:
        first = "The model cannot reach this network's clustering and modularity"
    else:
        first = (
            "The search ran out of effort without matching this network's clustering and modularity"
        )
    first += " (borderline)" * fit.borderline
    if fit.consistent is None:
        return f"{first}; too few networks were made to check anything else."
    link = "and" if fit.consistent == fit.matched else "but"
    if fit.consistent:
        return f"{first}, {link} the network is consistent with one that the model made."
    failed = ", ".join(CHECK_NAMES[name] for name, check in fit.checks.items() if not check.passed)
    failed = " and ".join(failed.rsplit(", ", 1))
    return f"{first}, {link} the network is unlike those that the model makes, in its {failed}."


def notes(fit: Fit) -> list[str]:
    said = []
    if not fit.cutoff_determined:
        said.append("k* is not determined: values far apart fit as well. Quote its interval.")
    if fit.borderline:
        said.append(
            f"After {fit.runs} runs the miss is still within its errors of the tolerance, so "
            "another seed may give the other verdict."
        )
    if not fit.matched and fit.within_scatter:
        said.append(
            f"One network of the model scatters by {fit.clustering_scatter:.3f} in C and "
            f"{fit.modularity_scatter:.3f} in Q, "
            f"so even the model's own can miss the tolerance of {fit.tolerance:g}."
        )
    if not (fit.matched or fit.out_of_reach):
        said.append("A higher --effort may settle it.")
    if not (fit.matched and fit.consistent):
        said.append(
            "The intervals assume that the model made this network, so they do not measure it."
        )
    return said


def as_text(fit: Fit) -> str:
    (k_low, k_high), (f_low, f_high) = fit.cutoff_interval, fit.threshold_interval
    lines = [
        headline(fit),
        "",
        f"N = {fit.data.nodes}, L = {fit.data.links}",
        f"90% intervals: k* from {k_low:g} to {k_high:g}, F from {f_low:g} to {f_high:g}",
        *_branch_lines(fit),
    ]
    if fit.alternative:
        lines += ["", "Another branch fits as well:", *_branch_lines(fit.alternative)]
    if fit.checks:
        lines += ["", f"{'Checks':34}{'data':>8}   the model's range"]
    for name, check in fit.checks.items():
        rows = np.column_stack(np.atleast_1d(check.data, check.low, check.high))
        for part, (own, low, high) in enumerate(rows, 1):
            label = CHECK_NAMES[name] + (f", {part}/5" if len(rows) > 1 else "")
            lines.append(
                f"{label:34}{own:8.3g}   {low:.3g} to {high:.3g}"
                + "  outside" * (not low <= own <= high)
            )
    return "\n".join([*lines, *(f"\n{textwrap.fill(note, 100)}" for note in notes(fit))])


def as_json(fit: Fit) -> dict[str, Any]:
    def own(fit: Fit) -> dict[str, Any]:
        return {key: value for key, value in asdict(fit).items() if key not in ("data", "other")}

    return {
        "format": 1,
        "summary": headline(fit),
        "notes": notes(fit),
        **own(fit),
        "cutoff_determined": fit.cutoff_determined,
        "data": asdict(fit.data),
        "alternative": fit.alternative and own(fit.alternative),
    }


def _branch_lines(fit: Fit) -> list[str]:
    lines = [
        f"k* = {fit.cutoff:g} +/- {fit.cutoff_error:.2g}, "
        f"F = {fit.threshold:g} +/- {fit.threshold_error:.2g} ({fit.branch}-k* branch)",
        f"{'':12} {'data':>7}   model",
    ]
    for key, digits in (("clustering", 3), ("modularity", 3), ("communities", 1)):
        data, model, error = getattr(fit.data, key), getattr(fit, key), getattr(fit, f"{key}_error")
        lines.append(f"{key:12} {data:7.{digits}f}   {model:.{digits}f} +/- {error:.{digits}f}")
    return [*lines, "matched" if fit.matched else "unmatched"]
