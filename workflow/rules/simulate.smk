# One rule for each script in scripts/simulate/. A job is one batch of one point.


wildcard_constraints:
    point=r"[\w.]+",
    first=r"\d+",
    last=r"\d+",


for task in sorted({point.task for point in PLAN.points.values()}):

    rule:
        name:
            task
        input:
            # The point's name already holds a digest of these, so their age does not matter.
            files=lambda wildcards: [ancient(path) for path in PLAN.points[wildcards.point].inputs],
        output:
            f"{RESULTS}/cache/{task}/{{point}}/{{first}}-{{last}}.json.gz",
        log:
            f"{RESULTS}/logs/{task}/{{point}}/{{first}}-{{last}}.log",
        threads: 1
        resources:
            mem_mb=PLAN.batch_megabytes,
            runtime=PLAN.batch_minutes,
        params:
            script=f"simulate/{task}.py",
            json=PLAN.batch_json,
        shell:
            RUN_SCRIPT
