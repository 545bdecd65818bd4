# All that serves only the users of earlier releases. Today's rules and scripts need none of it.

# Scripts that were written for 0.3 or 0.4 import `jobs` where today's import
# `acquaintance_pipeline.jobs`, and may import modules of their own from scripts/ or scripts/shared.
# Those short names could hide the modules of a workflow that imports this one, so they are offered
# only if such a script exists. scripts/sitecustomize.py offers them to a script that is run by hand.
if any(b"\nfrom jobs." in b"\n" + script.read_bytes() for script in ROOT.glob("scripts/**/*.py")):
    SHORT_NAMES = [ROOT / "src/acquaintance_pipeline", ROOT / "scripts/shared", ROOT / "scripts"]
    PLAN.import_path += SHORT_NAMES
    sys.path += map(str, SHORT_NAMES)

# Other names for some targets.
for number, topic in NUMBERED.items():

    rule:
        """Copy a figure to the number by which it is also known."""
        name:
            number
        input:
            **getattr(rules, topic).output,
        output:
            pdf=f"{RESULTS}/figures/{number}.pdf",
            png=f"{RESULTS}/figures/{number}.png",
        log:
            log_file(number),
        localrule: True
        conda:
            ENVIRONMENT
        shell:
            "(cp {input.pdf:q} {output.pdf:q} && cp {input.png:q} {output.png:q}) >{log:q} 2>&1"


ALIASES = {f"redraw_{name}": f"figures/published/{name}.pdf" for name in [*FIGURES, *NUMBERED]}
for number, topic in NUMBERED.items():
    ALIASES[f"tables_{number}"] = list(getattr(rules, f"tables_{topic}").output)

# These rules exist only when they are asked for, so that they do not crowd --list-rules.
for alias in ALIASES.keys() & set(sys.argv):

    rule:
        """Another name for these files."""
        name:
            alias
        input:
            ALIASES[alias],
