"""What it means for the soft-cutoff model to be past its cliff.

If the cutoff and the threshold are both high, direct links raise the degrees before triangles can
form, and nearly every introduction then fails. The clustering collapses. The remaining links come
from direct steps, which are ever rarer, so the run slows down a hundredfold or never ends.

A run is *past the cliff* if it needs more than `CLIFF_STEPS_PER_LINK` steps for each link.
Ordinary runs need a few tens at most. The other limits here differ from that one for the reasons
given. They decide which published runs gave up, so changing one changes those results.
"""

CLIFF_STEPS_PER_LINK = 250
# A point that a search has chosen gets more steps, so that it seldom fails by bad luck alone.
PATIENCE = 4
# A scan tries many points past the cliff, and would spend most of its time on them.
SCAN_STEPS_PER_LINK = 100
# The emulator's examples, and the test of its prediction, must show both sides of the limit.
BEYOND_STEPS_PER_LINK = 300
# The emulator's further examples all lie at the cliff, and need only show where it begins.
ONSET_STEPS_PER_LINK = 120
# The steps of a small network scatter widely and cost little, so it may take as many as this one.
LEAST_LINKS = 3000


def step_limit(links: int, steps_per_link: int = CLIFF_STEPS_PER_LINK) -> int:
    """The number of steps after which a run to so many links gives up.

    >>> step_limit(10_000), step_limit(10) == step_limit(3000)
    (2500000, True)
    """
    return steps_per_link * max(links, LEAST_LINKS)
