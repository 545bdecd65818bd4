"""The gelation time and the critical rate, from simulation and from the M_2 equation."""

from itertools import pairwise

from estimators.errors import columns, mean
from estimators.gelation import critical_rate, simulated_time
from jobs.cached import ensembles
from jobs.job import Job
from jobs.solutions import read_solution
from jobs.tables import write_tables


def main(job: Job) -> None:
    points, theory = ensembles(job, "histories"), read_solution(job)
    sizes = sorted({point["n"] for point in points})
    largest = [point for point in points if point["n"] == sizes[-1]]
    times = []
    for point, semi_analytic in zip(largest, theory["times"], strict=True):
        simulated = simulated_time(job, [p for p in points if p["rate"] == point["rate"]])
        times.append(
            {"n": point["n"], "rate": point["rate"]}
            | columns("peak_time", mean(point.column("peak_time")))
            | columns("simulated", simulated)
            | columns("semi_analytic", semi_analytic)
        )
    critical = [
        {"method": "simulated", "n": larger}
        | columns("rate", critical_rate(job, points, smaller, larger))
        for smaller, larger in pairwise(sizes)
    ]
    critical.append(
        {"method": "semi-analytic", "n": sizes[-1]} | columns("rate", theory["critical_rate"])
    )
    write_tables(job, times=times, critical=critical)
