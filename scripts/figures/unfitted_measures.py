"""What the soft-cutoff model reaches, and how it does on what was not fitted."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import GREY
from acquaintance_pipeline.drawing.figure import Panel, panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_UNFITTED = {
    "degree_spread": "s.d. / mean of the degrees",
    "assortativity": "degree assortativity",
    "communities": "number of communities",
}
_MODELS = ("large k*", "small k*", "power-law cluster", "rewired")


def reach(job: Job, panel: Panel) -> None:
    """The band that all maps fill, as the least and most Q at each C."""
    grid = read_table(job, "ext4_map")
    steps = np.linspace(0, 0.6, 61)
    lines = (line for _, line in grid.sort_values("clustering").groupby(["school", "cutoff"]))
    curves = pd.DataFrame(
        np.interp(steps, line["clustering"], line["modularity"], np.nan, np.nan) for line in lines
    )
    panel.fill_between(
        steps, curves.min(), curves.max(), color="#CFE3F0", label="grid of $k^*$ and $F$"
    )
    schools = read_table(job, "fig13_schools")
    series(
        panel, schools, "clustering", "modularity", color="black", markersize=1.8, label="schools"
    )
    panel.set(xlabel="clustering $C$", ylabel="modularity $Q$", xlim=(0.1, 0.45), ylim=(0.15, 0.75))
    panel.legend(loc="upper left")


def parameters(job: Job, panel: Panel) -> None:
    fits = read_table(job, "fig14_fits").query("matched")
    for index, branch in enumerate(("large", "small")):
        rows = fits[fits["branch"] == branch]
        series(
            panel,
            rows,
            "cutoff",
            "threshold",
            index,
            xerr=rows["cutoff_error"],
            elinewidth=0.3,
            markersize=2,
        )
    panel.set(xlabel="cutoff $k^*$", ylabel="threshold $F$", title="matched fits", ylim=(0, None))


def against_data(panel: Panel, data: pd.Series, label: str) -> None:
    panel.axline(
        (data.mean(), data.mean()),
        (data.mean() + 1e-3, data.mean() + 1e-3),
        color=GREY,
        linestyle=":",
    )
    panel.set(xlabel="data", ylabel=label)


def by_degree(job: Job, left: Panel, right: Panel) -> None:
    """For the school of middling size, among those with the most models. Only matches have one."""
    profiles = read_table(job, "ext4_profiles")
    models = profiles.groupby("school")["network"].nunique()
    sizes = profiles.query("network == 'data'").groupby("school")["nodes"].sum()
    sizes = sizes[models == models.max()].sort_values()
    school = sizes.index[len(sizes) // 2]
    for index, name in enumerate((*_MODELS, "data")):
        rows = profiles[
            (profiles["school"] == school)
            & (profiles["network"] == name)
            & (profiles["lowest_degree"] > 0)
        ]
        rows = rows.assign(tail=rows["nodes"][::-1].cumsum() / sizes[school])
        style = {"linestyle": "-", "markersize": 2, "label": name} | (
            {"color": "black"} if name == "data" else {}
        )
        series(left, rows, "lowest_degree", "tail", index, **style)
        series(
            right, rows[rows["lowest_degree"] > 1], "lowest_degree", "clustering", index, **style
        )
    left.set(
        xlabel="degree $k$",
        ylabel=r"share with degree $\geq k$",
        xscale="log",
        yscale="log",
        title=school,
    )
    right.set(xlabel="degree $k$", ylabel="clustering $C(k)$", xscale="log", title=school)


def draw(job: Job) -> Figure:
    figure, axes = panels(3, 3, height=2.3)
    reach(job, axes[0])
    parameters(job, axes[1])
    by_degree(job, axes[2], axes[3])
    models = dict(list(read_table(job, "ext4_models").set_index("school").groupby("network")))
    for panel, (key, label) in zip(axes[4:7], _UNFITTED.items(), strict=True):
        for index, name in enumerate(_MODELS):
            if name in models:
                data = models["data"].loc[models[name].index, key]
                series(panel, models[name], data, key, index, markersize=2, elinewidth=0.3)
        against_data(panel, models["data"][key], label)
    held_out = read_table(job, "ext4_held_out").query("branch == 'large' and predictors != 'size'")
    for panel, key in zip(axes[7:], ("clustering", "modularity"), strict=True):
        if len(held_out):
            series(panel, held_out, f"data_{key}", f"trend_{key}", markersize=2, elinewidth=0.3)
            against_data(panel, held_out[f"data_{key}"], f"predicted {key}")
        panel.set_title("held-out schools")
    figure.legend(*axes[2].get_legend_handles_labels(), loc="outside upper center", ncols=5)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
