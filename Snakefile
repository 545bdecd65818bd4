# Bhat, Krapivsky and Redner (2014), reproduced. `snakemake figures/all` makes every figure.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/imports.smk"


OVERRIDES = deepcopy(config)  # what --config, --configfile or an importer gave

if is_plain_yaml(ROOT / "config.yaml"):

    configfile: str(ROOT / "config.yaml")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/templates.smk"
include: "workflow/rules/threshold.smk"
include: "workflow/rules/rate.smk"
include: "workflow/rules/theory.smk"
include: "workflow/rules/groups.smk"
include: "workflow/rules/facebook.smk"
include: "workflow/rules/networks.smk"
include: "workflow/rules/beyond.smk"
include: "workflow/rules/divergences.smk"
include: "workflow/rules/cohorts.smk"
include: "workflow/rules/mechanisms.smk"
include: "workflow/rules/emulator.smk"
include: "workflow/rules/publish.smk"
include: "workflow/rules/article.smk"
include: "workflow/rules/earlier_releases.smk"


rule:
    """The paper's figures, and a verdict on each of its claims."""
    name:
        "figures/all"
    default_target: True
    input:
        figures=figures(PAPER, "figures/{figure}.{kind}"),
        claims=rules.claims.output.table,
        own=figures(OWN, "figures/{figure}.{kind}") if OWN_NETWORKS else [],
        remembered=rules.remember_config.output.remembered,


rule:
    """The figures that go beyond the paper."""
    name:
        "figures/extended"
    input:
        figures=figures(BEYOND, "figures/{figure}.{kind}"),
        numbered=expand("figures/{name}.{kind}", name=NUMBERED, kind=["pdf", "png"]),


rule:
    """The fits of your own networks."""
    name:
        "figures/networks"
    input:
        figures=figures(OWN, "figures/{figure}.{kind}"),
        guard=NEEDS_NETWORKS,


rule:
    """The comparisons of several models on your own networks."""
    name:
        "figures/comparisons"
    input:
        pages=rules.comparisons.output,
        figures=figures(COMPARED, "figures/{figure}.{kind}"),
        guard=NEEDS_NETWORKS,


rule:
    """The paper's figures, from the published tables."""
    name:
        "figures/redraw"
    input:
        figures=figures(PAPER, "figures/published/{figure}.{kind}"),


onsuccess:
    logger.info(messages.summary(workflow, PLAN), extra={"ends_run": True})
