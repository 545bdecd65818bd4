"""Draw the data over the range of each model's runs, with a small panel for each measure."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import SubFigure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from acquaintance.comparing.wording import in_words, shortened
from acquaintance.drawing.lettering import lettering
from acquaintance.plotting import COLOURS, GREY

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
Panel = Any
# Three darker colours of Paul Tol's muted scheme follow ours, so that nine models all differ.
_MODEL_COLOURS = [*COLOURS, "#332288", "#882255", "#999933"]
_LINE_STYLES = ["-", "--", ":"]
_LONGEST_TITLE, _TITLE_WIDTH = 34, 19  # in characters
_KEY_HEIGHT = 0.25  # inches
_MARKS: dict[str, dict[str, Any]] = {
    "predicted, in range": {"marker": "o", "markersize": 4},
    "predicted, missed": {"marker": "x", "markersize": 4.5},
    "tuned": {"marker": "s", "markersize": 4, "markerfacecolor": "white"},
    "given": {"marker": "D", "markersize": 3.2, "markerfacecolor": "white"},
}


class Range(NamedTuple):
    """One measure of the model in row `model`. A fit keeps neither the mean nor the runs."""

    model: int
    measure: str
    data: float
    low: float
    high: float
    role: str = "predicted"
    mean: float = math.nan
    runs: Sequence[float] = ()

    @property
    def mark(self) -> str:
        if self.role != "predicted":
            return self.role
        return "predicted, in range" if self.low <= self.data <= self.high else "predicted, missed"


def model_style(index: int) -> dict[str, Any]:
    lap, colour = divmod(index, len(_MODEL_COLOURS))
    return {"color": _MODEL_COLOURS[colour], "linestyle": _LINE_STYLES[lap % len(_LINE_STYLES)]}


def height_of(ranges: Sequence[Range], models: int, columns: int) -> float:
    """The inches that `draw_ranges` needs."""
    return _lines(ranges, columns) * max(0.65 + 0.15 * models, 1.0) + _KEY_HEIGHT


def draw_ranges(
    figure: SubFigure, ranges: Sequence[Range], labels: list[str], columns: int
) -> None:
    measures = _measures(ranges)
    titles = [shortened(in_words(name), _LONGEST_TITLE) for name in measures]
    texts, font = lettering([*labels, *(textwrap.fill(title, _TITLE_WIDTH) for title in titles)])
    labels, titles = texts[: len(labels)], texts[len(labels) :]
    panels = list(figure.subplots(_lines(ranges, columns), columns, squeeze=False).flat)
    for index, (name, title) in enumerate(zip(measures, titles, strict=True)):
        panel = panels[index]
        _measure(panel, [own for own in ranges if own.measure == name])
        panel.set_title(title, fontsize=7.5, **font)
        panel.set(ylim=(len(labels) - 0.4, -0.6), yticks=[])
        if index % columns == 0:
            panel.set_yticks(range(len(labels)), labels, fontsize=7.5, **font)
    for panel in panels[len(measures) :]:
        panel.set_axis_off()
    _key(figure, ranges)


def _measures(ranges: Sequence[Range]) -> list[str]:
    return list(dict.fromkeys(own.measure for own in ranges))


def _lines(ranges: Sequence[Range], columns: int) -> int:
    return math.ceil(len(_measures(ranges)) / columns)


def _measure(panel: Panel, ranges: list[Range]) -> None:
    drawn = [own for own in ranges if not math.isnan(own.data + own.low)]
    for own in drawn:
        colour = model_style(own.model)["color"]
        # Without its runs a range is a bar, whose square ends show even if it has no length.
        line = {"linewidth": 0.8} if len(own.runs) else {"linewidth": 4, "marker": "s"}
        panel.plot([own.low, own.high], [own.model] * 2, color=colour, **line)
        heights = own.model + np.linspace(-0.28, 0.28, len(own.runs))
        panel.plot(own.runs, heights, ".", color=colour, markersize=2, markeredgewidth=0, alpha=0.5)
        panel.plot(own.mean, own.model, color=colour, zorder=3, **_MARKS[own.mark])
    if drawn:
        panel.axvline(drawn[0].data, color="black", linewidth=0.8)
    else:
        panel.text(0.5, 0.5, "undefined", color=GREY, ha="center", transform=panel.transAxes)
    panel.xaxis.set_major_locator(MaxNLocator(3, steps=[1, 2, 5, 10]))
    panel.set_xmargin(0.12)
    panel.tick_params(axis="x", labelsize=7)
    panel.tick_params(axis="y", length=0)
    panel.spines["left"].set_visible(False)


def _key(figure: SubFigure, ranges: Sequence[Range]) -> None:
    handles = [Line2D([], [], color="black", linewidth=0.8, label="data")]
    if any(len(own.runs) for own in ranges):
        handles.append(Line2D([], [], color=GREY, lw=0.8, marker=".", label="runs and range"))
        for role, mark in _MARKS.items():
            handles.append(Line2D([], [], color=GREY, linestyle="", label=role, **mark))
    else:
        handles.append(Line2D([], [], linewidth=3, label="the model's range", **model_style(0)))
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))
