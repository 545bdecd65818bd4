"""What every plot script does: set up panels, draw series with errors, and save."""

from collections.abc import Callable
from string import ascii_lowercase
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY, MARKERS, styled
from acquaintance_pipeline.jobs.job import Job, whole_file

PAGE_WIDTH = 7.0  # inches
Panel = Any  # a matplotlib Axes


def saved(draw: Callable[[Job], Figure]) -> Callable[[Job], None]:
    """The `main` of a plot script: draw in the shared style, and save to each output."""

    def main(job: Job) -> None:
        with styled():
            figure = draw(job)
            if note := job.params["note"]:
                figure.supxlabel(note, x=0.995, ha="right", fontsize=6, color=GREY)
            for kind, output in job.outputs.items():
                metadata = {"CreationDate": None} if kind == "pdf" else None
                with whole_file(output) as path:
                    figure.savefig(path, format=kind, metadata=metadata)

    return main


def panels(
    columns: int, rows: int = 1, height: float = 2.8, width: float = PAGE_WIDTH
) -> tuple[Figure, list[Panel]]:
    """A figure and its panels, which are lettered if there are several."""
    figure = Figure(figsize=(width, height * rows))
    axes = list(figure.subplots(rows, columns, squeeze=False).flat)
    for letter, panel in zip(ascii_lowercase, axes if len(axes) > 1 else [], strict=False):
        panel.set_title(f"({letter})", loc="left", fontweight="bold")
    return figure, axes


def series(panel: Panel, table: pd.DataFrame, x: Any, y: str, index: int = 0, **style: Any) -> None:
    """Column `y` with its error bars, if it has any, against a column or given values."""
    defaults = {
        "color": COLOURS[index % len(COLOURS)],
        "marker": MARKERS[index % len(MARKERS)],
        "linestyle": "",
        "elinewidth": 0.6,
    }
    panel.errorbar(
        table[x] if isinstance(x, str) else x, table[y], table.get(f"{y}_error"), **defaults | style
    )


def plain_ticks(axis: Any, values: list[float]) -> None:
    """Plain numbers, on a logarithmic axis that spans less than a decade."""
    axis.set_ticks(values, [f"{value:g}" for value in values])
    axis.set_ticks([], minor=True)
