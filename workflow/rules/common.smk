# The settings, and the words that the other rule files are written in.
#
# A rule is a task or a step. A task simulates, one batch of realizations a job, into the cache.
# A step makes files with fixed names, and asks for `realizations` of tasks as its inputs.

import sys
from functools import partial
from pathlib import Path

ROOT = Path(workflow.basedir)
sys.path[:0] = [str(ROOT / name) for name in ("workflow", "scripts", "src")]

from acquaintance.errors import AcquaintanceError
from planning import costs, invocation
from planning.networks import AGGREGATES, DOWNLOADED, Schools, own_networks
from planning.plan import Plan, sweep
from planning.points import Realizations
from planning.settings import load_settings, published_scale, scale_changes
from planning.steps import RESOURCES, Step, Steps
from planning.tasks import Task
from planning.terminal import Terminal
from planning.verification import Verification

try:
    SETTINGS = load_settings(ROOT, invocation.overrides(config))
    CHANGES = scale_changes(ROOT, SETTINGS)
    PLAN = Plan(ROOT, SETTINGS, Path(workflow.workdir_init))
    SCHOOLS = Schools(PLAN)
    FITTED_SCHOOLS = SCHOOLS.chosen(SETTINGS["fig14"]["schools"], "fig14.schools")
    EXAMPLE_SIZE = SCHOOLS.shipped_size(SETTINGS["fig12"]["school"], "fig12.school")
    MAP_SIZES = {
        name: SCHOOLS.shipped_size(name, "ext4.map_schools")
        for name in SETTINGS["ext4"]["map_schools"]
    }
    OWN_NETWORKS = own_networks(PLAN)
except AcquaintanceError as error:
    raise WorkflowError(str(error)) from None

STEPS = Steps(PLAN, workflow)
TERMINAL = Terminal(workflow, STEPS, logger)
invocation.use_every_core_by_default(workflow)

RESULTS = PLAN.results
CRITERION = {"criterion": SETTINGS["criterion"]}
LOUVAIN = {"louvain": SETTINGS["louvain"]}
BOOTSTRAP = {key: SETTINGS[key] for key in ("seed", "resamples")}
LAUNCHER = PLAN.launcher
RUN = "printf %s {params.job:q} | {LAUNCHER} 2>{log:q}"
PAPER, BEYOND, OWN = "The paper", "Beyond the paper", "Your networks"
FIGURES = {}  # each figure's part, as its rule declares it

realizations = PLAN.realizations
task = partial(Task, PLAN)
step = partial(Step, STEPS)


wildcard_constraints:
    point=r"[\w.]+",
    first=r"\d+",
    last=r"\d+",
    figure=r"\w+",


def table(name):
    return f"{RESULTS}/tables/{name}.csv"


def log_file(name):
    return f"{RESULTS}/logs/{name}.log"


def figure(name, part=PAPER):
    """The outputs of a figure's rule. This also enters it in the targets of its part."""
    FIGURES[name] = part
    png = report(
        f"{RESULTS}/figures/{name}.png",
        caption=f"../report/{name}.rst",
        category=part,
        labels={"figure": name},
    )
    return {"pdf": f"{RESULTS}/figures/{name}.pdf", "png": png}


def figures(part, pattern):
    """The pattern's files for each figure of a part, whose rules must have been read."""
    names = sorted(name for name in FIGURES if FIGURES[name] == part)
    return list(dict.fromkeys(expand(pattern, figure=names, kind=["pdf", "png"])))


def plot(name):
    return step(f"figures/{name}.py", note=lambda _: scale_note(name, SETTINGS["scale"], CHANGES))


def scale_note(name, scale, changes):
    """What a figure says of itself unless it has the paper's sizes, or is a schematic."""
    if not STEPS.by_rule[name].inputs():
        return None
    if scale != "paper":
        return f"{scale} scale: below the paper's sizes"
    own = [key for key in changes if key.startswith(f"{name}.")]
    return f"not the paper scale: {', '.join(own)} changed" if own else None
