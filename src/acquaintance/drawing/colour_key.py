"""Colour nodes by a user's values, and add the legend or the colour bar that explains them."""

from collections import Counter
from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.lines import Line2D

from acquaintance.drawing.colours import palette
from acquaintance.drawing.lettering import lettering
from acquaintance.drawing.node_values import for_each_node, is_missing
from acquaintance.errors import ParameterError
from acquaintance.network import Network

_MOST_CATEGORIES = 18  # the rarer ones share one colour
_NO_VALUE, _RARE = (0.8, 0.8, 0.8), (0.45, 0.45, 0.45)


class Colouring(NamedTuple):
    """Each node's red, green and blue, and what the colours stand for."""

    colours: np.ndarray
    legend: list[tuple[Any, Any]]  # each entry's label and colour
    scale: ScalarMappable | None = None
    title: str = ""

    def explain(self, axes: Axes) -> None:
        (title,), title_font = lettering([self.title])
        if self.scale:
            axes.figure.colorbar(self.scale, ax=axes, shrink=0.6).set_label(title, **title_font)
        if self.legend:
            labels, font = lettering(label for label, _ in self.legend)
            dots = [Line2D([], [], color=colour, marker="o", ls="") for _, colour in self.legend]
            anchor = (0.5, 0) if self.scale else (1, 0.5)
            # The labels are set afterwards, as Matplotlib hides one that starts with "_".
            legend = axes.legend(
                dots,
                ["."] * len(dots),
                loc="upper center" if self.scale else "center left",
                bbox_to_anchor=anchor,
                frameon=False,
            )
            for text, label in zip(legend.get_texts(), labels, strict=True):
                text.set(text=label, **font)
            if not self.scale:
                legend.set_title(title)
                legend.get_title().set(**title_font)


def _is_quantity(counts: Counter[Any]) -> bool:
    """Whether numbers suit a colour scale. Class years do not, with their strays and their 0."""
    if any(value % 1 for value in counts):
        return True
    years = all(value == 0 or 1900 <= value <= 2100 for value in counts)
    common = sum(count for _, count in counts.most_common(_MOST_CATEGORIES))
    return common < (0.95 if years else 1) * counts.total()


def colouring(color: Any, network: Network) -> Colouring:
    """The colours for the name of an attribute, or for a value for each node."""
    key = _colouring(for_each_node("color", color, network))
    return key._replace(title=color) if isinstance(color, str) else key


def _colouring(values: list[Any]) -> Colouring:
    """Numbers get a colour scale. A few whole numbers, such as years, count as categories."""
    known = np.array([not is_missing(value) for value in values])
    try:
        counts = Counter(value for value, present in zip(values, known, strict=True) if present)
    except TypeError as error:
        raise ParameterError(f"color must hold numbers or categories: {error}") from None
    numeric = all(isinstance(value, Real) for value in counts)
    if numeric and not np.isfinite(np.array(list(counts), float)).all():
        raise ParameterError("color holds an infinite number")
    missing = [] if known.all() else [("no value", _NO_VALUE)]
    if numeric and _is_quantity(counts):
        scale = ScalarMappable(Normalize(min(counts), max(counts)), "viridis")
        numbers = np.array(np.where(known, np.array(values, object), 0), float)
        colours = np.where(known[:, None], scale.to_rgba(numbers)[:, :3], _NO_VALUE)
        return Colouring(colours, missing, scale)

    common = [value for value, _ in counts.most_common(_MOST_CATEGORIES)]
    colour_of = dict(zip(common, palette(), strict=False))
    colours = np.full((len(values), 3), _NO_VALUE)
    for node in np.flatnonzero(known):
        colours[node] = colour_of.get(values[node], _RARE)
    legend = [
        (
            int(value) if isinstance(value, float | np.floating) and numeric else value,
            colour_of[value],
        )
        for value in sorted(common, key=float if numeric else str)
    ]
    rare = [(f"{len(counts) - len(common)} others", _RARE)] * (len(counts) > len(common))
    return Colouring(colours, [*legend, *rare, *missing])
