"""The built-in models, by name."""

from acquaintance.comparing.baselines import BLOCKS, RANDOM, REWIRED
from acquaintance.comparing.degree_corrected import DEGREE_CORRECTED
from acquaintance.comparing.geometric import GEOMETRIC
from acquaintance.comparing.grouped import models_with
from acquaintance.comparing.model import Candidate, Model
from acquaintance.comparing.soft_cutoff import SOFT_CUTOFF
from acquaintance.comparing.target import Target
from acquaintance.fitting.estimate import Data, estimate
from acquaintance.groups import Grouping
from acquaintance.workers import Workers


class _SoftCutoff(Model):
    def _search(self, target: Target, workers: Workers) -> list[Candidate]:
        """The very search that `fit_soft_cutoff` makes for the comparison's seed."""
        data = Data.of(target.network, target.seed, target.louvain)
        return estimate(data, target.seed, workers, louvain=target.louvain).candidates


MODELS: dict[str, Model] = {
    "random": RANDOM,
    "rewired": REWIRED,
    "blocks": BLOCKS,
    "geometric": GEOMETRIC,
    "soft-cutoff": _SoftCutoff(SOFT_CUTOFF.generate, SOFT_CUTOFF.parameters, thread_safe=True),
    "degree-corrected": DEGREE_CORRECTED,
}


def builtin_models(groups: Grouping | None) -> dict[str, Model]:
    return MODELS | models_with(groups.labels) if groups else dict(MODELS)
