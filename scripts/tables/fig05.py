"""Networks of the rate model, laid out."""

from acquaintance_pipeline.drawing.layout import drawing, stacked, stored_network
from acquaintance_pipeline.jobs.cached import ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.tables import write_tables


def main(job: Job) -> None:
    drawings = []
    for point in ensembles(job, "networks"):
        by_links = sorted(point.records, key=lambda record: len(record["edges"]))
        drawings.append(drawing(*stored_network(by_links[len(by_links) // 2]), rate=point["rate"]))
    nodes, links = stacked(drawings)
    write_tables(job, nodes=nodes, links=links)


if __name__ == "__main__":
    run_job(main)
