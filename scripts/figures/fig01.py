"""Figure 1: an agent introduces two of its five friends."""

from matplotlib.figure import Figure
from matplotlib.patches import Ellipse

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import panels, saved
from acquaintance_pipeline.drawing.schematic import finish, links, nodes
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job


def draw(job: Job) -> Figure:
    figure, (panel,) = panels(1, height=2.7, width=4.6)
    agent, alpha, beta = (0.0, 0.0), (-2.0, 1.6), (2.0, 1.6)
    other_friends = [(-1.3, -0.9), (0.0, -1.35), (1.3, -0.9)]
    mutual = [(0.0, 2.6), (0.0, 0.85)]
    only_alpha, only_beta = [(-3.4, 2.4), (-3.4, 0.8)], [(3.2, 2.7), (3.6, 1.6), (3.2, 0.5)]
    panel.add_patch(Ellipse((0, 1.3), 1.0, 3.5, facecolor="#EEEEEE", edgecolor=GREY))
    links(panel, [(agent, friend) for friend in (alpha, beta, *other_friends)])
    links(
        panel, [(alpha, c) for c in mutual + only_alpha] + [(beta, c) for c in mutual + only_beta]
    )
    links(panel, [(alpha, beta)], new=True)
    nodes(panel, [agent], "black", 11)
    nodes(panel, [alpha, beta], COLOURS[5], 11)
    nodes(panel, other_friends, size=11)
    nodes(panel, mutual + only_alpha + only_beta, size=11, outline="--")
    for text, x, y in (("$i$", 0.75, -0.08), (r"$\alpha$", -2, 1.05), (r"$\beta$", 2, 1.05)):
        panel.text(x, y, text, ha="center", va="center", fontsize=11)
    panel.text(0, 3.2, r"mutual friends, $m_{\alpha\beta} = 3$", ha="center")
    panel.text(-2.7, -0.2, r"$k_\alpha = 5$", ha="center")
    panel.text(2.7, -0.2, r"$k_\beta = 6$", ha="center")
    finish(panel)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
