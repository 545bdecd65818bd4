"""Figure 9: the reaction channels without transitive linking."""

import numpy as np
from matplotlib.figure import Figure

from acquaintance_pipeline.drawing.figure import Panel, panels, saved
from acquaintance_pipeline.drawing.schematic import arrow, finish, links, nodes
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job


def pair(panel: Panel, x: float, y: float, degrees: tuple[int, int], linked: bool) -> None:
    """The acting node and its target, each with a stub for every earlier link."""
    ends = [(x, y), (x + 1, y)]
    for (centre, _), degree, side in zip(ends, degrees, (-1, 1), strict=True):
        angles = np.linspace(-0.7, 0.7, degree) if degree > 1 else np.zeros(degree)
        links(
            panel,
            [
                ((centre, y), (centre + side * 0.55 * np.cos(a), y + 0.55 * np.sin(a)))
                for a in angles
            ],
        )
    links(panel, [(ends[0], ends[1])] * linked, new=True)
    nodes(panel, ends[:1], "black")
    nodes(panel, ends[1:])


def draw(job: Job) -> Figure:
    figure, axes = panels(2, height=2.2)
    for degree, panel in enumerate(axes):
        for row, (target, label) in enumerate(((0, "0"), (1, "1"), (3, "k"))):
            pair(panel, 0, -1.3 * row, (degree, target), linked=False)
            arrow(panel, 2, -1.3 * row, f"$n_{degree} n_{label}$")
            pair(panel, 4, -1.3 * row, (degree, target), linked=True)
        panel.set_title(f"a node of degree {degree}")
        finish(panel)
        panel.set(xlim=(-0.9, 5.9), ylim=(-3.2, 0.8))
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
