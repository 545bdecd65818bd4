"""Nodes, links and arrows for the schematic figures."""

from collections.abc import Iterable

from acquaintance.plotting import COLOURS
from acquaintance_pipeline.drawing.figure import Panel

Point = tuple[float, float]


def nodes(
    panel: Panel, points: Iterable[Point], fill: str = "white", size: float = 8, outline: str = "-"
) -> None:
    for x, y in points:
        panel.scatter(
            x,
            y,
            s=size**2,
            c=fill,
            edgecolors="black",
            linewidths=0.9,
            linestyle=outline,
            zorder=3,
            clip_on=False,
        )


def links(panel: Panel, pairs: Iterable[tuple[Point, Point]], new: bool = False) -> None:
    for (x0, y0), (x1, y1) in pairs:
        panel.plot(
            [x0, x1], [y0, y1], color=COLOURS[1] if new else "black", linewidth=2.2 if new else 0.8
        )


def arrow(panel: Panel, x: float, y: float, label: str = "") -> None:
    """A reaction arrow of length 1 from (x, y)."""
    panel.annotate("", (x + 1, y), (x, y), arrowprops={"arrowstyle": "-|>", "color": "black"})
    panel.text(x + 0.5, y + 0.18, label, ha="center", va="bottom")


def finish(panel: Panel) -> None:
    panel.set_aspect("equal")
    panel.margins(0.08)
    panel.set_axis_off()
