"""The figure of a comparison: the data over each model's runs, by measure and by distribution."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullFormatter

from acquaintance.comparing.ranges import Range, draw_ranges, height_of, model_style
from acquaintance.comparing.verdict import FAILED, MISSED, Record, rows_of
from acquaintance.comparing.wording import one_line, shortened
from acquaintance.drawing.lettering import lettering
from acquaintance.drawing.page import new_page
from acquaintance.measures.survey import BINS
from acquaintance.monte_carlo import run_range
from acquaintance.plotting import styled

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
Panel = Any
_WIDTH, _COLUMNS, _CURVES_HEIGHT = 7.0, 5, 2.4  # the lengths are in inches
_LONGEST_LABEL, _LONGEST_TITLE, _LEGEND_WIDTH = 24, 80, 110  # in characters
_CURVES = {
    "nodes": ("degree $k$", r"share of nodes with $\geq k$"),
    "clustering": ("degree $k$", "mean clustering"),
    "links": ("mutual friends $m$", r"share of links with $\geq m$"),
}


def plot(records: Mapping[str, Record], verdicts: Mapping[str, str], title: str) -> Figure:
    ranges = [
        Range(index, name, data, low, high, role, mean, record["runs"][name])
        for index, record in enumerate(records.values())
        for name, role, data, mean, low, high, _ in rows_of(record)
    ]
    names = [shortened(one_line(label), _LONGEST_LABEL) for label in records]
    # A mark keeps the rows' labels short, and the legend spells it out.
    failures = [verdicts[label] if verdicts[label] in (FAILED, MISSED) else "" for label in records]
    marked = [f"{name}*" if own else name for name, own in zip(names, failures, strict=True)]
    spelt = [f"{name} ({own})" if own else name for name, own in zip(marked, failures, strict=True)]
    (heading, *spelt), font = lettering([shortened(one_line(title), _LONGEST_TITLE), *spelt])
    heights = [height_of(ranges, len(records), _COLUMNS), _CURVES_HEIGHT]

    figure = new_page(_WIDTH, sum(heights))
    with styled():
        if heading:
            figure.suptitle(heading, fontsize=9, **font)
        halves = figure.add_gridspec(2, height_ratios=heights)
        upper, lower = figure.add_subfigure(halves[0]), figure.add_subfigure(halves[1])
        draw_ranges(upper, ranges, marked, _COLUMNS)
        for panel, kind in zip(lower.subplots(1, len(_CURVES)), _CURVES, strict=True):
            _distribution(panel, kind, records)
        handles = [Line2D([], [], linewidth=2, **model_style(index)) for index in range(len(spelt))]
        fits_one_line = sum(len(label) + 6 for label in spelt) < _LEGEND_WIDTH
        columns = len(spelt) if fits_one_line else 3
        legend = lower.legend(handles, spelt, loc="outside lower center", ncols=columns)
        for text in legend.get_texts():
            text.set(**font)
    return figure


def _distribution(panel: Panel, kind: str, records: Mapping[str, Record]) -> None:
    """Each model's mean and range, in the bins that at least half of its runs fill."""
    for index, record in enumerate(records.values()):
        runs = pd.DataFrame(_curve(kind, run) for run in record["distributions"])
        runs = runs.dropna(axis=1, thresh=len(runs) / 2).sort_index(axis=1)
        if not runs.empty:
            runs = runs if kind == "clustering" else runs.fillna(0)
            low, high = np.transpose([run_range(runs[column]) for column in runs])
            style = model_style(index)
            panel.fill_between(runs.columns, low, high, color=style["color"], alpha=0.2, lw=0)
            panel.plot(runs.mean(), **style)
    data = _curve(kind, next(iter(records.values()))["data_distributions"])
    panel.plot(data, "ko", markersize=2.5, label="data")
    panel.set_xlabel(_CURVES[kind][0], fontsize=8)
    panel.set_ylabel(_CURVES[kind][1], fontsize=8)
    if len(data):
        panel.set(xscale="log", yscale="linear" if kind == "clustering" else "log")
        if data.index.max() < 100:  # powers of ten alone would leave one or two ticks
            panel.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        panel.xaxis.set(major_formatter="{x:g}", minor_formatter=NullFormatter())
    if kind == "nodes":
        panel.legend(loc="lower left")


def _curve(kind: str, distributions: Mapping[str, list[float]]) -> pd.Series:
    """The values at the lowest count of each bin, where logarithmic axes can show them."""
    values = pd.Series(distributions[kind], BINS[: len(distributions[kind])], float)
    if kind == "clustering":
        return values[(np.array(distributions["nodes"]) > 0) & (values.index > 1)]
    tail = values.iloc[::-1].cumsum().iloc[::-1] / max(values.sum(), 1)
    return tail[tail.index > 0]
