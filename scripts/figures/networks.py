"""The user's networks and their best fits, in the plane of C and Q."""

from matplotlib.figure import Figure

from acquaintance.drawing.lettering import lettering
from acquaintance.plotting import COLOURS
from acquaintance_pipeline.drawing.figure import panels, saved
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table


def draw(job: Job) -> Figure:
    figure, (panel,) = panels(1, height=3.4, width=6)
    fits = read_table(job, "networks")
    handles, labels = [], []
    for index, (_, fit) in enumerate(fits[fits["best"]].iterrows()):
        colour = COLOURS[index % len(COLOURS)]
        path = fit[["data_clustering", "clustering"]], fit[["data_modularity", "modularity"]]
        handles += panel.plot(*path, "-o", color=colour, markevery=[0], markersize=5)
        panel.errorbar(
            *fit[["clustering", "modularity", "modularity_error", "clustering_error"]],
            "s",
            color=colour,
            fillstyle="none",
        )
        verdict = "matched" if fit["matched"] else "unmatched"
        verdict += {True: ", consistent", False: ", inconsistent"}.get(fit.get("consistent"), "")
        labels.append(
            f"{index + 1}. {fit['file'][:40]}\n"
            f"k* = {fit['cutoff']:g}, F = {fit['threshold']:g}, {verdict}"
        )
    labels, font = lettering(labels)
    for text in figure.legend(handles, labels, loc="outside right upper").get_texts():
        text.set(**font)
    panel.set(
        xlabel="clustering $C$",
        ylabel="modularity $Q$",
        title="circles: data; squares: the fitted model",
    )
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
