"""The fit, on networks of known origin. `benchmarks/calibration.py` does the same at scale."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from acquaintance import compare, describe, fit_soft_cutoff, soft_cutoff_network
from acquaintance.convert import as_network
from acquaintance.errors import ParameterError
from acquaintance.fitting import emulator, region, space
from acquaintance.fitting.advice import headline
from acquaintance.fitting.correction import Correction, Expectation
from acquaintance.fitting.estimate import Data
from acquaintance.fitting.prediction import Prediction
from acquaintance.fitting.trials import Trials
from acquaintance.measures.description import Description
from acquaintance.measures.survey import Survey
from acquaintance.seeds import derive
from helpers.project import ROOT, interrupted
from helpers.schools import school


@pytest.fixture(scope="module")
def own():
    return fit_soft_cutoff(soft_cutoff_network(1500, 30_000, 5, 0.19, 1), 1)


def test_the_fit_recovers_known_parameters(own):
    large = own if own.branch == "large" else own.other
    assert own.matched and own.consistent and not own.out_of_reach
    assert abs(large.cutoff - 5) < 3 * large.cutoff_error < 6
    assert abs(large.threshold - 0.19) < 3 * large.threshold_error < 0.09
    assert own.cutoff_interval[0] < 5 < own.cutoff_interval[1] < 10
    assert own.threshold_interval[0] < 0.19 < own.threshold_interval[1] < 0.25
    assert not own.at_edges and len(own.islands) == 1
    # F is rightly not determined, as a distant point near k* = 1 has this C and Q too. It would be
    # determined by the intervals alone.
    (cutoff, _), (threshold, _) = own.match_span
    there = replace(own, cutoff=cutoff, threshold=threshold)
    distant = [describe(there.sample(seed), seed) for seed in range(4)]
    assert cutoff < 5 / 3 and not own.threshold_determined
    for key in ("clustering", "modularity"):
        assert abs(np.mean([getattr(run, key) for run in distant]) - getattr(own.data, key)) < 0.04
    assert replace(own, match_span=None).threshold_determined
    assert all(check.runs >= 19 for check in own.checks.values())


def good_share(fit, count=16):
    """The share of the region's points at which a fresh network comes close to the data."""
    bounds = np.maximum(0.05, [3 * fit.clustering_scatter, 3 * fit.modularity_scatter])
    good = 0
    for seed, index in enumerate(np.random.default_rng(1).choice(len(fit.region), count)):
        cutoff, threshold = fit.region[index]
        model = describe(replace(fit, cutoff=cutoff, threshold=threshold).sample(seed), seed)
        gaps = model.clustering - fit.data.clustering, model.modularity - fit.data.modularity
        good += np.all(np.abs(gaps) <= bounds)
    return good / count


def test_the_region_holds_points_that_fit(own):
    assert len(own.region) > 20 and good_share(own) > 0.85
    shifted = tuple((cutoff, round(0.8 * threshold, 4)) for cutoff, threshold in own.region)
    assert good_share(replace(own, region=shifted)) < 0.5


def test_a_sample_is_a_network_of_the_fitted_model():
    data = soft_cutoff_network(300, 2400, 3, 0.15, 1, criterion="strict")
    fit = fit_soft_cutoff(data, 1, criterion="strict", effort=0.3)
    expected = soft_cutoff_network(300, 2400, fit.cutoff, fit.threshold, 7, criterion="strict")
    assert fit.matched and np.array_equal(fit.sample(7).edges, expected.edges)
    assert not np.array_equal(fit.sample(8).edges, expected.edges)


@pytest.mark.parametrize("bias", [0.06, -0.06])
def test_simulations_overrule_a_wrong_emulator(monkeypatch, bias):
    predict = emulator.Emulator.predict

    def biased(*arguments):
        forecast = predict(*arguments)
        return forecast._replace(mean=forecast.mean + np.array([bias, bias, 0]))

    monkeypatch.setattr(emulator.Emulator, "predict", biased)
    fit = fit_soft_cutoff(describe(soft_cutoff_network(900, 13_000, 3, 0.17, 1), 1), 1)
    assert fit.matched and good_share(fit) > 0.85


def test_a_correction_learns_an_error_and_knows_its_own():
    random, scores = np.random.default_rng(1), []

    def expected(positions):
        return Expectation(positions, *np.outer([0, 0.01, 0.005], np.ones(len(positions))))

    for _ in range(40):
        tried, unseen = random.uniform(0, 4, (2, 25, 2))
        slope = random.normal(0, 0.01, 2)
        values = random.normal(np.sin(tried) @ slope, 0.005)
        found = Correction(expected(tried), values, 0.15).apply(expected(unseen))
        scores += list((found.mean - np.sin(unseen) @ slope) / found.error)
        assert found.error.mean() < 0.007
    assert 0.6 < np.std(scores) < 1.3


def test_the_intervals_cover_the_truth_on_a_known_surface():
    random, covered = np.random.default_rng(1), []
    plane = space.whole_plane()
    grid = plane.zoomed(np.flatnonzero((abs(plane.positions - [6, -9]) < 2).all(axis=1)), 2)
    ones = np.ones(len(grid.positions))
    for _ in range(150):
        truth = random.uniform([5.5, -9.5], [6.5, -8.5])
        scatter = 0.008 * random.standard_t(emulator.FREEDOM, 2)
        miss = [0.03, 0.04] * (grid.positions - truth) + scatter
        found = Prediction(grid, miss, 0 * miss, 0 * miss + 0.008, 0 * ones, ones, ones)
        bounds = zip(region.intervals(found), space.parameters_at(truth), strict=True)
        covered += [low <= value <= high for (low, high), value in bounds]
    assert 0.85 < np.mean(covered) < 0.95
    assert space.parameters_at(np.array([space.MIDDLE, 0])) == (4, 1)


def test_each_branch_is_checked_on_its_own_networks():
    fit = fit_soft_cutoff(soft_cutoff_network(1500, 45_000, 0.8, 0.11, 1), 1, tolerance=0.04)
    assert fit.branch == "small" and fit.consistent
    assert fit.other.matched and not fit.other.checks["degrees"].passed


def test_the_fifths_and_the_mean_modularity_are_those_of_networkx():
    graph = nx.powerlaw_cluster_graph(200, 3, 0.5, seed=1)
    found = Survey(as_network(graph), 1).distributions()
    assert found["degrees"] == pytest.approx(
        np.sort([k for _, k in graph.degree]).reshape(5, -1).mean(axis=1)
    )
    assert np.mean(found["clustering_by_degree"]) == pytest.approx(nx.average_clustering(graph))
    each = [describe(graph, derive(1, "data", run)).modularity for run in range(16)]
    data = Data.of(as_network(graph), 1, "builtin")
    assert data.description.modularity == pytest.approx(np.mean(each))
    assert data.modularity_error == pytest.approx(np.std(each, ddof=1) / 4)


@pytest.mark.parametrize(
    "graph",
    [
        nx.gnm_random_graph(100, 400, seed=1),
        nx.karate_club_graph(),
        soft_cutoff_network(150, 900, 3, 0.2, 1),
    ],
)
def test_the_fit_and_the_comparison_give_one_verdict(graph):
    fit, result = fit_soft_cutoff(graph, 1), compare(graph, ["soft-cutoff"], 1)
    (row,) = result.summary.itertuples()
    assert fit.consistent == (row.verdict == "not rejected")
    assert (fit.check_p_value, fit.check_borderline) == (row.p_value, row.borderline)
    assert result.parameters["soft-cutoff"] == {"cutoff": fit.cutoff, "threshold": fit.threshold}


def test_a_network_with_hubs_is_not_consistent():
    fit = fit_soft_cutoff(nx.powerlaw_cluster_graph(600, 8, 0.9, seed=1), 1, effort=0.2)
    assert fit.consistent is False and not fit.checks["degrees"].passed
    assert not fit.checks[
        "max_degree"
    ].passed and "spread of the degrees, largest degree" in headline(fit)
    assert "degree_corrected_network" in str(fit) and "acquaintance compare" in str(fit)


def test_bowdoin_is_matched_on_fresh_networks(monkeypatch):
    school = pd.read_csv(ROOT / "data/facebook_schools.csv", index_col="school").loc["Bowdoin47"]
    assert school[["nodes", "links", "clustering"]].tolist() == [2252, 84387, 0.288719]
    jobs, simulate = [], Trials._simulate
    monkeypatch.setattr(
        Trials, "_simulate", lambda self, job: jobs.append(job) or simulate(self, job)
    )
    fit = fit_soft_cutoff(Description(2252, 84387, 0.288719, school["modularity"], 7), 1)
    assert (
        fit.matched and abs(fit.clustering - 0.288719) < 0.02 and abs(fit.modularity - 0.45) < 0.02
    )
    assert [index for index, *_ in jobs] == list(range(len(jobs))) and fit.consistent is None
    last = [c for k, f, c, _ in fit.trials if (k, f) == (fit.cutoff, fit.threshold)][-fit.runs :]
    assert fit.clustering == pytest.approx(np.mean(last)) and len(last) == fit.runs
    small, large = fit.islands
    assert small.cutoff_interval[1] < 1.5 < 4 < large.cutoff_interval[0]
    assert "2 islands" in str(fit) and not fit.cutoff_determined


def test_a_network_outside_the_models_reach_is_said_to_be():
    fit = fit_soft_cutoff(nx.grid_2d_graph(25, 25), 1, effort=0.3)
    assert not fit.matched and fit.distance > 0.1 and fit.out_of_reach and fit.consistent is False
    assert not fit.has_intervals and not fit.region
    assert fit.cutoff_interval == space.CUTOFF_RANGE
    assert "90%" not in str(fit) and "Do not quote" in str(fit)


@pytest.mark.parametrize(
    "graph", [nx.path_graph(3), nx.complete_graph(12), nx.star_graph(30), nx.karate_club_graph()]
)
def test_small_networks_get_a_finite_fit_that_is_the_same_on_any_workers(graph):
    fit = fit_soft_cutoff(graph, 1, effort=0.05)
    assert np.isfinite([fit.cutoff_error, fit.threshold_error, fit.distance]).all()
    assert fit == fit_soft_cutoff(graph, 1, effort=0.05, workers=3)


def test_a_complete_graph_determines_nothing():
    fit = fit_soft_cutoff(nx.complete_graph(8), 1, effort=0.05)
    assert fit.matched and not (fit.cutoff_determined or fit.threshold_determined)
    assert fit.threshold_interval == fit.searched[1] and "cannot tell" in str(fit)
    assert not any(check.informative for check in fit.checks.values())


@pytest.mark.parametrize(
    ("links", "cutoff", "threshold", "edge"),
    [(500, 1, 2, "highest F"), (1000, 0.2, 0.1, "lowest k*")],
)
def test_a_truth_beyond_the_search_is_seen_at_its_edge(links, cutoff, threshold, edge):
    fit = fit_soft_cutoff(soft_cutoff_network(500, links, cutoff, threshold, 1), 1, effort=0.3)
    assert edge in fit.at_edges and not fit.cutoff_determined
    assert "beyond the searched range" in str(fit) and "F from 0.003 to 1" in str(fit)


def test_workers_must_be_a_count():
    with pytest.raises(ParameterError, match=r"workers must .* not 0"):
        fit_soft_cutoff(nx.path_graph(3), workers=0)


def test_a_wide_scatter_on_the_worse_branch_earns_no_intervals():
    """With this seed, the three runs at the large branch's point happen to scatter widely."""
    fit = fit_soft_cutoff(school("UCSC68"), derive(derive(0, "UCSC68"), 0))
    assert fit.other.within_scatter and not fit.within_scatter
    assert fit.out_of_reach and not fit.has_intervals


def test_ctrl_c_reaches_a_fit_on_several_threads():
    program = (
        "import acquaintance as a; from acquaintance.measures.description import Description as D;"
        "a.fit_soft_cutoff(D(20000, 10**6, .2, .5, 0), workers=2,"
        " progress=lambda: print(flush=True))"
    )
    assert interrupted(program).strip().endswith(b"KeyboardInterrupt")
