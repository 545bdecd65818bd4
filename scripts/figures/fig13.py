"""Figure 13: the Facebook networks' measures against their size."""

from matplotlib.figure import Figure

from acquaintance_pipeline.drawing.figure import panels, saved, series
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, axes = panels(3, height=2.5)
    schools = read_table(job, "fig13_schools")
    labels = {
        "clustering": "clustering $C$",
        "modularity": "modularity $Q$",
        "communities": "number of communities",
    }
    for panel, (key, label) in zip(axes, labels.items(), strict=True):
        series(panel, schools, "nodes", key, markersize=2.5, label="whole network")
        panel.set(xlabel="$N$", ylabel=label, xscale="log")
    in_largest = "largest_cluster_communities"
    if in_largest in schools and schools[in_largest].notna().any():  # older aggregates lack it
        series(axes[2], schools, "nodes", in_largest, 1, markersize=2.2, label="largest cluster")
        axes[2].legend(loc="upper left", borderaxespad=0.1, handletextpad=0)
    axes[2].set_ylim(bottom=0)
    axes[1].set_title(f"{len(schools)} schools")
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
