"""Made-up worlds in which claims of workflow/claims.yaml are true, or in which their rival is.

Each function gives the tables that the pipeline would write in such a world. The values and their
errors come from the pipeline's own estimators, mostly through its table scripts.
"""

import functools
from unittest.mock import patch

import numpy as np
import pandas as pd
from scipy import stats
from scipy.optimize import brentq
from scipy.special import expit

from acquaintance import Network, describe, threshold_network
from acquaintance.measures.louvain import louvain_labels
from acquaintance.theory.gelation import last_inverse_moment
from acquaintance_pipeline.estimators.critical_rate import combined, moment_rate, tail_rate
from acquaintance_pipeline.estimators.divergence import share_decay
from acquaintance_pipeline.estimators.errors import bootstrap, columns, mean
from acquaintance_pipeline.estimators.gelation import course
from acquaintance_pipeline.estimators.sizes import (
    count_matrix,
    exponential_evidence,
    power_law_exponent,
)
from acquaintance_pipeline.jobs.cached import Ensemble
from acquaintance_pipeline.jobs.job import Job
from acquaintance_pipeline.planning.settings import load_settings
from helpers.project import ROOT
from simulate import rate_history, rate_moments, threshold_structure
from simulate.threshold_shape import shape
from tables import (
    divergence,
    fig03,
    fig04,
    fig07,
    fig08,
    fig11,
    fig14,
    gelation,
    no_transitive,
    structure,
)
from theory import solve_cliques, solve_degrees, solve_gelation

PAPER = load_settings(ROOT, {"scale": "paper"})
JOB = Job({"seed": 1, "resamples": 40} | PAPER["estimators"], {}, {})
MILLION = 10**6
RUNS = range(12)
WORLDS = {}  # for each claim, the function that makes its two worlds


def world(*claims):
    def register(function):
        WORLDS.update(dict.fromkeys(claims, functools.cache(function)))
        return function

    return register


def run(script, roles=None, solution=None, **params):
    """What a script writes, given the ensembles of each role and the solution of an equation."""
    written = {}
    doubles = {
        "ensembles": lambda _, role: roles.get(role, []),
        "read_solution": lambda _: {key: np.array(value)[()] for key, value in solution.items()},
        "write_solution": lambda _, **values: written.update(values),
        "write_tables": lambda _, digits=6, **tables: written.update(
            {name: pd.DataFrame(rows) for name, rows in tables.items()}
        ),
    }
    with patch.multiple(script, **{key: doubles[key] for key in doubles.keys() & vars(script)}):
        script.main(Job(JOB.params | params, {}, {}))
    return written


def random_links(n, links, seed):
    """Each link is a pair (a, b) with a < b, and all pairs are numbered in order of b."""
    pairs = np.random.default_rng(seed).choice(n * (n - 1) // 2, links, replace=False)
    b = ((1 + np.sqrt(1 + 8 * pairs)) // 2).astype(int)
    return Network(n, np.column_stack([pairs - b * (b - 1) // 2, b]))


def poisson_sizes(random, sizes, expected):
    counts = random.poisson(expected)
    return {"values": sizes[counts > 0], "counts": counts[counts > 0]}


# The threshold model


def shape_table(thresholds, grow):
    rows = []
    for threshold in thresholds:
        networks = (grow(threshold, seed) for seed in range(30))
        runs = pd.DataFrame(shape(network, louvain_labels(network, 1)) for network in networks)
        rows.append({"n": 200, "threshold": threshold, "realizations": len(runs)})
        for key in runs:
            rows[-1] |= columns(key, bootstrap(JOB, np.median, runs[key].to_numpy()))
    return {"fig02_shape": pd.DataFrame(rows)}


@world("morphology_dense")
def dense_network(holds):
    return shape_table([0.1], lambda f, seed: threshold_network(200, f if holds else 0.4, seed))


@world("morphology_modules")
def modules(holds):
    criterion = "truncated" if holds else "inclusive"
    return shape_table([0.35, 0.4], functools.partial(threshold_network, 200, criterion=criterion))


@world("morphology_clustering")
def clustering(holds):
    def grow(threshold, seed):
        network = threshold_network(200, threshold, seed)
        return network if holds else random_links(200, len(network.edges), seed)

    return shape_table([0.35, 0.4], grow)


def transition(criticals, width):
    """Each run ends dense or sparse, and the odds go from 3 to 1/3 over `width`."""
    random, points = np.random.default_rng(1), []
    for n, critical in zip((1000, 4000, 16000), criticals, strict=True):
        for threshold in np.arange(0.1, 0.4, 0.01):
            dense = random.random(50) < expit((critical - threshold) * 2 * np.log(3) / width)
            point = {"criterion": "truncated", "n": n, "threshold": threshold}
            points.append(Ensemble(point, [{"links": n**2 / 2 * end} for end in dense]))
    return {"fig03_critical": run(fig03, {"degrees": points})["critical"]}


@world("sharp_transition")
def sharpness(holds):
    return transition([0.28, 0.25, 0.22], 0.02 if holds else 0.1)


@world("fc_range")
def place(holds):
    return transition([0.28, 0.25, 0.22 if holds else 0.18], 0.02)


@world("fc_falls")
def drift(holds):
    return transition([0.28, 0.25, 0.22] if holds else [0.25] * 3, 0.02)


def structure_table(thresholds, largest):
    """`thresholds` maps the F that the table reports to the F that is really simulated."""
    points = [
        Ensemble(
            {"n": n, "threshold": shown},
            [
                threshold_structure.realize(JOB, seed, n, real, "truncated", "builtin")
                for seed in RUNS
            ],
        )
        for shown, real in thresholds.items()
        for n in ((largest // 3, largest) if shown == 0.15 else (largest,))
    ]
    return run(structure, {"structure": points}, dense_threshold=0.15)


@world("fringe_at_zero", "fringe_always", "fringe_up_to_one")
def fringe(holds):
    return structure_table({f: f if holds else np.inf for f in (0, 1)}, 300 if holds else 2000)


@world("complete_at_zero", "dense_cliques", "dense_largest")
def cliques(holds):
    return structure_table({f: f if holds else 0.6 for f in (0, 0.15)}, 300)


def community_table(draw):
    """`draw(F)` gives the sizes of one run's communities."""
    points = [
        Ensemble({"n": 10_000, "threshold": f}, [{"sizes": draw(f).astype(int)} for _ in range(50)])
        for f in (0.3, 0.4, 0.5)
    ]
    found = run(fig04, {"communities": points}, **PAPER["fig04"] | {"thresholds": [0.3, 0.4, 0.5]})
    return {"fig04_tails": found["tails"]}


@world("community_scale")
def community_scale(holds):
    random = np.random.default_rng(1)
    return community_table(lambda f: 3 + random.exponential(10 / f if holds else 25, 2000))


@world("community_tail")
def community_tail(holds):
    random, count = np.random.default_rng(1), 20_000
    draw = functools.partial(random.exponential if holds else random.normal, scale=60, size=count)
    return community_table(lambda _: 1 + np.abs(200 + draw()))


@world("community_divergence")
def community_divergence(holds):
    """Half of the runs are dense at the F just below F_c."""
    random, thresholds = np.random.default_rng(1), [0.27, 0.28, 0.3, 0.33, 0.36]
    scales = [1 / abs(f - 0.272) if holds else 2 * f**-2.6 for f in thresholds]
    records = [
        {"sizes": [3 + random.exponential(scale, 35).astype(int) for scale in scales]}
        for _ in range(80)
    ]
    for record in records[::2]:
        record["sizes"][0] = []
    point = Ensemble({"n": 2000, "thresholds": thresholds}, records)
    critical = pd.DataFrame([{"n": 2000, "critical": 0.272, "critical_error": 0.003}])
    with patch.object(divergence, "read_table", lambda *_: critical):
        found = run(divergence, {"crossover": [point]}, quantile=0.9)
    return {"fig04_divergence": found["divergence"]}


# The rate model


@world("incomplete_gel")
def gel(holds):
    records = [rate_history.realize(JOB, seed, 10_000, 2 if holds else 0) for seed in RUNS]
    times, shares = course(Ensemble({"n": 10_000}, records), "largest")
    head = {"rate": 2, "realizations": len(RUNS), "time": times}
    return {"fig06_gel": pd.DataFrame(head | columns("fraction", mean(shares)))}


def tail_table(exponent, scale, moments):
    random, sizes, rows = np.random.default_rng(1), np.arange(3, 30_000), []
    law = sizes**-exponent * np.exp(-sizes / scale)
    for moment, rate in moments:
        counts = count_matrix([poisson_sizes(random, sizes, 5e5 * law / law.sum()) for _ in RUNS])
        evidence = exponential_evidence(JOB, *counts, JOB.params["cluster_tail_quantile"])
        rows += [
            {"n": MILLION, "rate": rate, "moment": moment, "realizations": len(RUNS)}
            | columns("exponent", power_law_exponent(JOB, *counts, window))
            | columns("exponential", evidence)
            for window in PAPER["fig06"]["windows"]
        ]
    return {"fig06_tails": pd.DataFrame(rows)}


@world("gel_exponent", "critical_exponent")
def exponents(holds):
    return tail_table(2.5 if holds else 2.2, np.inf, [("gelation", 2), ("final", 15)])


@world("supercritical_tail", "supercritical_always", "subcritical_tail")
def cutoffs(holds):
    law = (2.5, 60) if holds else (3.0, np.inf)
    return tail_table(*law, [("final", 2), ("final", 50), ("growing", 25)])


def rate_table(method, estimate):
    row = {"method": method, "n": MILLION, "realizations": len(RUNS)} | columns("rate", estimate)
    return {"fig08_critical": pd.DataFrame([row])}


@world("critical_rate")
def critical_rate(holds):
    """The final clusters are those of a random graph whose mean degree is R_c / R."""
    random, sizes, critical = np.random.default_rng(1), np.arange(1, 3000), 15 if holds else 12.1

    def final(degree):
        expected = MILLION * stats.poisson.pmf(sizes - 1, degree * sizes) / sizes**2
        found = poisson_sizes(random, sizes, expected)
        rest = max(MILLION - round(expected @ sizes), sizes[-1] + 1)
        return {"values": np.append(found["values"], rest), "counts": np.append(found["counts"], 1)}

    near = [
        Ensemble({"rate": rate}, [{"final_sizes": final(critical / rate)} for _ in RUNS])
        for rate in critical + np.array([-0.3, 0, 0.3])
    ]
    above = {r: random.normal(1, 0.05, 12) / (1 - critical / r) for r in (17, 18, 20, 23, 27)}
    sides = tail_rate(JOB, near, PAPER["fig06"]["windows"]), moment_rate(JOB, above)
    return rate_table("simulated", combined(*sides))


@world("semi_analytic_rate")
def semi_analytic_rate(holds):
    """The leaves die out faster at a higher R, so that the theory stops gelling at `critical`."""
    random, times = np.random.default_rng(1), np.linspace(0, 12, 61)

    def leaves(decay):
        return 2 * times * np.exp(-decay * times)

    last = brentq(lambda decay: last_inverse_moment(times, leaves(decay)), 1, 8, xtol=1e-3)
    critical = 12.1 if holds else 15
    points = [
        Ensemble(
            {"n": 1, "rate": rate},
            [
                {"times": times, "leaves": leaves(last * rate / critical) * size}
                for size in random.normal(1, 0.01, 4)
            ],
        )
        for rate in (np.floor(critical - 0.5), np.ceil(critical + 0.5))
    ]
    return rate_table("semi-analytic", solve_gelation.semi_analytic_rate(JOB, points))


@functools.cache
def gelling_runs(task, n, rate):
    return Ensemble({"n": n, "rate": rate}, [task.realize(JOB, seed, n, rate) for seed in RUNS])


@world("gelation_times")
def gelation_times(holds):
    histories = [gelling_runs(rate_history, 10_000, rate) for rate in (0, 5)]
    moments = [gelling_runs(rate_moments, 40_000, rate) for rate in (0, 5)]
    theory = [solve_gelation.finite_time(*course(point, "leaves")) for point in histories]
    theory = theory if holds else theory[:1] * 2
    with patch.object(fig08, "ensembles", lambda *_: moments):
        table = fig08.time_table(JOB, histories, [(time, 0) for time in theory])
    return {"fig08_times": table.assign(n=MILLION)}


@world("gelation_divergence")
def gelation_divergence(holds):
    """The active share decays as t exp(-t), or else runs out just after the last time."""
    random, settings, sizes = (
        np.random.default_rng(1),
        PAPER["fig08"]["critical"],
        np.arange(3, 999),
    )
    times = np.array(settings["times"], float)
    shares = 0.1 * times * np.exp(-times) if holds else 0.002 * (times[-1] + 0.5 - times)

    def moment(share):
        found = poisson_sizes(random, sizes, 1e5 * sizes**-2.5)
        return found | {"active": random.poisson(found["counts"] * found["values"] * share)}

    point = Ensemble(settings, [{"moments": list(map(moment, shares))} for _ in range(24)])
    speedup = share_decay(JOB, times, gelation.cluster_sums(point))["speedup"]
    row = {"n": point["n"], "rate": point["rate"]} | columns("speedup", speedup)
    return {"fig08_divergence": pd.DataFrame([row])}


@world("active_linear")
def active_agents(holds):
    random, sizes, records = np.random.default_rng(1), np.arange(10, 3000), []
    for _ in RUNS:
        found = poisson_sizes(random, sizes, 3e5 * sizes**-2.5)
        active = random.poisson(found["counts"] * 0.4 * found["values"] ** (1 if holds else 0.9))
        records.append({"moments": [found | {"active": active}]})
    point = Ensemble({"n": MILLION, "rate": 2, "times": [0.98]}, records)
    return {"fig07_fit": run(fig07, {"clusters": [point]})["fit"]}


# The two solved limits


@functools.cache
def solved(script):
    return run(script)


@world("simulated_degrees", "completion_ratio")
def no_introductions(holds):
    random, solution = np.random.default_rng(1), solved(solve_degrees)
    rival = stats.poisson.pmf(np.arange(31) - 2, 2 * solution["alpha"] - 2)
    law = solution["exact"][:31] if holds else rival
    time = np.log(MILLION) + holds * np.log(np.log(MILLION))
    records = [
        {
            "degrees": random.poisson(MILLION * law),
            "end_time": time + random.gumbel(-np.euler_gamma),
        }
        for _ in range(100)
    ]
    found = run(no_transitive, {"histories": [Ensemble({"n": MILLION}, records)]}, solution)
    return {"no_transitive": found["constants"]}


@world("simulated_cliques", "clique_moment")
def instant_introductions(holds):
    random, solution = np.random.default_rng(1), solved(solve_cliques)
    sizes, final = np.arange(3, 151), solution["final"][3:]
    rival = final.sum() * stats.geom.pmf(sizes - 2, 1 / (1 / final.sum() - 2))
    law = final if holds else rival
    point = Ensemble(
        {"n": MILLION}, [poisson_sizes(random, sizes, MILLION * law) for _ in range(100)]
    )
    found = run(fig11, {"cliques": [point]}, solution, windows=PAPER["fig11"]["windows"])
    return {"fig11_constants": found["constants"]}


# Facebook networks


@world("model_clustering", "model_modularity")
def example_school(holds):
    """Where the claim holds, the networks scatter about the paper's values."""
    if holds:
        runs = np.random.default_rng(1).normal([0.32, 0.45], [0.007, 0.014], (10, 2))
    else:
        found = (describe(random_links(2252, 84387, seed), seed) for seed in range(10))
        runs = np.array([(network.clustering, network.modularity) for network in found])
    row = PAPER["fig12"] | {"network": "model mean", "realizations": len(runs)}
    row |= columns("clustering", mean(runs[:, 0])) | columns("modularity", mean(runs[:, 1]))
    return {"fig12_measures": pd.DataFrame([row])}


def school_table(miss=0.0, communities=1.0, cutoff_power=0.15, threshold_power=-0.15):
    """89 schools, of which the larger half is missed by `miss`."""
    random, nodes = np.random.default_rng(1), np.geomspace(800, 25_000, 89)
    noise = random.normal(size=(5, 89))
    offset = miss * (nodes > np.median(nodes))
    fits = pd.DataFrame(
        {
            "school": range(89),
            "nodes": nodes,
            "clustering_residual": offset + 0.005 * noise[0],
            "modularity_residual": -offset + 0.005 * noise[1],
            "communities": 15 * communities * np.exp(0.3 * noise[2]),
            "cutoff": 8 * (nodes / 5000) ** cutoff_power * np.exp(0.15 * noise[3]),
            "threshold": 0.14 * (nodes / 5000) ** threshold_power * np.exp(0.1 * noise[4]),
        }
    ).assign(clustering_error=0.003, modularity_error=0.003, branch="large", best=True)
    fits = fits.assign(settled=True, close=offset == 0)
    limits = JOB.params["close_within"], JOB.params["big_school"]
    rows = fig14.summary_rows(fits, pd.Series(15, fits["school"]), *limits)
    return {"fig14_summary": pd.DataFrame(rows)}


@world("match_clustering", "match_modularity", "match_communities")
def matches(holds):
    return school_table() if holds else school_table(miss=0.05, communities=1.5)


@world("cutoff_rises", "threshold_falls")
def trends(holds):
    return school_table() if holds else school_table(cutoff_power=0, threshold_power=0)


@world("weak_variation")
def weak_trends(holds):
    return school_table() if holds else school_table(threshold_power=-0.5)
