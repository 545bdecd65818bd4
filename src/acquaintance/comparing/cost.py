"""About how long a comparison takes, so that the command can say so beforehand."""

from collections.abc import Iterable

from acquaintance.comparing.assess import FEWEST_RUNS, RUNS, TUNING_RUNS
from acquaintance.comparing.builtin import MODELS
from acquaintance.comparing.explained import SHUFFLES

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
# Microseconds for each link of one run with its measures, on the machine of docs/performance.md.
# They are rough. For the large comparison on that page, their sum is a tenth too high.
_MICROSECONDS = {
    "random": 0.5,
    "rewired": 0.6,
    "blocks": 0.6,
    "geometric": 1.7,
    "soft-cutoff": 0.8,
    "degree-corrected": 0.8,
    "groups": 0.6,
    "groups+degree-corrected": 0.9,
    "groups+geometric": 1.7,
}
_UNTUNED = ("random", "rewired", "blocks", "groups")
_WORTH_SAYING = 30  # seconds


def forecast(
    links: int,
    grouped: bool,
    workers: int,
    models: Iterable[str] | None = None,
    runs: int = RUNS,
    tuning_runs: int = TUNING_RUNS,
) -> str:
    """Say how long the wait is and how to shorten it, or nothing if the wait is short."""
    if models is None:
        models = _MICROSECONDS if grouped else MODELS
    models = list(models)
    per_link = sum(
        _MICROSECONDS.get(name, 0) * (runs if name in _UNTUNED else runs + tuning_runs)
        for name in models
    )
    if grouped:  # the control with shuffled labels
        per_link += _MICROSECONDS["groups"] * min(runs, SHUFFLES)
    seconds = 1e-6 * per_link * links / workers
    if seconds < _WORTH_SAYING:
        return ""
    minutes = round(seconds / 60)
    wait = "a minute" if minutes <= 1 else f"{minutes} minutes"
    cores = "one core" if workers == 1 else f"{workers} cores"
    fewer = ["groups"] if grouped else ["rewired", "degree-corrected"]
    remedies = []
    if len(models) > len(fewer):
        remedies.append(f"fewer models (--models {','.join(fewer)})")
    if runs > FEWEST_RUNS:
        remedies.append(f"fewer runs (--runs {FEWEST_RUNS})")
    advice = f" To shorten it, choose {' or '.join(remedies)}." if remedies else ""
    return f"This comparison takes roughly {wait} on {cores}.{advice}"
