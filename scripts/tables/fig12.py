"""One school and a soft-cutoff network, each as a graph of its communities, and their measures.

With raw data, both are drawn node by node instead.
"""

import numpy as np
import pandas as pd

from acquaintance.errors import ParameterError
from acquaintance.placement import place_discs
from drawing.layout import Drawing, drawing
from estimators.errors import columns, mean
from jobs.cached import ensembles
from jobs.job import Job
from jobs.stored import Record
from jobs.tables import read_table, write_tables


def community_drawing(panel: str, sizes: np.ndarray, links: np.ndarray) -> Drawing:
    """A community that no link joins to another gets no place."""
    joined = (links.sum(axis=1) > links.diagonal()) | (sizes == sizes.max())
    xy = np.full((len(sizes), 2), np.nan)
    xy[joined] = 1.3 * place_discs(sizes[joined], links[np.ix_(joined, joined)])
    nodes = {"panel": panel, "node": range(len(sizes)), "x": xy[:, 0], "y": xy[:, 1], "size": sizes}
    a, b = np.nonzero(np.triu(links))
    return pd.DataFrame(
        nodes | {"colour": np.argsort(np.argsort(-sizes, kind="stable"))}
    ), pd.DataFrame({"panel": panel, "a": a, "b": b, "links": links[a, b]})


def shipped_communities(job: Job, school: str) -> Drawing:
    pairs = read_table(job, "facebook_communities")
    pairs = pairs[pairs["school"] == school]
    if pairs.empty:
        raise ParameterError(
            f"fig12.school: the communities of {school} are not shipped; set facebook_dir"
        )
    sizes = pairs[pairs["a"] == pairs["b"]].sort_values("a")["size_a"].to_numpy()
    links = np.zeros((len(sizes), len(sizes)), int)
    links[pairs["a"], pairs["b"]] = links[pairs["b"], pairs["a"]] = pairs["links"]
    return community_drawing("communities", sizes, links)


def model_communities(record: Record) -> Drawing:
    labels = np.array(record["labels"])
    links = np.zeros((labels.max() + 1,) * 2, int)
    np.add.at(links, tuple(np.sort(labels[np.array(record["edges"])]).T), 1)
    return community_drawing("model communities", np.bincount(labels), np.maximum(links, links.T))


def main(job: Job) -> None:
    (model,), (ensemble,), raw = (ensembles(job, role) for role in ("model", "measures", "school"))
    schools = read_table(job, "fig13_schools" if raw else "facebook_schools")
    school, grown = schools.set_index("school").loc[job.params["school"]], model.records[0]
    if raw:
        drawings = drawing(raw[0].records[0], panel="school"), drawing(grown, panel="model")
    else:
        drawings = shipped_communities(job, job.params["school"]), model_communities(grown)

    keys = ("clustering", "modularity", "communities")
    head = {key: job.params[key] for key in ("school", "cutoff", "threshold")}
    head |= {"nodes": int(school["nodes"]), "links": int(school["links"])}
    data = {key: school.get(key, 0) for name in keys for key in (name, f"{name}_error")}
    average = {k: v for key in keys for k, v in columns(key, mean(ensemble.column(key))).items()}
    average["realizations"] = len(ensemble.records)
    drawn = {key: grown[key] for key in keys[:2]}
    measures = [
        head | {"network": name} | row
        for name, row in (("data", data), ("model mean", average), ("model drawn", drawn))
    ]
    nodes, links = map(pd.concat, zip(*drawings, strict=True))
    write_tables(job, nodes=nodes, links=links, measures=measures)
