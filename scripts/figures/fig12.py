"""Figure 12: a Facebook network beside the soft-cutoff model."""

from typing import Any

from matplotlib.figure import Figure

from acquaintance_pipeline.drawing.figure import panels, saved
from acquaintance_pipeline.drawing.layout import drawing, stand_in
from acquaintance_pipeline.drawing.networks import footnote, network
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table

_MEASURES = {"C": "clustering", "Q": "modularity"}


def measures_text(row: Any) -> str:
    return ", ".join(f"${symbol}$ = {row[key]:.3f}" for symbol, key in _MEASURES.items())


def draw(job: Job) -> Figure:
    figure, axes = panels(2, height=4.35)
    nodes, links = read_table(job, "fig12_nodes"), read_table(job, "fig12_links")
    measures = read_table(job, "fig12_measures").set_index("network")
    data, drawn, mean = (measures.loc[name] for name in ("data", "model drawn", "model mean"))
    average = ", ".join(
        f"${symbol}$ = {mean[key]:.3f} ± {mean[f'{key}_error']:.3f}"
        for symbol, key in _MEASURES.items()
    )
    titles = data["school"], f"model, $k^*$ = {data['cutoff']:g}, $F$ = {data['threshold']:g}"
    if "past_cliff" in measures:
        titles = titles[0], f"{titles[1]}, past the cliff"
    size = f"$N$ = {data['nodes']:,}, $L$ = {data['links']:,}"
    footnotes = (
        f"the real network: {measures_text(data)}\n{size}",
        f"this run: {measures_text(drawn)}\nmean of all runs: {average}",
    )
    drawings = nodes.groupby("panel", sort=False)
    for panel, (name, own), title, text in zip(axes, drawings, titles, footnotes, strict=True):
        own_links = links[links["panel"] == name]
        if "communities" in str(name):  # up to version 0.2.0, a row was a whole community
            own, own_links = drawing(*stand_in(own["size"], own_links, seed=0))
        network(panel, own, own_links, data["links"])
        panel.set_title(title if name in ("school", "model") else f"{title}, with random link ends")
        footnote(panel, text)
    return figure


if __name__ == "__main__":
    run_job(saved(draw))
