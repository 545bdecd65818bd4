"""Threads overlap, stop when asked, and leave the process's settings as they were."""

import csv
import threading
import warnings

import networkx as nx
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

import acquaintance as aq
from acquaintance.comparing.cost import forecast
from acquaintance.measures import survey
from acquaintance.workers import stop_if_asked, working

RING = nx.watts_strogatz_graph(60, 6, 0.1, seed=1)


@pytest.mark.parametrize("heavy", ["louvain_labels", "clustering_and_mutual_friends"])
def test_eight_workers_measure_at_the_same_time(monkeypatch, heavy):
    """The barrier breaks unless all eight are inside the function at once."""
    barrier, original = threading.Barrier(8, timeout=30), getattr(survey, heavy)

    def meeting(*arguments):
        if threading.current_thread() is not threading.main_thread():
            barrier.wait()
        return original(*arguments)

    monkeypatch.setattr(survey, heavy, meeting)
    assert aq.compare(RING, ["rewired"], 1, runs=8, workers=8).summary["runs"][0] == 8


def test_urgent_jobs_pass_those_that_wait():
    order, gate = [], threading.Event()
    with working(2) as workers:
        waiting = [workers._submit(lambda _: gate.wait(30), None, urgent=True) for _ in range(2)]
        waiting += [workers._submit(order.append, "ordinary", urgent=False) for _ in range(20)]
        waiting.append(workers._submit(order.append, "urgent", urgent=True))
        gate.set()
        for future in waiting:
            future.result()
    assert order.index("urgent") < 10


def test_ctrl_c_stops_the_threads_and_restores_blas():
    started, ended = threading.Event(), threading.Event()

    def endless(data, seed):
        if threading.current_thread() is threading.main_thread():
            return data
        started.set()
        try:
            while not ended.wait(0.01):
                stop_if_asked()
        finally:
            ended.set()

    def interrupt():
        started.wait(30)
        raise KeyboardInterrupt

    models = {"quick": "random", "endless": aq.Model(endless, thread_safe=True)}
    with threadpool_limits(2, "blas"):
        before = threadpool_info()
        with pytest.raises(KeyboardInterrupt):
            aq.compare(RING, models, 1, runs=2, workers=4, progress=interrupt)
        assert ended.wait(30) and threadpool_info() == before


@pytest.mark.parametrize("convert", [nx.to_numpy_array, nx.to_pandas_edgelist])
def test_models_that_return_tables_change_no_setting_of_the_process(convert):
    mine = aq.Model(lambda data, seed: convert(RING), thread_safe=True)
    filters, longest = list(warnings.filters), csv.field_size_limit()
    result = aq.compare(RING, {"mine": mine}, 1, runs=60, workers=8)
    assert result.summary["runs"][0] == 60
    assert warnings.filters == filters and csv.field_size_limit() == longest


def test_a_forecast_offers_only_what_would_shorten_the_wait():
    large = {"links": 10**7, "grouped": False, "workers": 1}
    assert forecast(**large).endswith("rewired,degree-corrected) or fewer runs (--runs 19).")
    assert forecast(**large, models=["geometric"]).endswith("choose fewer runs (--runs 19).")
    assert forecast(**large, models=["geometric"], runs=19).endswith("on one core.")


def test_only_a_long_comparison_gets_a_forecast():
    assert not forecast(10_000, grouped=False, workers=1)
    assert "minutes on one core" in forecast(10**6, grouped=False, workers=1)
    assert not forecast(10**6, grouped=False, workers=2, models=["random"], runs=19)
