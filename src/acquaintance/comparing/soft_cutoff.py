"""The paper's model, as a comparison runs it. `builtin` adds the model's own search."""

from acquaintance.comparing.model import Model
from acquaintance.errors import UnreachableError
from acquaintance.models.cliff import PATIENCE, step_limit
from acquaintance.models.soft_cutoff import grow
from acquaintance.network import Network, relinked
from acquaintance.seeds import Seed
from acquaintance.workers import stop_if_asked


def soft_cutoff(
    data: Network, seed: Seed, cutoff: float, threshold: float, criterion: str = "truncated"
) -> Network:
    links = len(data.edges)
    try:
        network = grow(
            data.n,
            links,
            cutoff,
            threshold,
            seed,
            criterion=criterion,
            max_steps=PATIENCE * step_limit(links),
            watch=lambda steps: stop_if_asked(),
        )
    except UnreachableError:  # whose advice is for those who chose the parameters themselves
        raise UnreachableError(f"the growth stalled before it reached {links} links") from None
    return relinked(data, network.edges)


# The general tuner uses these bounds, for measures other than C and Q.
SOFT_CUTOFF = Model(
    soft_cutoff, {"cutoff": (0.3, 48, "log"), "threshold": (0.01, 1, "log")}, thread_safe=True
)
