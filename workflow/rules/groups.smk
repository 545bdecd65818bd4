# How much of each school do its class years, dorms and majors explain?
# Without raw Facebook100 files that have attributes, the shares are those in data/.

simulation(
    "school_groups",
    costs.school_groups,
    "Load a school's raw network, and measure the share of it that its groups explain.",
)


rule tables_groups:
    """Collect each school's shares, and sum them up over the schools."""
    input:
        schools=realizations(
            "school_groups", map(SCHOOLS.from_file, SCHOOLS.raw), **SETTINGS["groups"], **LOUVAIN
        ),
        shipped=project_file("data/facebook_groups.csv"),
    output:
        schools=table("school_groups"),
        summary=table("groups_summary"),
    log:
        log_file("tables_groups"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        development=SETTINGS["mechanisms"]["development"],
        big_school=ESTIMATORS["big_school"],
        ensembles=ensembles("tables_groups"),
        code=code_digest("tables/groups.py"),
    script:
        "../../scripts/tables/groups.py"


plot(
    "groups",
    "How much of a school do its class years, dorms and majors explain?",
    [rules.tables_groups.output.schools],
    BEYOND,
)
