"""What a comparison says of the observed groups."""

import math
from collections.abc import Iterator

from acquaintance.comparing.explained import Share, shares
from acquaintance.comparing.verdict import Record
from acquaintance.comparing.wording import listed, quoted

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
_LARGE_CONTROL = 0.1  # from this share for shuffled labels on, the text warns
_CLEAR = 2  # standard errors by which a share must differ from 1 for the text to say so


def on_groups(explanation: Record) -> list[str]:
    """Two paragraphs: the shares, and how to read them."""
    clustering, _, modularity = shares(explanation)
    groups = explanation["groups"]
    name = f"the groups of {quoted(groups['name'])}" if groups["name"] else "the given groups"
    findings = [*_gaps(clustering, modularity, name), *_remainder(clustering)]
    return [" ".join(findings), " ".join([_count(groups), *_control(clustering, modularity)])]


def _gaps(clustering: Share, modularity: Share, name: str) -> Iterator[str]:
    keeping = f"Also keeping the number of links within and between {name}"
    yield (
        f"The degrees alone give a clustering of {clustering.degrees_only:.3f}, and the network "
        f"has {clustering.data:.3f}."
    )
    if _has_gap(clustering):
        closes = f"{keeping} gives {clustering.with_groups:.3f}, which closes"
        if _has_gap(modularity):
            yield (
                f"{closes} {_percent(clustering)} of that gap, and {_percent(modularity)} of the "
                "gap in modularity."
            )
            return
        yield f"{closes} {_percent(clustering)} of that gap."
    else:
        yield "That difference may be chance, so no share of it is given."
        if _has_gap(modularity):
            yield f"{keeping} closes {_percent(modularity)} of the gap in modularity."
            return
    yield "The gap in modularity may be chance, so no share of it is given."


def _remainder(clustering: Share) -> Iterator[str]:
    if not _has_gap(clustering) or clustering.data < clustering.degrees_only:
        return
    excess = clustering.share - 1
    if excess < -_CLEAR * clustering.share_error:
        yield (
            "Introductions can make the rest of the clustering, and so can a likeness that was "
            "not observed."
        )
    elif excess > _CLEAR * clustering.share_error:
        yield "Random links within those groups thus make more triangles than the network has."
    else:
        yield "Within that error, the groups leave none of the clustering to explain."


def _count(groups: Record) -> str:
    count, missing = groups["count"], groups["missing"]
    if not missing:
        return f"There are {count} groups."
    nodes = "the one node" if missing == 1 else f"the {missing} nodes"
    if " × " in (groups["name"] or ""):
        return (
            f"There are {count} groups. A missing value counts as one more value of its attribute, "
            f"which concerns {nodes.removeprefix('the ')}."
        )
    return f"There are {count} groups, and one of them holds {nodes} without a value."


def _control(*rows: Share) -> Iterator[str]:
    if not (controls := [row for row in rows if _has_gap(row)]):
        return
    highest = max(row.share_shuffled for row in controls)
    if highest < _LARGE_CONTROL:
        bound = math.floor(100 * max(highest, 0)) + 1
        gap = "either gap" if len(controls) > 1 else "the gap"
        yield f"With the labels shuffled, groups of these sizes close under {bound}% of {gap}."
        return
    closed = listed(
        f"{round(100 * row.share_shuffled)}% of the gap in {row.measure}" for row in controls
    )
    yield (
        f"Take care: even with the labels shuffled, groups of these sizes close {closed}. Small "
        "groups fix much of a network by themselves, so only a share above that comes from who is "
        "in which group."
    )


def _has_gap(row: Share) -> bool:
    return not math.isnan(row.share)


def _percent(row: Share) -> str:
    """The error is rounded up, so that it is never shown as 0."""
    return f"{round(100 * row.share)} ± {max(math.ceil(100 * row.share_error), 1)}%"
