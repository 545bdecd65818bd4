# Fetch the raw Facebook100 files, and regenerate the aggregates in data/.

import json

from planning.networks import AGGREGATES, DOWNLOADED


rule download_facebook100:
    input:
        files=[],
    output:
        directory(str(DOWNLOADED)),
    log:
        "results/logs/download_facebook100.log",
    localrule: True
    threads: 1
    resources:
        mem_mb=300,
        runtime=120,
    params:
        script="download_facebook100.py",
        json=lambda _: json.dumps(SETTINGS["facebook_archive"]),
    shell:
        RUN_SCRIPT


def measured_tables(_):
    if not SCHOOLS.raw:
        raise WorkflowError("the aggregates need raw files: add --config facebook_dir=DIR")
    return tables(*(f"fig13_{name}" for name in AGGREGATES))


rule:
    # The files in data/ are sources of other rules, so they cannot be declared as outputs.
    name:
        "data/aggregates"
    input:
        measured_tables,
    log:
        "results/logs/aggregates.log",
    localrule: True
    threads: 1
    resources:
        mem_mb=50,
        runtime=1,
    params:
        names=AGGREGATES,
        source=f"{RESULTS}/tables",
    shell:
        "(mkdir -p data && for name in {params.names}; do"
        " cp {params.source:q}/fig13_$name.csv data/facebook_$name.csv; done) >{log:q} 2>&1"
