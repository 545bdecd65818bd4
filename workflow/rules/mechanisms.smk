# Can a school's measures tell introductions from a likeness that nobody observed?
# The models are held against the aggregates in data/, so no raw file is needed.

MECHANISMS = SETTINGS["mechanisms"]
COORDINATE, DRIFT = MECHANISMS["coordinate"], MECHANISMS["drift"]
COMPARED_FITS = fitted(
    [SCHOOLS.from_aggregates(school["name"]) for school in COMPARED_SCHOOLS],
    criterion="truncated",
)


simulation(
    "school_models",
    costs.school_models,
    "Tune models to a school's C and Q, and keep the measures of fresh runs.",
)
simulation(
    "school_sweeps",
    costs.school_sweeps,
    "Run a school's tuned geometric model for other numbers of sweeps, and keep its C.",
)

EFFORT = {key: MECHANISMS[key] for key in ("runs", "tuning_runs")} | LOUVAIN
SAME_DEGREES = realizations(
    "school_models",
    COMPARED_SCHOOLS,
    models=["rewired", "blocks", "geometric", "degree-corrected"],
    **EFFORT,
)


rule tables_mechanisms:
    """Measure how far each model misses each school, and average the misses over the schools."""
    input:
        same_degrees=SAME_DEGREES,
        coordinate=realizations(
            "school_models",
            [school for school in COMPARED_SCHOOLS if school["like"]["n"] < COORDINATE["below"]],
            models=["geometric+degree"],
            degree_span=COORDINATE["span"],
            **EFFORT,
        ),
        drift=realizations(
            "school_sweeps",
            [school for school in after(SAME_DEGREES) if school["name"] in DRIFT["schools"]],
            sweeps=sorted(DRIFT["sweeps"]),
            realizations=DRIFT["realizations"],
        ),
        soft_cutoff=realizations(
            "school_models",
            [school | fit for school, fit in zip(COMPARED_SCHOOLS, after(COMPARED_FITS))],
            models=["soft-cutoff"],
            runs=MECHANISMS["runs"],
            **LOUVAIN,
        ),
        shipped=[project_file(f"data/facebook_{name}.csv") for name in ("schools", "measures")],
    output:
        schools=table("mechanisms_schools"),
        parameters=table("mechanisms_parameters"),
        summary=table("mechanisms_summary"),
        drift=table("mechanisms_drift"),
    log:
        log_file("tables_mechanisms"),
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        development=MECHANISMS["development"],
        seen=COORDINATE["seen"],
        well_tuned=ESTIMATORS["well_tuned"],
        close_within=ESTIMATORS["close_within"],
        big_school=ESTIMATORS["big_school"],
        ensembles=ensembles("tables_mechanisms"),
        code=code_digest("tables/mechanisms.py"),
    script:
        "../../scripts/tables/mechanisms.py"


plot(
    "mechanisms",
    "Do a school's measures tell introductions from a hidden likeness?",
    rules.tables_mechanisms.output,
    BEYOND,
)
