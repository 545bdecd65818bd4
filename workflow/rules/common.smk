# The settings, and the helpers that the other rule files use. docs/contributing.md explains them.

# A report that is given no config describes the last run of figures/all.
LAST_CONFIG = "results/last-config.json"
REPORTING = any(word.split("=")[0] == "--report" for word in sys.argv)
if REPORTING and not OVERRIDES and Path(LAST_CONFIG).exists():
    OVERRIDES = json.loads(Path(LAST_CONFIG).read_bytes())["config"]
    config.update(OVERRIDES)

try:
    SETTINGS = load_settings(ROOT, config)
    CHANGES = scale_changes(ROOT, SETTINGS)
    CACHE = internals.with_module_prefix(workflow, f"results/{SETTINGS['scale']}/cache")
    STARTED_IN = os.getenv("ACQUAINTANCE_STARTED_IN", workflow.workdir_init)  # see cli/reproduce.py
    PLAN = Plan(ROOT, SETTINGS, Path(STARTED_IN), Path(CACHE), internals.uses_conda(workflow))
    SCHOOLS = Schools(PLAN)
    FITTED_SCHOOLS = SCHOOLS.chosen(SETTINGS["fig14"]["schools"], "fig14.schools")
    EXAMPLE_SIZE = SCHOOLS.shipped_size(SETTINGS["fig12"]["school"], "fig12.school")
    MAP_SIZES = {
        name: SCHOOLS.shipped_size(name, "unfitted_measures.map_schools")
        for name in SETTINGS["unfitted_measures"]["map_schools"]
    }
    COHORT_SCHOOLS = [
        SCHOOLS.shipped_measures(name, "cohorts.schools") for name in SETTINGS["cohorts"]["schools"]
    ]
    COMPARED_SCHOOLS = compared_schools(ROOT, SETTINGS["mechanisms"])
    OWN_NETWORKS = own_networks(PLAN)
except AcquaintanceError as error:
    raise WorkflowError(str(error)) from None

if Path(str(workflow.basedir)) == ROOT:  # A workflow that imports this one sets its own limits.
    internals.default_to_machine(workflow, usable_cores(), available_memory() // 10**6)
    os.environ.update(MPLBACKEND="agg")  # A notebook may have named a backend that the jobs lack.
internals.allow_blanks_in_pythons_path()
logger.addFilter(partial(messages.add_cost, workflow, PLAN))

RESULTS = PLAN.results
ENVIRONMENT = "../../envs/jobs.yaml"
CRITERION = {"criterion": SETTINGS["criterion"]}
LOUVAIN = {"louvain": SETTINGS["louvain"]}
ESTIMATORS = SETTINGS["estimators"]
BOOTSTRAP = {key: SETTINGS[key] for key in ("seed", "resamples")}
PAPER, BEYOND = "The paper", "Beyond the paper"
OWN, COMPARED = "Your networks", "Your comparisons"
FIGURES = {}  # each figure's part, as its rule declares it
TASKS = Tasks(PLAN)
LINEAGE = Lineage(rules)
RECORDS = records_file()  # an input of each rule that has no other input from a job


wildcard_constraints:
    point=r"[\w.]+",
    first=r"\d+",
    last=r"\d+",
    figure=r"\w+",


def table(name):
    return f"{RESULTS}/tables/{name}.csv"


def log_file(name):
    return f"{RESULTS}/logs/{name}.log"


def project_file(path):
    """A file of the project as an input. A relative path lets the project move without reruns."""
    path = ROOT / path
    return local(str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path))


def figures(part, pattern):
    """The pattern's files for each figure of a part, whose rules must have been read."""
    names = sorted(name for name in FIGURES if FIGURES[name] == part)
    return list(dict.fromkeys(expand(pattern, figure=names, kind=["pdf", "png"])))


def measured(cases):
    """The aggregates of some real networks."""
    return realizations("measure", cases, louvain_runs=SETTINGS["louvain_runs"], **LOUVAIN)


def fitted(cases, criterion=SETTINGS["criterion"]):
    """The soft-cutoff model's fits to some networks."""
    options = {key: SETTINGS["fig14"][key] for key in ("effort", "tolerance")}
    return realizations("fit", cases, **options, criterion=criterion, **LOUVAIN)


def at_times(block):
    """Realizations of the rate model that are stopped at each of the block's times."""
    times = sorted(block["times"])
    return realizations("rate_active_nodes", sweep(block, rate=[block["rate"]]), times=times)


def redrawn(wildcards):
    """The figure to redraw, which may have been asked for by its number."""
    return NUMBERED.get(wildcards.figure, wildcards.figure)


def published_tables(wildcards):
    name = redrawn(wildcards)
    folder = "docs/results/extended" if FIGURES[name] == BEYOND else "docs/results"
    return [project_file(f"{folder}/tables/{Path(file).name}") for file in LINEAGE.tables(name)]


def redrawing_script(wildcards):
    return f"figures/{redrawn(wildcards)}.py"


def published_note(wildcards):
    return note_for(redrawn(wildcards), *published_scale(ROOT))


# Their docstrings, in acquaintance_pipeline.planning, say what these do.
task, realizations, ensembles = TASKS.declare, TASKS.realizations, LINEAGE.ensembles
code_digest, command = partial(launch.code_digest, PLAN), partial(launch.command, PLAN)
