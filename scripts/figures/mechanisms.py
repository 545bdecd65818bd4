"""Each model's misses, measure by measure, in the schools that shaped none of the models."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from acquaintance_pipeline.drawing.figure import Panel, panels, saved
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_MODELS = {
    "degree-corrected": COLOURS[0],
    "geometric": COLOURS[1],
    "soft-cutoff": COLOURS[2],
    "blocks": GREY,
    "rewired": GREY,
}
_MEASURES = {
    "clustering": "clustering $C$",
    "modularity": "modularity $Q$",
    "transitivity": "transitivity",
    "assortativity": "assortativity",
    "clustering_low_degree": "$C$, low degrees",
    "clustering_mid_degree": "$C$, middle degrees",
    "clustering_high_degree": "$C$, high degrees",
    "effective_communities": "communities",
    "mutual_friends_median": "mutual friends, 50%",
    "mutual_friends_90": "mutual friends, 90%",
    "deepest_core": "deepest core",
    "path_length": "path length",
}


def strips(panel: Panel, schools: pd.DataFrame, summary: pd.DataFrame) -> None:
    """A strip of schools for each model, in order of size, and the mean miss beside it."""
    panel.axvline(0, color="black", linewidth=0.6)
    for place, (model, colour) in enumerate(_MODELS.items()):
        own, total = schools[schools["model"] == model], summary.loc[model]
        heights = place + np.linspace(-0.3, 0.3, len(own) + 2)[1:-1]
        panel.plot(own["bias"], heights, ".", color=colour, markersize=2.5, markeredgewidth=0)
        miss = f"{total['miss']:.3f}" if total["schools"] else "none"
        text = miss if total["role"] == "predicted" else f"({miss})"
        panel.text(1.02, place, text, transform=panel.get_yaxis_transform(), va="center", size=6)
    panel.set_ylim(len(_MODELS) - 0.5, -0.5)
    panel.set_yticks(range(len(_MODELS)), list(_MODELS))
    panel.tick_params(labelleft=panel.get_subplotspec().is_first_col(), left=False, labelsize=7)
    panel.set_xlabel(
        "ln(model / school)" if summary["relative"].any() else "model $-$ school", size=7
    )


def draw(job: Job) -> Figure:
    """A run that has only development schools shows those."""
    schools, summary = (read_table(job, f"mechanisms_{name}") for name in ("schools", "summary"))
    development = schools["development"].all()
    schools = schools[schools["development"] == development].sort_values("nodes")
    summary = summary[summary["group"] == ("development" if development else "others")]

    figure, axes = panels(4, 3, height=1.55)
    for panel, (measure, title) in zip(axes, _MEASURES.items(), strict=True):
        rows = summary[summary["measure"] == measure].set_index("model")
        strips(panel, schools[schools["measure"] == measure], rows)
        panel.set_title(f"{panel.get_title('left')} {title}", loc="left", size=8)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
