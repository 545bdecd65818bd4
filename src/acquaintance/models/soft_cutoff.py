"""The soft-cutoff model: direct links fade as exp(-k / k*), and the run stops at L links."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from acquaintance.checks import whole_number
from acquaintance.engine import storage
from acquaintance.engine.friend_lists import BLOCK
from acquaintance.engine.graph import Indexing, new_graph, with_links
from acquaintance.engine.link_log import LinkLog
from acquaintance.engine.lookahead import (
    STEPS_PER_CALL,
    new_lookahead,
)
from acquaintance.engine.stepping import make_steps
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.memory import require_memory
from acquaintance.models.criterion import Cutoff, Threshold, direct_chances, least_mutual_friends
from acquaintance.models.start import starting_network
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed

# Give up early once links form this many times too slowly to finish within `max_steps`.
_STALL_FACTOR = 20


def soft_cutoff_network(
    n: int,
    links: int,
    cutoff: Cutoff,
    threshold: Threshold,
    seed: Seed = None,
    *,
    criterion: str = "truncated",
    max_steps: int | None = None,
    initial_graph: Any = None,
    record: bool = False,
) -> Network:
    """Run the soft-cutoff model up to a given number of links (Bhat et al. 2014, section 5).

    In each step a random agent acts. An agent with k friends links to a random other agent with
    the probability ``exp(-k / cutoff)``. Otherwise it introduces two random friends, who link
    if they have enough mutual friends.

    Parameters
    ----------
    n : int
        The number of agents, N.
    links : int
        The number of links, L, at which the run stops.
    cutoff : float or function
        The paper's k*, above 0. A function takes the degree k and returns the chance of a direct
        step. It is called once for each k from 0 to n - 1, before the run.
    threshold : float or function
        The paper's F, or a function of the smaller degree, as in `threshold_network`.
    seed : int, numpy.random.SeedSequence or numpy.random.Generator, optional
        Makes the result repeatable.
    criterion : {"truncated", "inclusive", "strict"}
        How a numeric threshold is applied, as in `threshold_network`.
    max_steps : int, optional
        Give up after this many steps. The default is
        ``max(10**6, min(10_000 * links, 5 * 10**8), 1000 * links)``.
    initial_graph : Network, NetworkX or igraph graph, or SciPy sparse matrix, optional
        The network to start from. Its nodes come first and keep their names and attributes, and
        the others start as strangers. Its links have time 0, and count toward `links`.
    record : bool
        Also return when each link formed, as `times`, in steps per agent. The links stay the same.

    Returns
    -------
    Network
        It has exactly `links` links.

    Raises
    ------
    UnreachableError
        If `max_steps` steps do not make enough links, as happens when the threshold is too high.
        The error comes sooner if links form 20 times too slowly to finish.
    ParameterError
        If an argument is outside its range, or a function fails or returns no fitting number.
    TooLargeError
        If the network would not fit in memory.

    Examples
    --------
    >>> first = soft_cutoff_network(500, 5000, cutoff=4, threshold=0.2, seed=1)
    >>> first
    Network(n=500, links=5000)
    >>> soft_cutoff_network(600, 8000, lambda k: 1 / (1 + k), 0.2, seed=2, initial_graph=first)
    Network(n=600, links=8000)
    """
    return grow(
        n,
        links,
        cutoff,
        threshold,
        seed,
        criterion=criterion,
        max_steps=max_steps,
        initial_graph=initial_graph,
        record=record,
    )


def grow(
    n: int, links: int, cutoff: Cutoff, threshold: Threshold, seed: Seed, **options: Any
) -> Network:
    """`soft_cutoff_network` with the further options of `stages`."""
    return next(stages(n, [links], cutoff, threshold, seed, **options))[0]


def stages(
    n: int,
    link_counts: Sequence[int],
    cutoff: Cutoff,
    threshold: Threshold,
    seed: Seed,
    *,
    criterion: str,
    max_steps: int | None = None,
    initial_graph: Any = None,
    record: bool = False,
    indexing: Indexing = Indexing(),
    watch: Callable[[int], object] = lambda steps: None,
) -> Iterator[tuple[Network, int]]:
    """Make one run, and yield its network and its steps at each of the ascending `link_counts`.

    The rule does not depend on where a run stops, so each network is a true sample of the model
    at its link count. `indexing` chooses the indexes, and `watch` is told of the steps so far.
    """
    n = whole_number("n", n, 1)
    link_counts = [whole_number("links", links, 0, n * (n - 1) // 2) for links in link_counts]
    links = link_counts[-1]
    if max_steps is None:
        max_steps = max(10**6, min(10_000 * links, 5 * 10**8), 1000 * links)
    else:
        max_steps = whole_number("max_steps", max_steps, 1, 2**62)
    require_memory(40 * links + 100 * n, f"a network of {n} agents and {links} links")
    start = starting_network(n, initial_graph)
    if len(start.edges) > links:
        raise ParameterError(
            f"initial_graph has {len(start.edges)} links, but links is {links}. "
            "links counts all links, those of initial_graph included"
        )
    direct_chance = direct_chances(n, cutoff)
    needs = least_mutual_friends(n, threshold, criterion)
    ahead = new_lookahead(seed, words_per_step=3)
    log = LinkLog(record, start, most=links)

    # The lower the threshold, the wider a sketch must be to reject a pair.
    mean_degree = max(2 * links // n, 1)
    share = needs[mean_degree] / mean_degree if callable(threshold) else float(threshold)
    sketch_bits = 6 * links / n / max(share, 0.01)
    room = BLOCK * (links // (2 * n) + 1)
    graph = with_links(new_graph(n, room, *indexing.row_words(n, links, sketch_bits)), start.edges)

    steps = 0
    for links in link_counts:
        while (before := storage.link_count(graph)) < links:
            allowed = min(STEPS_PER_CALL, max_steps - steps)
            made = make_steps(
                graph, ahead, needs, direct_chance, links, allowed, log.reserve(links)
            )
            log.collect(graph, steps, n)
            watch(steps := steps + made)
            reached = storage.link_count(graph)
            pace = (reached - before + 1) / max(made, 1)
            if reached + _STALL_FACTOR * pace * (max_steps - steps) < links:
                raise UnreachableError(
                    f"only {reached} of {links} links formed in {steps} steps at "
                    f"cutoff={_shown(cutoff)}, threshold={_shown(threshold)}: too few steps "
                    f"succeed. Lower the threshold, or raise max_steps above {max_steps}"
                )
            graph = storage.enlarged(graph)
        network = storage.to_network(graph)
        yield relinked(start, network.edges, log.times_of(network)), steps


def _shown(parameter: Cutoff | Threshold) -> str:
    return "your function" if callable(parameter) else f"{float(parameter):g}"
