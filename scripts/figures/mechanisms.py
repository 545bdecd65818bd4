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
    "geometric+degree": COLOURS[4],
    "soft-cutoff": COLOURS[2],
    "blocks": GREY,
    "rewired": GREY,
    "constant": GREY,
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
    models = [model for model in _MODELS if model in summary.index]
    for place, model in enumerate(models):
        own, total = schools[schools["model"] == model], summary.loc[model]
        heights = place + np.linspace(-0.3, 0.3, len(own) + 2)[1:-1]
        colour = _MODELS[model]
        panel.plot(own["bias"], heights, ".", color=colour, markersize=2.5, markeredgewidth=0)
        miss = f"{total['miss']:.3f}" if total["schools"] else "none"
        text = miss if total["role"] == "predicted" else f"({miss})"
        panel.text(1.02, place, text, transform=panel.get_yaxis_transform(), va="center", size=6)
    panel.set_ylim(len(models) - 0.5, -0.5)
    panel.set_yticks(range(len(models)), models)
    panel.tick_params(labelleft=panel.get_subplotspec().is_first_col(), left=False, labelsize=7)
    panel.set_xlabel(
        "ln(model / school)" if summary["relative"].any() else "model $-$ school", size=7
    )


def shown_schools(schools: pd.DataFrame) -> tuple[str, pd.DataFrame]:
    """The schools that shaped no model and that every model was run on, or else the next best."""
    others = schools[~schools["development"]]
    small = others.loc[others["model"] == "geometric+degree", "school"]
    if len(small):
        return "small others", others[others["school"].isin(small)]
    return ("others", others) if len(others) else ("development", schools)


def draw(job: Job) -> Figure:
    group, schools = shown_schools(read_table(job, "mechanisms_schools").sort_values("nodes"))
    summary = read_table(job, "mechanisms_summary")
    summary = summary[summary["group"] == group]

    figure, axes = panels(4, 3, height=1.85)
    for panel, (measure, title) in zip(axes, _MEASURES.items(), strict=True):
        rows = summary[summary["measure"] == measure].set_index("model")
        strips(panel, schools[schools["measure"] == measure], rows)
        panel.set_title(f"{panel.get_title('left')} {title}", loc="left", size=8)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
