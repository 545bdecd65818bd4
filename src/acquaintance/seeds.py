"""Seeds: what callers may pass, and how independent streams derive from one seed."""

import hashlib
import json
from numbers import Integral

import numpy as np

from acquaintance.errors import ParameterError

Seed = int | np.random.SeedSequence | np.random.Generator | None


def seed_sequence(seed: Seed) -> np.random.SeedSequence:
    """Normalize a seed. None draws fresh entropy, and a Generator is advanced."""
    if isinstance(seed, np.random.SeedSequence):
        return seed
    if isinstance(seed, np.random.Generator):
        return np.random.SeedSequence(seed.integers(2**32, size=4).tolist())
    if seed is None or (isinstance(seed, Integral) and not isinstance(seed, bool) and seed >= 0):
        return np.random.SeedSequence(seed)
    raise ParameterError(
        f"seed must be None, a whole number from 0, a SeedSequence or a Generator, not {seed!r}"
    )


def derive(seed: Seed, *labels: object) -> np.random.SeedSequence:
    """The stream that belongs to `seed` and some JSON-serializable labels, and to nothing else."""
    parent = seed_sequence(seed)
    digest = hashlib.sha256(json.dumps(labels, sort_keys=True).encode()).digest()
    key = np.frombuffer(digest[:16], dtype="<u4").tolist()
    return np.random.SeedSequence(parent.entropy, spawn_key=(*parent.spawn_key, *key))
