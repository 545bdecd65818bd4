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
_FIFTHS = (
    "least connected fifth",
    "second least connected fifth",
    "middle fifth",
    "second most connected fifth",
    "most connected fifth",
)
_ROW_NAMES = {
    "degrees": [f"mean degree of the {fifth}" for fifth in _FIFTHS],
    "assortativity": ["assortativity (correlation of friends' degrees)"],
    "clustering_by_degree": [f"clustering of the {fifth}" for fifth in _FIFTHS],
    "communities": ["number of communities"],
    "clustering": ["clustering of all nodes"],
    "modularity": ["modularity"],
}
_BRANCH_NAMES = {"small": "k* below 4", "large": "k* of 4 or more"}
_WIDTH = 100


def headline(fit: Fit) -> str:
    """A sentence on the measures that were fitted, and one on those that were checked."""
    return f"{_match_verdict(fit)}{' (borderline)' * fit.borderline}. {_check_verdict(fit)}."


def _match_verdict(fit: Fit) -> str:
    measures = "this network's clustering and modularity"
    if fit.matched:
        return f"The model matches {measures}"
    if _only_stalls(fit):
        return f"The model can give {measures}, but some of its runs stall there"
    if fit.out_of_reach:
        return f"The model cannot reach {measures}"
    if fit.within_scatter:
        return f"The model misses {measures}, but only by as much as its own runs vary"
    return f"The search ran out of effort without matching {measures}"


def _check_verdict(fit: Fit) -> str:
    if fit.consistent is None:
        return "Nothing else was checked"
    if fit.consistent:
        return "The network is consistent with the model in the other measures that were checked"
    failed = [CHECK_NAMES[name] for name, check in fit.checks.items() if not check.passed]
    return f"The network differs from the model's networks in its {_listed(failed)}"


def _only_stalls(fit: Fit) -> bool:
    """Whether the fit would have matched, had all its runs reached the link count."""
    miss = max(abs(fit.clustering_residual), abs(fit.modularity_residual))
    return fit.unreached > 0 and miss <= fit.tolerance


def _listed(words: list[str]) -> str:
    return " and ".join(", ".join(words).rsplit(", ", 1))


def notes(fit: Fit) -> list[str]:
    """What the user should do next, with the most important advice first."""
    said = []
    if not (fit.matched or fit.out_of_reach or fit.within_scatter):
        said.append("Run again with --effort 4, which may find a match or rule one out.")
    if not fit.has_intervals:
        said.append(
            "Do not quote k* or F for this network. The point below is only the closest that was "
            "found, so no intervals are given."
        )
    elif fit.consistent is False:
        said.append(
            "Use the fitted model only as a baseline with about the same clustering and "
            "modularity. The model did not make this network, so k* and F do not measure how "
            "the network grew."
        )
    if _only_stalls(fit):
        said.append(
            f"Do not report a match. At the best point, {fit.unreached} of "
            f"{fit.runs + fit.unreached} runs stalled before they had {fit.data.links} links. "
            "The model's values below come from the other runs."
        )
    elif fit.borderline:
        said.append(
            f"Raise --effort before you report whether the model matches. After {fit.runs} runs "
            "the miss is still near the tolerance, and another seed may give the other verdict."
        )
    if fit.matched or fit.borderline or fit.within_scatter:
        said.append(_how_to_quote(fit))
    if not fit.matched and fit.within_scatter and not _only_stalls(fit):
        said.append(
            f"Do not reject the model for this miss alone. From run to run, the model varies by "
            f"{fit.clustering_scatter:.3f} in C and {fit.modularity_scatter:.3f} in Q, so even "
            f"its own networks can miss the tolerance of {fit.tolerance:g}."
        )
    if fit.has_intervals:
        said.append("Add --save FILE to write a network of the fitted model.")
    return said


def _how_to_quote(fit: Fit) -> str:
    determined = {"k*": fit.cutoff_determined, "F": fit.threshold_determined}
    loose = [name for name in determined if not determined[name]]
    if not loose:
        return "Quote k* and F with their intervals."
    return (
        f"Quote the intervals, and not the best point. {_listed(loose)} "
        f"{'is' if len(loose) == 1 else 'are'} not determined, because values far apart fit "
        "equally well."
    )


def as_text(fit: Fit) -> str:
    """The verdict, then the advice, then the numbers."""
    advice = (
        textwrap.fill(note, _WIDTH, initial_indent="- ", subsequent_indent="  ")
        for note in notes(fit)
    )
    lines = [textwrap.fill(headline(fit), _WIDTH), "", "What to do next", *advice, ""]
    lines.append(f"The network has N = {fit.data.nodes} nodes and L = {fit.data.links} links.")
    if fit.has_intervals:
        (k_low, k_high), (f_low, f_high) = fit.cutoff_interval, fit.threshold_interval
        lines.append(
            f"90% intervals: k* from {k_low:.3g} to {k_high:.3g}, "
            f"F from {f_low:.3g} to {f_high:.3g}"
        )
    lines += ["", *_branch_lines(fit, "Best point" if fit.has_intervals else "Closest point")]
    if fit.alternative and fit.has_intervals:
        lines += ["", *_branch_lines(fit.alternative, "A second point is about as close")]
    return "\n".join(lines)


def as_json(fit: Fit) -> dict[str, Any]:
    """Every attribute of the fit, with the headline and the advice."""

    def own(fit: Fit) -> dict[str, Any]:
        return {key: value for key, value in asdict(fit).items() if key not in ("data", "other")}

    return {
        "format": 1,
        "summary": headline(fit),
        "notes": notes(fit),
        **own(fit),
        "cutoff_determined": fit.cutoff_determined,
        "threshold_determined": fit.threshold_determined,
        "data": asdict(fit.data),
        "alternative": fit.alternative and own(fit.alternative),
    }


def _branch_lines(fit: Fit, title: str) -> list[str]:
    verdict = "matched" if fit.matched else "unmatched"
    lines = [
        f"{title}: k* = {fit.cutoff:g}, F = {fit.threshold:g} ({verdict})",
        f"  {'':12} {'data':>7}   the model's mean +/- its standard error",
    ]
    for key, digits in (("clustering", 3), ("modularity", 3), ("communities", 1)):
        # A check has the data's mean number of communities, which `fit.data` rounds.
        data = fit.checks[key].data if key in fit.checks else getattr(fit.data, key)
        model, error = getattr(fit, key), getattr(fit, f"{key}_error")
        lines.append(f"  {key:12} {data:7.{digits}f}   {model:.{digits}f} +/- {error:.{digits}f}")
    return lines + _check_lines(fit)


def _check_lines(fit: Fit) -> list[str]:
    if not fit.checks:
        return []
    lines = [
        "",
        f"  The checks use fitted networks with {_BRANCH_NAMES[fit.branch]}. "
        "About 95% of those would pass them all.",
        f"  {'':48}{'data':>8}   the model's range",
    ]
    for name, check in fit.checks.items():
        rows = np.column_stack(np.atleast_1d(check.data, check.low, check.high))
        for label, (own, low, high) in zip(_ROW_NAMES[name], rows, strict=True):
            line = f"  {label:48}{own:8.3g}   {f'{low:.3g} to {high:.3g}':20}"
            lines.append(line.rstrip() if low <= own <= high else f"{line} outside")
    return lines
