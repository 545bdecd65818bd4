"""What the soft-cutoff model reaches, and how it does on what was not fitted."""

import pandas as pd
from matplotlib.figure import Figure

from acquaintance.plotting import COLOURS, GREY
from drawing.figure import Panel, panels, saved, series
from jobs.job import Job
from jobs.tables import read_table

_UNFITTED = {
    "degree_spread": "s.d. / mean of the degrees",
    "assortativity": "degree assortativity",
    "communities": "number of communities",
}
_MODELS = ("soft cutoff", "power-law cluster", "rewired")


def reach(job: Job, panel: Panel) -> None:
    for index, (nodes, grid) in enumerate(read_table(job, "ext4_map").groupby("nodes")):
        for rank, (_, line) in enumerate(grid.groupby("cutoff")):
            label = None if rank else f"model, $N$ = {nodes}"
            panel.plot(
                line["clustering"],
                line["modularity"],
                color=COLOURS[index % len(COLOURS)],
                linewidth=0.5,
                label=label,
            )
    series(
        panel,
        read_table(job, "fig13_schools"),
        "clustering",
        "modularity",
        color="black",
        markersize=1.5,
        zorder=3,
        label="schools",
    )
    panel.set(xlabel="clustering $C$", ylabel="modularity $Q$", xlim=(0, 0.6), ylim=(0, 0.9))
    panel.legend(loc="upper left", fontsize=5.5)


def parameters(job: Job, panel: Panel) -> None:
    fits = read_table(job, "fig14_fits").query("matched")
    for index, (branch, rows) in enumerate(fits.groupby("branch")):
        series(
            panel,
            rows,
            "cutoff",
            "threshold",
            index,
            xerr=rows["cutoff_error"],
            elinewidth=0.3,
            markersize=2,
            label=f"{branch} $k^*$",
        )
    panel.set(xlabel="cutoff $k^*$", ylabel="threshold $F$", title="matched fits", ylim=(0, None))
    panel.legend(loc="lower right")


def against_data(panel: Panel, data: pd.Series, label: str) -> None:
    panel.axline(
        (data.mean(), data.mean()),
        (data.mean() + 1e-3, data.mean() + 1e-3),
        color=GREY,
        linestyle=":",
    )
    panel.set(xlabel="data", ylabel=label)


def by_degree(job: Job, left: Panel, right: Panel) -> None:
    """For the school of middling size, among those that have every model."""
    profiles = read_table(job, "ext4_profiles")
    sizes = (
        profiles[profiles["network"] == "power-law cluster"]
        .groupby("school")["nodes"]
        .sum()
        .sort_values()
    )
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
    left.legend(loc="lower left")


def draw(job: Job) -> Figure:
    figure, axes = panels(3, 3, height=2.3)
    reach(job, axes[0])
    parameters(job, axes[1])
    by_degree(job, axes[2], axes[3])
    models = dict(list(read_table(job, "ext4_models").set_index("school").groupby("network")))
    for panel, (key, label) in zip(axes[4:7], _UNFITTED.items(), strict=True):
        for index, name in enumerate(_MODELS):
            data = models["data"].loc[models[name].index, key]
            series(panel, models[name], data, key, index, markersize=2, elinewidth=0.3)
        against_data(panel, models["data"][key], label)
    held_out = read_table(job, "ext4_held_out")
    for panel, key in zip(axes[7:], ("clustering", "modularity"), strict=True):
        series(
            panel,
            held_out,
            f"data_{key}",
            f"trend_{key}",
            0,
            markersize=2,
            elinewidth=0.3,
            label="from the trends",
        )
        series(
            panel, held_out, f"data_{key}", f"mean_{key}", 3, markersize=2, label="the others' mean"
        )
        against_data(panel, held_out[f"data_{key}"], f"predicted {key}")
        panel.set_title("held-out schools")
    axes[7].margins(y=0.4)
    axes[7].legend(loc="upper left")
    return figure


main = saved(draw)
