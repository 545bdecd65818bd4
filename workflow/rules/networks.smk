# The user's own networks: the fit of the paper's model, and a comparison of several models.

COMPARISON = SETTINGS["comparison"]
# The targets need this input too: Snakemake keeps an existing file whose rule is refused.
NEEDS_NETWORKS = partial(guards.require_own_networks, PLAN)


rule tables_networks:
    """List the fits of the files under `networks` in the config."""
    input:
        fits=fitted(after(measured(distinct_cases(OWN_NETWORKS)))),
        guard=NEEDS_NETWORKS,
    output:
        fits=table("networks"),
    log:
        log_file("tables_networks"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        ensembles=ensembles("tables_networks"),
        code=code_digest("tables/networks.py"),
    script:
        "../../scripts/tables/networks.py"


plot(
    "networks",
    "Your own networks and their fits, in the plane of C and Q.",
    rules.tables_networks.output,
    OWN,
)


simulation(
    "network_model",
    costs.network_model,
    "Tune one model to one of your networks, and keep the measures of fresh runs.",
)
simulation(
    "network_groups",
    costs.network_groups,
    "Measure how much of one of your networks its groups explain.",
)

ASSESSED = realizations(
    "network_model",
    model_cases(OWN_NETWORKS, COMPARISON["models"]),
    runs=COMPARISON["runs"],
    tuning_runs=COMPARISON["tuning_runs"],
    **LOUVAIN,
)
EXPLAINED = realizations(
    "network_groups", grouped_cases(OWN_NETWORKS), runs=COMPARISON["runs"], **LOUVAIN
)


rule tables_comparisons:
    """List every measure of the comparisons, and sum up each network and model in one row."""
    input:
        models=ASSESSED,
        shares=EXPLAINED,
        guard=NEEDS_NETWORKS,
    output:
        measures=table("comparisons"),
        summary=table("comparisons_summary"),
    log:
        log_file("tables_comparisons"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        ensembles=ensembles("tables_comparisons"),
        code=code_digest("tables/comparisons.py"),
    script:
        "../../scripts/tables/comparisons.py"


plot(
    "comparisons_summary",
    "The comparisons of your own networks, side by side.",
    [rules.tables_comparisons.output.summary],
    COMPARED,
)


# All scales share these files, so this rule must have no output below RESULTS: Snakemake looks
# for a changed input or param only if it has made every output of a job before.
rule comparisons:
    """Write the text and the figure of each comparison to figures/comparisons."""
    input:
        models=ASSESSED,
        shares=EXPLAINED,
        tables=rules.tables_comparisons.output,
        # The code that words and draws a comparison changes no number, so no digest covers it.
        wording=[
            project_file(path) for path in sorted(ROOT.glob("src/acquaintance/comparing/*.py"))
        ],
    output:
        **page_files(OWN_NETWORKS),
    log:
        log_file("comparisons"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        ensembles=ensembles("comparisons"),
        code=code_digest("comparisons.py"),
    script:
        "../../scripts/comparisons.py"
