# The templates for simulations and for plots, whose rules differ in little but their name.


def simulation(name, cost, description):
    """Make the rule `name`, which runs scripts/simulate/`name`.py on one batch of realizations."""
    declared = task(name, cost)

    # Snakemake simulates every cached batch again if the text of this shell command changes.
    rule:
        name:
            name
        input:
            upstream=declared.cached_sources,
        output:
            batch=declared.batch,
        log:
            declared.log,
        conda:
            ENVIRONMENT
        resources:
            **declared.resources,
        params:
            estimated_seconds=declared.params["estimated_seconds"],
            command=declared.command,
        shell:
            "{params.command:q} {log:q} 2>{log:q}"

    internals.describe_rule(rules, name, description)


def plot(name, description, tables=(), part=PAPER):
    """Make the rule `name`, which draws `tables` with scripts/figures/`name`.py."""

    rule:
        name:
            name
        input:
            tables=list(tables),
            records=RECORDS,
        output:
            **figure(name, part),
        log:
            log_file(name),
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            note=scale_note(name),
            code=code_digest(f"figures/{name}.py"),
            command=command(f"figures/{name}.py", note=scale_note(name)),
        shell:
            "{params.command:q} {log:q} 2>{log:q}"

    internals.describe_rule(rules, name, description)


def figure(name, part=PAPER):
    """The outputs of a figure's rule. This also enters the figure in the targets of its part."""
    FIGURES[name] = part
    png = report(
        f"{RESULTS}/figures/{name}.png",
        caption=f"../report/{name}.rst",
        category=part,
        labels={"figure": name},
    )
    return {"pdf": f"{RESULTS}/figures/{name}.pdf", "png": png}


def scale_note(name):
    """A param with the small note that a figure carries unless it has the paper's sizes."""
    return lambda _: note_for(name, SETTINGS["scale"], CHANGES)


def note_for(name, scale, changes):
    """A schematic has no size, and the paper has none for the user's own networks."""
    sized = LINEAGE.tables(name) and FIGURES[name] not in (OWN, COMPARED)
    return size_note(name, scale, changes) if sized else None
