"""The models that keep the degrees, and the number of links between any two observed groups."""

from functools import partial

import numpy as np

from acquaintance.comparing.baselines import blocks
from acquaintance.comparing.model import Model
from acquaintance.comparing.target import INSIDE_GROUPS
from acquaintance.measures.survey import DEGREE_MEASURES

_GIVEN = (*DEGREE_MEASURES, INSIDE_GROUPS)


def models_with(labels: np.ndarray) -> dict[str, Model]:
    """`labels` numbers each node's group."""
    return {"groups": Model(partial(blocks, labels=labels), given=_GIVEN, thread_safe=True)}
