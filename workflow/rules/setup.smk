# Read the config and plan the run.

import sys
from pathlib import Path

ROOT = Path(workflow.basedir)
sys.path[:0] = [str(folder) for folder in (ROOT / "workflow", ROOT / "src") if folder.is_dir()]

from acquaintance.errors import AcquaintanceError
from planning.extended import extended_ensembles
from planning.networks import Schools, own_networks
from planning.paper import paper_ensembles
from planning.plan import Plan
from planning.settings import load_settings, scale_changes
from planning.steps import Step, core_hours

try:
    SETTINGS = load_settings(ROOT, config)
    CHANGES = scale_changes(ROOT, SETTINGS)
    PLAN = Plan(ROOT, SETTINGS, Path(workflow.workdir_init))
    SCHOOLS = Schools(PLAN)
    PAPER = paper_ensembles(PLAN, SCHOOLS)
    EXTENDED = extended_ensembles(PLAN, SCHOOLS)
    OWN = {"networks": {"fits": own_networks(PLAN)}}
except AcquaintanceError as error:
    raise WorkflowError(str(error)) from None

RESULTS = PLAN.results
LAUNCHER = PLAN.launcher
RUN_SCRIPT = (
    "{LAUNCHER}/{params.script} --params {params.json:q}"
    " --input {input.files:q} --output {output:q} >{log:q} 2>&1"
)


def tables(*names):
    return [f"{RESULTS}/tables/{name}.csv" for name in names]
