"""Figure 10: a monomer and a dimer join a clique at R = inf."""

from itertools import combinations, product

from matplotlib.figure import Figure

from acquaintance_pipeline.drawing.figure import panels, saved
from acquaintance_pipeline.drawing.schematic import arrow, finish, links, nodes
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job


def draw(job: Job) -> Figure:
    figure, axes = panels(2, height=1.4)
    for panel, heights, name in zip(
        axes, ([0.0], [-0.45, 0.45]), ("monomer", "dimer"), strict=True
    ):
        for x, joined in ((0.0, False), (4.4, True)):
            joining = [(x, y) for y in heights]
            clique = [(x + 1.0, 0.8), (x + 1.0, -0.8), (x + 2.1, 0.55), (x + 2.1, -0.55)]
            links(panel, [*combinations(joining, 2), *combinations(clique, 2)])
            links(panel, product(joining, clique) if joined else [], new=True)
            nodes(panel, joining, "black")
            nodes(panel, clique)
        arrow(panel, 2.75, 0)
        panel.set_title(rf"a {name}: $k \to k + {len(heights)}$")
        finish(panel)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
