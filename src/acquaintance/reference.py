"""The models in plain Python, written to be read and copied.

Each function makes one step at a time, exactly as the rule is worded. It takes the same arguments
as the fast function of the same name, and gives networks with the same distribution. The same
seed does not give the same network. The tests compare the fast functions with these.

To try a rule of your own, copy this file and change it. A few hundred agents take seconds at most.
"""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations
from typing import Any

import numpy as np

from acquaintance.errors import UnreachableError
from acquaintance.models.degree_corrected import group_labels, wanted_degrees
from acquaintance.models.last_places import with_quotas_filled
from acquaintance.models.start import starting_network
from acquaintance.network import Network, relinked

__all__ = ["degree_corrected_network", "rate_network", "soft_cutoff_network", "threshold_network"]

OfDegree = Callable[[int], float]


def threshold_network(
    n: int,
    threshold: float | OfDegree,
    seed: int | None = None,
    *,
    criterion: str = "truncated",
    initial_graph: Any = None,
    record: bool = False,
) -> Network:
    """Run the threshold model until no step can add a link.

    Parameters
    ----------
    n, threshold, seed, criterion, initial_graph, record
        As in `acquaintance.threshold_network`, but they are not checked.

    Returns
    -------
    Network

    Examples
    --------
    >>> int(threshold_network(30, 0.4, seed=1).degrees().min()) >= 2
    True
    """
    society, need = Society(n, seed, initial_graph), need_function(threshold, criterion)
    steps = 0
    while society.active or any(society.eligible_pairs(need)):
        # Asking whether the run is over takes long, so make many steps between two questions.
        for _ in range(2 * n + 2 * len(society.links)):
            steps += 1
            society.time = steps / n
            agent = society.random.randrange(n)
            if society.degree(agent) < 2:
                society.link_directly(agent)
            else:
                society.introduce(agent, need)
    return society.network(record)


def rate_network(
    n: int,
    rate: float,
    seed: int | None = None,
    *,
    until: float | None = None,
    initial_graph: Any = None,
    record: bool = False,
) -> Network:
    """Run the rate model until everyone has two friends.

    Parameters
    ----------
    n, rate, seed, until, initial_graph, record
        As in `acquaintance.rate_network`, but they are not checked.

    Returns
    -------
    Network

    Examples
    --------
    >>> int(rate_network(30, 2, seed=1).degrees().min()) >= 2
    True
    """
    society, at_once = Society(n, seed, initial_graph), math.isinf(rate)
    if at_once:
        for agent in range(n):
            society.fill_cluster(agent)
    # Each agent's clock ticks at the higher of the two rates. The agent then acts with the
    # chance that brings this down to its own rate.
    tick_rate = 1 if at_once else max(rate, 1)
    while society.active:
        society.time += society.random.expovariate(n * tick_rate)
        if until is not None and society.time > until:
            break
        agent = society.random.randrange(n)
        if society.degree(agent) < 2:
            if society.random.random() < 1 / tick_rate:
                society.link_directly(agent)
                if at_once:
                    society.fill_cluster(agent)
        elif not at_once and society.random.random() < rate / tick_rate:
            society.introduce(agent, need=lambda d: 0)
    return society.network(record)


def soft_cutoff_network(
    n: int,
    links: int,
    cutoff: float | OfDegree,
    threshold: float | OfDegree,
    seed: int | None = None,
    *,
    criterion: str = "truncated",
    max_steps: int = 10**8,
    initial_graph: Any = None,
    record: bool = False,
) -> Network:
    """Run the soft-cutoff model up to a given number of links.

    Parameters
    ----------
    n, links, cutoff, threshold, seed, criterion, max_steps, initial_graph, record
        As in `acquaintance.soft_cutoff_network`, but they are not checked.

    Returns
    -------
    Network

    Raises
    ------
    UnreachableError
        If `max_steps` steps do not make enough links.

    Examples
    --------
    >>> soft_cutoff_network(30, 90, cutoff=3, threshold=0.2, seed=1)
    Network(n=30, links=90)
    """
    society, need = Society(n, seed, initial_graph), need_function(threshold, criterion)
    direct_chance = cutoff if callable(cutoff) else lambda k: math.exp(-k / cutoff)
    steps = 0
    while len(society.links) < links:
        if steps == max_steps:
            raise UnreachableError(f"only {len(society.links)} links formed in {steps} steps")
        steps += 1
        society.time = steps / n
        agent = society.random.randrange(n)
        if society.random.random() < direct_chance(society.degree(agent)):
            society.link_directly(agent)
        elif society.degree(agent) >= 2:
            society.introduce(agent, need)
    return society.network(record)


def degree_corrected_network(
    degrees: Any,
    cutoff: float | OfDegree,
    threshold: float | OfDegree,
    seed: int | None = None,
    *,
    groups: Any = None,
    head_start: float = 0.3,
    criterion: str = "truncated",
    max_steps: int = 10**8,
    record: bool = False,
) -> Network:
    """Run the degree-corrected model until every agent has its given degree.

    Parameters
    ----------
    degrees, cutoff, threshold, seed, groups, head_start, criterion, max_steps, record
        As in `acquaintance.degree_corrected_network`, but only `degrees` and `groups` are checked.

    Returns
    -------
    Network

    Raises
    ------
    UnreachableError
        If `max_steps` steps are too few.

    Examples
    --------
    >>> degree_corrected_network([4, 3, 3, 2, 1, 1], 1, 0.1, seed=1).degrees().tolist()
    [4, 3, 3, 2, 1, 1]
    """
    given, source = wanted_degrees(degrees)
    wanted, agents = given.tolist(), range(len(given))
    society, need = Society(len(wanted), seed), need_function(threshold, criterion)
    direct_chance = cutoff if callable(cutoff) else lambda k: math.exp(-k / cutoff)
    rng, pace = society.random, [max(d, 1) ** head_start for d in wanted]

    # quota[g, h] counts the places of group g that must still go to group h.
    if groups is None:
        group, quota = [0] * society.n, Counter({(0, 0): sum(wanted)})
    else:
        group = group_labels(source, given, groups).tolist()
        ends = [*source.edges.tolist(), *source.edges[:, ::-1].tolist()]
        quota = Counter((group[a], group[b]) for a, b in ends)

    def free_places() -> list[int]:
        return [wanted[a] - society.degree(a) for a in agents]

    def strangers_with_a_place(agent: int) -> list[int]:
        return [b for b in agents if free[b] and b != agent and b not in society.friends[agent]]

    def link(a: int, b: int) -> None:
        society.link(a, b)
        quota.subtract([(group[a], group[b]), (group[b], group[a])])

    steps, free = 0, free_places()
    while any(weights := [free[a] * pace[a] for a in agents]):
        if steps == max_steps:
            raise UnreachableError(f"only {len(society.links)} links formed in {steps} steps")
        steps += 1
        society.time = steps / society.n
        agent = rng.choices(agents, weights)[0]
        k, own = society.degree(agent), group[agent]
        if k == 0 or rng.random() < max(direct_chance(k), 0.005):
            other = _direct_target(rng, own, group, quota, free)
            strangers = [b for b in strangers_with_a_place(agent) if quota[own, group[b]]]
            if other in strangers:
                link(agent, other)
            elif not strangers:
                pace[agent] = 0  # no step of this agent can add a link any more
        else:
            introducer = _more_popular(rng.choices(list(society.friends[agent]), k=2), wanted)
            other = rng.choice(list(society.friends[introducer]))
            has_room = other != agent and free[other] and quota[own, group[other]]
            if has_room and society.is_eligible(agent, other, need):
                link(agent, other)
        free = free_places()

    if groups is not None and any(free):  # these swaps are the library's own
        partners = np.array([h for _, h in sorted(quota.elements())])
        places = np.array(group), np.array(free), partners
        edges = with_quotas_filled(society.network(False).edges, *places, rng.getrandbits(64))
        society.replace_links(edges.tolist())
    while any(free := free_places()):  # fill the last places
        agent = rng.choice([a for a in agents if free[a]])
        if strangers := strangers_with_a_place(agent):
            society.link(agent, rng.choice(strangers))
        else:
            society.take_over_a_link(agent)
    made = society.network(record)
    return relinked(source, made.edges, made.times)


def _more_popular(friends: list[int], wanted: list[int]) -> int:
    return max(friends, key=wanted.__getitem__)


def _direct_target(
    rng: random.Random, own: int, group: list[int], quota: Counter[tuple[int, int]], free: list[int]
) -> int:
    """Draw a group by the quotas of the group `own`, and then the owner of a free place in it."""
    numbers = range(max(group) + 1)
    target = rng.choices(numbers, [quota[own, h] for h in numbers])[0]
    members = [a for a, number in enumerate(group) if number == target]
    return rng.choices(members, [free[a] for a in members])[0]


def need_function(threshold: float | OfDegree, criterion: str) -> OfDegree:
    """The function from a pair's smaller degree d to the mutual friends that the pair needs."""
    if callable(threshold):
        return threshold
    if math.isinf(threshold):
        return lambda d: math.inf
    # Use whole numbers, because results jump where F * d is whole: 0.2 must be exactly 1/5.
    top, bottom = Fraction(str(threshold)).as_integer_ratio()
    return {
        "truncated": lambda d: top * d // bottom,  # m >= floor(F d)
        "inclusive": lambda d: -(-top * d // bottom),  # m >= F d
        "strict": lambda d: top * d // bottom + 1,  # m > F d
    }[criterion]


class Society:
    """Agents 0 to n - 1, their friendships so far, and the two kinds of step."""

    def __init__(self, n: int, seed: int | None, initial_graph: Any = None) -> None:
        self.n, self.time, self.random = n, 0.0, random.Random(seed)
        self.friends: list[set[int]] = [set() for _ in range(n)]
        self.links: dict[tuple[int, int], float] = {}  # the time at which each formed
        self.active = set(range(n)) if n > 1 else set()  # those who still seek a second friend
        start = starting_network(n, initial_graph)
        self.names = start.names
        for a, b in start.edges.tolist():
            self.link(a, b)

    def degree(self, agent: int) -> int:
        return len(self.friends[agent])

    def mutual_friends(self, a: int, b: int) -> int:
        return len(self.friends[a] & self.friends[b])

    def link(self, a: int, b: int) -> None:
        """Make a and b friends. Nothing happens if they are friends already."""
        self.friends[a].add(b)
        self.friends[b].add(a)
        self.note_link(a, b)

    def note_link(self, a: int, b: int) -> None:
        self.links.setdefault((min(a, b), max(a, b)), self.time)
        self.active -= {agent for agent in (a, b) if self.degree(agent) >= min(2, self.n - 1)}

    def link_directly(self, agent: int) -> None:
        """A direct step: the agent links to one of all the others."""
        self.link(agent, (agent + self.random.randrange(1, self.n)) % self.n)

    def introduce(self, agent: int, need: OfDegree) -> None:
        """An introduction: the agent picks two of its friends, and does not try again."""
        a, b = self.random.sample(list(self.friends[agent]), 2)
        if self.is_eligible(a, b, need):
            self.link(a, b)

    def take_over_a_link(self, agent: int) -> None:
        """A stranger drops one of its friends, and links to the agent. Each such link may go."""
        strangers = set(range(self.n)) - self.friends[agent] - {agent}
        a, b = self.random.choice([(a, b) for a in strangers for b in self.friends[a]])
        self.friends[a].remove(b)
        self.friends[b].remove(a)
        del self.links[min(a, b), max(a, b)]
        self.link(agent, a)

    def replace_links(self, pairs: list[list[int]]) -> None:
        """Have just these links. Those that exist already keep their times."""
        self.links = {(a, b): self.links.get((a, b), self.time) for a, b in pairs}
        self.friends = [set() for _ in range(self.n)]
        for a, b in pairs:
            self.link(a, b)

    def is_eligible(self, a: int, b: int, need: OfDegree) -> bool:
        """Whether a and b are strangers with enough mutual friends. The introducer counts."""
        if b in self.friends[a]:
            return False
        return self.mutual_friends(a, b) >= need(min(self.degree(a), self.degree(b)))

    def eligible_pairs(self, need: OfDegree) -> Iterator[tuple[int, int]]:
        """The pairs that an introduction would link now, once for each mutual friend."""
        for friends in self.friends:
            for a, b in combinations(friends, 2):
                if self.is_eligible(a, b, need):
                    yield a, b

    def fill_cluster(self, agent: int) -> None:
        """Link all pairs of the agents that a path of links connects to this one."""
        cluster = {agent}
        while newcomers := {b for a in cluster for b in self.friends[a]} - cluster:
            cluster |= newcomers
        for a, b in combinations(cluster, 2):
            self.link(a, b)

    def network(self, record: bool) -> Network:
        times = np.array(list(self.links.values())) if record else None
        return Network(self.n, np.array(list(self.links)), self.names, times)
