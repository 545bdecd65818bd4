"""What a fit prints: the verdict, then the advice, then the numbers."""

import numpy as np

from acquaintance.comparing.wording import in_words, listed, number
from acquaintance.display import Block, Bullets, Table
from acquaintance.fitting.advice import check_verdict, headline, notes, ranges
from acquaintance.fitting.findings import Findings, is_only_network
from acquaintance.fitting.table import tested_rows

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_BRANCH_NAMES = {"small": "k* below 4", "large": "k* of 4 or more"}
_DISTANT = 2  # two best points whose k* and F differ by less than this factor count as one
_WELL_OUTSIDE = 1.25  # the factor by which a matching point must pass an interval to be mentioned


def report(fit: Findings) -> list[Block]:
    blocks: list[Block] = [headline(fit), Bullets("What to do next", notes(fit)), _parameters(fit)]
    blocks += _point(fit, "Best point" if fit.has_intervals else "Closest point")
    blocks += _checks(fit)
    second = fit.alternative if fit.has_intervals and not is_only_network(fit.data) else None
    if second and _are_distant(fit, second):
        blocks += _point(second, "A second point is about as close")
        if second.checks:
            blocks.append(f"That point was checked too. {check_verdict(second)}")
    return blocks


def _are_distant(first: Findings, second: Findings) -> bool:
    ratios = first.cutoff / second.cutoff, first.threshold / second.threshold
    return any(max(ratio, 1 / ratio) >= _DISTANT for ratio in ratios)


def _parameters(fit: Findings) -> str:
    lines = [
        f"The network has N = {fit.data.nodes} nodes and L = {fit.data.links} links.",
        f"Searched: {ranges(*fit.searched)}",
    ]
    if len(fit.islands) > 1:
        lines.append(f"The values that fit form {len(fit.islands)} islands, with no fit between.")
    for index, island in enumerate(fit.islands, 1):
        which = ""
        if len(fit.islands) > 1:
            which = f" on island {index} ({island.share:.0%} of the weight)"
        intervals = ranges(island.cutoff_interval, island.threshold_interval)
        lines.append(f"90% intervals{which}: {intervals}")
    if beyond := _beyond_intervals(fit):
        lines.append(f"Some points outside the intervals match too, with {listed(beyond)}.")
    return "\n".join(lines)


def _beyond_intervals(fit: Findings) -> list[str]:
    """The extreme k* and F of the matching points, where they lie well outside the intervals."""
    found = []
    intervals = {
        "k*": [island.cutoff_interval for island in fit.islands],
        "F": [island.threshold_interval for island in fit.islands],
    }
    for (name, ends), span in zip(intervals.items(), fit.match_span or (), strict=False):
        if span[0] * _WELL_OUTSIDE < np.min(ends):
            found.append(f"{name} down to {number(span[0])}")
        if span[1] > _WELL_OUTSIDE * np.max(ends):
            found.append(f"{name} up to {number(span[1])}")
    return found


def _point(fit: Findings, title: str) -> list[Block]:
    verdict = "matched" if fit.matched else "unmatched"
    rows = [["", "data", "the model's mean ± its standard error"]]
    for key, digits in (("clustering", 3), ("modularity", 3), ("communities", 1)):
        data = getattr(fit.data, key)
        model, error = getattr(fit, key), getattr(fit, f"{key}_error")
        rows.append([key, f"{data:.{digits}f}", f"{model:.{digits}f} ± {error:.{digits}f}"])
    return [f"{title}: k* = {fit.cutoff:g}, F = {fit.threshold:g} ({verdict})", Table(rows, "<><")]


def _checks(fit: Findings) -> list[Block]:
    if not fit.checks:
        return []
    rows = [["", "data", "the model's range", ""]]
    for name, row in tested_rows(fit).items():
        span = f"{number(row['low'])} to {number(row['high'])}"
        remark = "" if row["verdict"] == "inside" else row["verdict"]
        rows.append([in_words(name), number(row["data"]), span, remark])
    runs = fit.checks["degrees"].runs
    networks = f"{runs} fitted networks" if runs else "fitted networks"
    return [f"The checks use {networks} with {_BRANCH_NAMES[fit.branch]}.", Table(rows, "<><<")]
