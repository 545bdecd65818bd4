"""The degree-corrected model: introductions among agents that each want a given degree."""

from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from acquaintance.checks import whole_number
from acquaintance.engine import storage
from acquaintance.engine.filling import WORDS_PER_STEP, fill_places, graph_with_room, new_places
from acquaintance.engine.link_log import LinkLog
from acquaintance.engine.lookahead import STEPS_PER_CALL, new_lookahead
from acquaintance.engine.quotas import new_quotas, no_quotas
from acquaintance.errors import ParameterError, UnreachableError
from acquaintance.groups import grouping
from acquaintance.memory import require_memory
from acquaintance.models.criterion import Cutoff, Threshold, direct_chances, least_mutual_friends
from acquaintance.models.last_places import with_last_places_filled, with_quotas_filled
from acquaintance.models.start import starting_network
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed, derive, seed_sequence
from acquaintance.workers import stop_if_asked

LEAST_DIRECT_CHANCE = 0.005  # lets an agent fill its places when all its introductions fail
_MOST_HEAD_START = 5
# A link takes 200 steps if all introductions fail, and more if a hub seeks a few strangers.
_LEAST_STEPS, _STEPS_PER_LINK = 10**7, 1000


def degree_corrected_network(
    degrees: Any,
    cutoff: Cutoff,
    threshold: Threshold,
    seed: Seed = None,
    *,
    groups: Any = None,
    head_start: float = 0.3,
    criterion: str = "truncated",
    max_steps: int | None = None,
    record: bool = False,
) -> Network:
    """Grow a network with exactly the given degrees, by introductions and without homophily.

    An agent of the given degree d has d places for friends, and a link takes a free place of
    both agents. In each step one agent acts, which is drawn with the weight
    ``free places * d**head_start``. If it has k friends, it takes a direct step to the owner of a
    random free place with the chance ``max(exp(-k / cutoff), 0.005)``. Otherwise it draws two
    friends, and the one with the higher d introduces it to a random friend, with whom it links if
    they have enough mutual friends. Once all agents with free places are friends, they fill
    those places by taking over one end of random links.

    With `groups`, the number of links between any two groups is kept as well. A direct step then
    goes to a group in proportion to the links that the two groups still lack, and an introduction
    fails if they lack none. The last places are filled by swaps that keep these numbers. Where
    those find no way, the degrees stay exact, and a few links end between the wrong groups.

    Parameters
    ----------
    degrees : sequence of int, or network
        Each agent's degree. A network, of any kind that `describe` takes, gives its degrees and
        its nodes' names and attributes. A dict from names to degrees gives its names.
    cutoff : float or function
        The paper's k*, as in `soft_cutoff_network`. A lower one gives more clustering. An agent
        without friends takes a direct step, whatever a function returns.
    threshold : float or function
        The paper's F, or a function of the smaller degree, as in `threshold_network`.
    seed : int, numpy.random.SeedSequence or numpy.random.Generator, optional
        Makes the result repeatable.
    groups : str, list of str, or a value for each node, optional
        An attribute's name, several names to cross, or the nodes' values, as in `compare`.
        `degrees` must then be a network.
    head_start : float
        From -5 to 5. Above 0, agents of high degree fill their places before the others do. That
        gives a higher modularity for the same clustering.
    criterion : {"truncated", "inclusive", "strict"}
        How a numeric threshold is applied, as in `threshold_network`.
    max_steps : int, optional
        Give up after this many steps. By default a run never gives up: after
        ``10**7 + 1000 * links`` steps, it fills all free places as it does the last ones.
    record : bool
        Also return when each link formed, as `times`, in steps per agent. The links stay the same.
        Those that fill the last places have the time of the last step.

    Returns
    -------
    Network

    Raises
    ------
    ParameterError
        If no simple graph has these degrees, or another argument is outside its range.
    UnreachableError
        If `max_steps` steps are too few.
    TooLargeError
        If the network would not fit in memory.

    Examples
    --------
    >>> degree_corrected_network([4, 3, 3, 2, 1, 1], 1, 0.1, seed=1).degrees().tolist()
    [4, 3, 3, 2, 1, 1]
    >>> import networkx
    >>> degree_corrected_network(networkx.karate_club_graph(), cutoff=1, threshold=0.1, seed=1)
    Network(n=34, links=78)
    """
    degrees, source = wanted_degrees(degrees)
    n, links = len(degrees), int(degrees.sum()) // 2
    is_number = isinstance(head_start, Real) and not isinstance(head_start, bool)
    if not is_number or not abs(head_start) <= _MOST_HEAD_START:
        raise ParameterError(
            f"head_start must be a number from -{_MOST_HEAD_START} to {_MOST_HEAD_START}, "
            f"not {head_start!r}"
        )
    most_steps = _LEAST_STEPS + _STEPS_PER_LINK * links
    if max_steps is not None:
        most_steps = whole_number("max_steps", max_steps, 1, 2**62)
    bytes_per_link = 40 if groups is None else 140
    require_memory(bytes_per_link * links + 200 * n, f"a network of {n} agents and {links} links")
    quotas = no_quotas()
    if groups is not None:
        quotas = new_quotas(source.edges, group_labels(source, degrees, groups))
    direct_chance = np.maximum(direct_chances(n, cutoff), LEAST_DIRECT_CHANCE)
    direct_chance[0] = 1
    needs = least_mutual_friends(n, threshold, criterion)
    seed = seed_sequence(seed)

    graph = graph_with_room(degrees)
    places, ahead = new_places(degrees, float(head_start)), new_lookahead(seed, WORDS_PER_STEP)
    log = LinkLog(record, starting_network(n, None), most=links)
    steps = 0
    while places.acting.holders["tickets"].any():
        stop_if_asked()
        if steps == most_steps:
            if max_steps is None:
                break
            raise UnreachableError(
                f"only {storage.link_count(graph)} of {links} links formed in {steps} steps. "
                "Lower the threshold, raise the cutoff, or raise max_steps"
            )
        allowed = min(STEPS_PER_CALL, most_steps - steps)
        entries = log.reserve(links)
        made = fill_places(graph, places, quotas, ahead, needs, direct_chance, allowed, entries)
        log.collect(graph, steps, n)
        steps += made

    grown = storage.to_network(graph)
    edges, changed = grown.edges, list[int]()
    if len(edges) < links and groups is not None:
        partners = quotas.partner.repeat(quotas.open.left)
        edges = with_quotas_filled(edges, quotas.group, quotas.places.left, partners, seed)
    if len(edges) < links:
        edges, changed = with_last_places_filled(edges, degrees, derive(seed, "last places"))
    times = log.times_of(grown)
    if times is not None and len(times) < links:
        times = _times_of(edges, grown, times, steps / n)
        times[changed] = steps / n
    return relinked(source, edges, times)


def _times_of(edges: NDArray, grown: Network, times: NDArray, end: float) -> NDArray[np.float64]:
    """Each link has its time in `grown`, or else the time of the `end`."""
    keys, grown_keys = (links @ np.array([grown.n, 1]) for links in (edges, grown.edges))
    _, rows, rows_in_grown = np.intersect1d(keys, grown_keys, return_indices=True)
    found = np.full(len(edges), end)
    found[rows] = times[rows_in_grown]
    return found


def wanted_degrees(given: Any) -> tuple[NDArray[np.int64], Network]:
    """The degrees in a network, a mapping or a sequence, and a network with the same nodes."""
    if type(given).__name__ in ("DegreeView", "Series"):  # of NetworkX, and of pandas
        given = dict(given)
    no_links = np.zeros((0, 2), np.int32)
    if isinstance(given, Mapping):
        return _possible(list(given.values())), Network.trusted(len(given), no_links, tuple(given))
    if isinstance(given, list | tuple | range) or len(getattr(given, "shape", ())) == 1:
        return _possible(given), Network.trusted(len(given), no_links)
    from acquaintance.convert import as_network  # which loads SciPy, as plain runs need not

    try:
        network = as_network(given)
    except ParameterError as error:
        raise ParameterError(f"degrees must be a list of numbers, or a network: {error}") from None
    if not network.n:
        raise ParameterError("degrees is a network without nodes")
    return network.degrees(), network


def group_labels(source: Network, degrees: NDArray, groups: Any) -> NDArray[np.int64]:
    """Each agent's group, for what `wanted_degrees` returned."""
    if degrees.any() and not len(source.edges):
        raise ParameterError(
            "groups needs a network in place of the degrees, because its links say how the "
            "groups mix"
        )
    return grouping(source, groups).labels


def _possible(given: Any) -> NDArray[np.int64]:
    """The degrees, if some simple graph has them (Erdős and Gallai 1960)."""
    n = len(given)
    if not n:
        raise ParameterError("degrees is empty, but it must hold a number for each agent")
    degrees = np.asarray(given) if hasattr(given, "dtype") else None
    if degrees is None or degrees.dtype.kind not in "iu" or degrees.min() < 0 or degrees.max() >= n:
        values = given.tolist() if hasattr(given, "tolist") else given
        degrees = np.array(
            [whole_number(f"degrees[{agent}]", d, 0, n - 1) for agent, d in enumerate(values)]
        )
    degrees = degrees.astype(np.int64)
    if (total := degrees.sum()) % 2:
        raise ParameterError(f"degrees must add up to an even number, 2 for each link, not {total}")
    ascending, hubs = np.sort(degrees), np.arange(1, n + 1)
    sums = np.cumulative_sum(ascending, include_initial=True)
    below = np.minimum(ascending.searchsorted(hubs), n - hubs)  # others with fewer places than hubs
    wanted = total - sums[n - hubs]
    offered = hubs * (hubs - 1) + sums[below] + hubs * (n - hubs - below)
    if len(short := np.flatnonzero(wanted > offered)):
        raise ParameterError(
            f"no simple graph has these degrees: the {short[0] + 1} highest add up to "
            f"{wanted[short[0]]}, but the degrees of the others allow {offered[short[0]]} at most"
        )
    return degrees
