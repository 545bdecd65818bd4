"""Which reading of the linking rule gives the paper's results."""

import re

from matplotlib.figure import Figure

from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

# The paper's values, for reference only.
_PAPER_TRANSITION, _PAPER_CLUSTERING, _PAPER_MODULARITY = (0.2, 0.3), 0.32, 0.45


def reading_label(name: str) -> str:
    """A reading such as `m+1 over d+0` becomes a formula, and a criterion keeps its name."""
    formula = re.sub(r"(.+) over (.+)", r"$(\1)/(\2) \\geq F$", name)
    return re.sub(r"\((\w)\+0\)", r"\1", formula)


def draw(job: Job) -> Figure:
    figure, (left, right, shape) = panels(3)
    degrees, measures = read_table(job, "ext1_degree"), read_table(job, "ext1_measures")
    shapes = read_table(job, "ext1_shape")
    smallest = degrees.groupby("criterion")["n"].transform("min")
    degrees = degrees[degrees["n"] == smallest]
    left.axvspan(*_PAPER_TRANSITION, color="#EEEEEE", label="paper: range of $F_c$")
    for index, (criterion, rows) in enumerate(degrees.groupby("criterion", sort=False)):
        label = f"{reading_label(str(criterion))}, $N$ = {rows['n'].iloc[0]}"
        series(left, rows, "threshold", "degree_share", index, linestyle="-", label=label)
        point = measures[measures["criterion"] == criterion]
        series(
            right,
            point,
            "clustering",
            "modularity",
            index,
            xerr=point["clustering_error"],
            markersize=6,
            fillstyle="none",
        )
        rows = shapes[shapes["criterion"] == criterion]
        series(shape, rows, "threshold", "modules", index, linestyle="-", fillstyle="none")
    right.plot(_PAPER_CLUSTERING, _PAPER_MODULARITY, "k*", markersize=7)
    right.text(_PAPER_CLUSTERING - 0.02, _PAPER_MODULARITY, "paper", ha="right", va="center")
    left.set(xlabel="threshold $F$", ylabel=r"$\langle k\rangle / N$", ylim=(0, 1))
    left.locator_params(axis="x", nbins=5)
    right.set(xlabel="clustering $C$", ylabel="modularity $Q$", xlim=(0, 0.4), ylim=(0, 0.6))
    right.set_title(
        f"$k^*$ = {measures['cutoff'].iloc[0]:g}, $F$ = {measures['threshold'].iloc[0]:g}"
    )
    shape.set(xlabel="threshold $F$", ylabel="communities", ylim=(0, None))
    shape.locator_params(axis="y", integer=True)
    shape.set_title(f"$N$ = {shapes['n'].iloc[0]}")
    band, *curves = left.get_legend_handles_labels()[0]
    figure.legend(handles=[*curves, band], loc="outside upper center", ncols=4)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
