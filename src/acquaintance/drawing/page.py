"""The figure that a result's `plot` returns, and how a command saves it."""

from pathlib import Path
from typing import IO, Any

from matplotlib import pyplot, rc_context, rcParams
from matplotlib.figure import Figure

from acquaintance.plotting import styled

_FILE_SETTINGS = ("pdf.", "ps.", "svg.", "pgf.", "savefig.")


def new_page(width: float, height: float) -> Figure:
    """A pyplot figure of this size in inches. Fill it inside `styled()`, but make it outside.

    pyplot's first figure sets up a notebook's display, which leaving `styled()` would undo.
    """
    return pyplot.figure(
        figsize=(width, height), layout="constrained", facecolor="white", FigureClass=_Page
    )


def write_page(figure: Figure, file: IO[bytes], path: Path) -> None:
    """Write the format that `path` names into `file`, and close the figure."""
    try:
        with styled():
            figure.savefig(file, format=path.suffix[1:].lower(), dpi=200)
    finally:
        pyplot.close(figure)


class _Page(Figure):
    def draw(self, renderer: Any) -> None:
        """Matplotlib makes ticks only when it draws, and they should have our style too.

        The settings of the file stay the caller's. Matplotlib reads `pdf.fonttype` here, and again
        when it embeds the fonts afterwards, and the PDF is corrupt if the two differ.
        """
        callers: Any = {key: rcParams[key] for key in rcParams if key.startswith(_FILE_SETTINGS)}
        with styled(), rc_context(callers):
            super().draw(renderer)

    def _repr_html_(self) -> None:
        """A notebook is showing the figure as a cell's value, so pyplot need not show it again."""
        if "inline" in pyplot.get_backend():
            pyplot.close(self)
