"""Part of workflow/rules/earlier_releases.smk. No job of a run uses this file.

Python runs it under `PYTHONPATH=scripts`, with which releases 0.3 and 0.4 started a script by hand.
"""

import sys
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [
    str(_ROOT / name) for name in ("src", "src/acquaintance_pipeline", "scripts/shared")
]
