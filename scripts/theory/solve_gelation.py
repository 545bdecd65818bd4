"""The M_2 equation, driven by the simulated n_1(t): t_g at each rate, R_c, and what moves R_c."""

import numpy as np

from acquaintance.theory.gelation import gelation_time, last_inverse_moment
from acquaintance_pipeline.estimators.errors import Estimate, bootstrap, crossing
from acquaintance_pipeline.estimators.gelation import course
from acquaintance_pipeline.jobs.cached import Ensemble, ensembles
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.solutions import write_solution

# Choices that the paper leaves open. Holding n_1 over a time step delays it by half of the step.
_VARIANTS: dict[str, dict[str, float]] = {
    "as stated": {},
    "n_1 held over steps of 0.01": {"lag": 0.005},
    "n_1 held over steps of 0.02": {"lag": 0.01},
    "M_2 above 1000 counts as infinite": {"infinite": 1000},
    "stopped at t = 5": {"end": 5},
}


def finite_time(times: np.ndarray, leaves: np.ndarray) -> float:
    time = gelation_time(times, leaves.mean(axis=0))
    return time if np.isfinite(time) else np.nan


def margins(
    point: Ensemble, lag: float = 0, infinite: float = np.inf, end: float = np.inf
) -> np.ndarray:
    """How far each run's final 1 / M_2 lies below the value that counts as a divergence."""
    times, leaves = course(point, "leaves")
    kept = times[times <= end]
    return 1 / infinite - np.array(
        [last_inverse_moment(kept, np.interp(kept - lag, times, row)) for row in leaves]
    )


def semi_analytic_rate(job: Job, points: list[Ensemble], **variant: float) -> Estimate:
    """Where the margin vanishes, interpolated between rates. Its curvature adds to the error."""
    rates = np.array([point["rate"] for point in points])
    value, error = bootstrap(
        job,
        lambda *runs: crossing(rates, [run.mean() for run in runs]),
        *(margins(point, **variant) for point in points),
    )
    if np.isnan(value):
        return value, error
    gap = np.diff(rates)[np.searchsorted(rates, value) - 1]
    return value, np.hypot(error, gap**2 / (8 * value))


def main(job: Job) -> None:
    points, times = ensembles(job, "histories"), []
    for point in points:
        grid, leaves = course(point, "leaves")
        times.append(bootstrap(job, lambda rows: finite_time(grid, rows), leaves, share=0.1))  # noqa: B023
    last = max(i for i, (time, _) in enumerate(times) if np.isfinite(time) or not i)
    chosen = points[max(last - 1, 0) : last + 3] + ensembles(job, "further")
    near = sorted({p["rate"]: p for p in chosen}.values(), key=lambda point: point["rate"])
    rates = [semi_analytic_rate(job, near, **variant) for variant in _VARIANTS.values()]
    write_solution(job, times=times, variants=list(_VARIANTS), critical_rates=rates)


if __name__ == "__main__":
    run_job(main)
