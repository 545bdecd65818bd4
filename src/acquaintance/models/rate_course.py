"""The course of the rate model's clusters, for callers that need no list of links.

Only direct links join clusters, and only active agents make them. Each agent's targets are drawn
ahead (`engine.round_play`). So a cluster that holds no active agent, and no target of
one, will not be reached again. Its introductions change nothing that is reported, and it sleeps.
"""

import math
from typing import NamedTuple

import numpy as np

from acquaintance.checks import non_negative, whole_number
from acquaintance.engine.jit import Array
from acquaintance.engine.rounds import Rounds
from acquaintance.measures.clusters import Clusters
from acquaintance.models.rate import RateRun
from acquaintance.seeds import Seed

# Outside these rates most steps are direct, or most clusters are cliques, and RateRun is faster.
_LOWEST_RATE, _HIGHEST_RATE = 1, 100
_OPENING = 6  # it also is until this time, over the root of the rate, while friends are few
_SLEEP_AGAIN = 0.5  # once this share of the active agents is left


class Course(NamedTuple):
    """The direct links in order, their times, and when each agent reached degree 2, or inf."""

    direct_links: Array
    direct_times: Array
    active_until: Array

    def links_by(self, time: float) -> Array:
        return self.direct_links[: np.searchsorted(self.direct_times, time, "right")]

    def leaves(self, times: Array) -> Array:
        """The number of agents of degree 1 at each of the rising `times`."""
        isolated_until = np.full(len(self.active_until), np.inf)
        np.minimum.at(isolated_until, self.direct_links.ravel(), self.direct_times.repeat(2))
        linked, settled = (
            np.searchsorted(np.sort(ends), times, "right")
            for ends in (isolated_until, self.active_until)
        )
        return linked - settled


def rate_course(n: int, rate: float, seed: Seed, until: float = math.inf) -> Course:
    """Run the rate model at a finite rate, to time `until` or until no agent is active."""
    n, rate = whole_number("n", n, 4), non_negative("rate", rate)
    run = RateRun(n, rate, seed, logged=True)
    handover = _OPENING * rate**-0.5 if _LOWEST_RATE <= rate <= _HIGHEST_RATE else math.inf
    run.advance(min(until, handover))
    opening, clusters, due = Course(*run.log), Clusters(n), n
    if run.finished or until <= handover:
        return opening
    rounds = Rounds(run.graph, rate, np.ones(n + 1, np.int32), run.stream, sleep_by_cluster=True)
    del run  # and its friend lists
    rounds.time, seeking, made = handover, rounds.seeking, len(opening.direct_links)
    seeking.direct_links[:made], seeking.direct_times[:made], seeking.active_until[:] = opening
    rounds.state["direct_links"] = made
    while (active := rounds.state["active"]) and rounds.time < until:
        if active < due:
            due = _SLEEP_AGAIN * active
            _put_to_sleep(rounds, clusters)
        rounds.advance(until)
    made = rounds.state["direct_links"]
    return Course(seeking.direct_links[:made], seeking.direct_times[:made], seeking.active_until)


def _put_to_sleep(rounds: Rounds, clusters: Clusters) -> None:
    nodes, seeking = rounds.graph.nodes, rounds.seeking
    clusters.catch_up(seeking.direct_links[: rounds.state["direct_links"]])
    awake = np.flatnonzero(~nodes["asleep"])
    active = awake[nodes["degree"][awake] < 2]
    needed = np.zeros(len(nodes), np.bool_)
    needed[clusters.roots(seeking.names[np.append(active, seeking.targets[active])])] = True
    nodes["asleep"][awake] = ~needed[clusters.roots(seeking.names[awake])]
