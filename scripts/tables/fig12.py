"""One school and a soft-cutoff network of its size, laid out node by node, and their measures.

The shipped aggregates hold no real person's links. They give only the size of each community, and
the number of links inside it and to each other one. Without raw data, a stand-in for the school is
therefore drawn: it has those communities and link counts, and its links have random ends.
"""

import pandas as pd

from acquaintance.errors import ParameterError
from acquaintance.seeds import derive
from acquaintance_pipeline.drawing.layout import drawing, stacked, stand_in, stored_network
from acquaintance_pipeline.estimators.errors import columns, mean
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import read_table, write_tables

_DRAWN_LINKS = 12_000  # of each network: enough to show its bundles, in a table of modest size


def shipped_communities(job: Job, school: str) -> pd.DataFrame:
    pairs = read_table(job, "facebook_communities")
    if school not in set(pairs["school"]):
        raise ParameterError(
            f"fig12.school: the communities of {school} are not shipped; set facebook_dir"
        )
    return pairs[pairs["school"] == school]


def main(job: Job) -> None:
    (model,), (ensemble,), raw = (ensembles(job, role) for role in ("model", "measures", "school"))
    schools = read_table(job, "fig13_schools" if raw else "facebook_schools")
    school, grown = schools.set_index("school").loc[job.params["school"]], model.records[0]
    if raw:
        left = drawing(*stored_network(raw[0].records[0]), _DRAWN_LINKS, panel="school")
    else:
        pairs = shipped_communities(job, job.params["school"])
        sizes = pairs[pairs["a"] == pairs["b"]].sort_values("a")["size_a"]
        seed = derive(job.params["seed"], "stand-in")
        left = drawing(*stand_in(sizes, pairs, seed), _DRAWN_LINKS, panel="stand-in")
    nodes, links = stacked([left, drawing(*stored_network(grown), _DRAWN_LINKS, panel="model")])

    keys = ("clustering", "modularity", "communities")
    head = {key: job.params[key] for key in ("school", "cutoff", "threshold")}
    head |= {"nodes": int(school["nodes"]), "links": int(school["links"])}
    data = {key: school.get(key, 0) for name in keys for key in (name, f"{name}_error")}
    for example in read_table(job, "fig13_example").to_dict("records"):
        if example["school"] == head["school"]:  # Its Q was measured with many more seeds.
            data |= {
                key: example[key] for key in ("modularity", "modularity_error", "realizations")
            }
    average = {k: v for key in keys for k, v in columns(key, mean(ensemble.column(key))).items()}
    average["realizations"] = len(ensemble.records)
    drawn = {key: grown[key] for key in keys[:2]}
    if grown.get("past_cliff"):
        drawn["past_cliff"] = True
    measures = [
        head | {"network": name} | row
        for name, row in (("data", data), ("model mean", average), ("model drawn", drawn))
    ]
    write_tables(job, nodes=nodes, links=links, measures=measures)


if __name__ == "__main__":
    run_job(main)
