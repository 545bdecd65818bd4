"""One school and a soft-cutoff network, laid out and measured.

Without raw data, the school's nodes are its communities, with their sizes and link counts.
"""

import numpy as np
import pandas as pd

from acquaintance.errors import ParameterError
from acquaintance.placement import place_discs
from drawing.layout import Drawing, drawing
from estimators.errors import columns, mean
from jobs.cached import ensembles
from jobs.job import Job
from jobs.tables import read_table, write_tables


def community_drawing(job: Job, school: str) -> Drawing:
    pairs = read_table(job, "facebook_communities")
    pairs = pairs[pairs["school"] == school]
    if pairs.empty:
        raise ParameterError(
            f"fig12.school: the communities of {school} are not shipped; set facebook_dir"
        )
    sizes = pairs[pairs["a"] == pairs["b"]].sort_values("a")["size_a"].to_numpy()
    links = np.zeros((len(sizes), len(sizes)))
    links[pairs["a"], pairs["b"]] = links[pairs["b"], pairs["a"]] = pairs["links"]
    x, y = 1.3 * place_discs(sizes, links).T
    nodes = {"panel": "communities", "node": range(len(sizes)), "x": x, "y": y, "size": sizes}
    return pd.DataFrame(nodes | {"colour": range(len(sizes))}), pairs[["a", "b", "links"]].assign(
        panel="communities"
    )


def main(job: Job) -> None:
    (model,), (ensemble,), raw = (ensembles(job, role) for role in ("model", "measures", "school"))
    schools = read_table(job, "fig13_schools" if raw else "facebook_schools")
    school = schools.set_index("school").loc[job.params["school"]]
    left = (
        drawing(raw[0].records[0], panel="school")
        if raw
        else community_drawing(job, job.params["school"])
    )
    right = drawing(model.records[0], panel="model")

    keys = ("clustering", "modularity", "communities")
    head = {key: job.params[key] for key in ("school", "cutoff", "threshold")}
    head |= {"nodes": int(school["nodes"]), "links": int(school["links"])}
    data = {key: school.get(key, 0) for name in keys for key in (name, f"{name}_error")}
    average = {k: v for key in keys for k, v in columns(key, mean(ensemble.column(key))).items()}
    drawn = {key: model.records[0][key] for key in keys[:2]}
    measures = [
        head | {"network": name} | row
        for name, row in (("data", data), ("model mean", average), ("model drawn", drawn))
    ]
    write_tables(
        job,
        nodes=pd.concat([left[0], right[0]]),
        links=pd.concat([left[1], right[1]]),
        measures=measures,
    )
