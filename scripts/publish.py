"""Copy a run's tables, figures and claims into the docs, and write the page that shows them."""

import html
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from acquaintance.errors import ParameterError
from acquaintance_pipeline.jobs.job import Job, whole_file
from acquaintance_pipeline.jobs.receipts import refuse_stale
from acquaintance_pipeline.jobs.run import run_job
from acquaintance_pipeline.jobs.stored import read_batch
from acquaintance_pipeline.jobs.tables import FORMAT
from acquaintance_pipeline.quoting.values import named_values
from acquaintance_pipeline.verdicts.judge import rival, tally

_MOST_BYTES = 15e6
_SETTINGS = ("scale", "seed", "criterion", "louvain")


def markdown(table: pd.DataFrame) -> str:
    rows: list[Iterable[Any]] = [table.columns, ["---"] * table.shape[1], *table.to_numpy()]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("*", r"\*") for cell in row) + " |" for row in rows
    )


def principal_section(files: list[Path]) -> list[str]:
    results = named_values(files)["principal"]
    shown = [f"**{result['lead']}** {result['text']}" for result in results if result["holds"]]
    section = ["## Principal results"]
    if shown:
        section.append("\n".join(f"{number}. {text}" for number, text in enumerate(shown, 1)))
    if missing := len(results) - len(shown):
        section.append(
            f"This run cannot confirm {missing} of the article's {len(results)} principal "
            "results, so they are left out. A run below the paper's sizes cannot decide most."
        )
    return [
        *section,
        "[The article](../article.pdf) explains each result, and "
        "[the appendix below](#verdicts) judges every statement of the paper.",
    ]


def claims_section(inputs: dict[str, Path]) -> list[str]:
    claims = pd.read_csv(inputs["claims.csv"], dtype=str, keep_default_na=False)
    rules = yaml.safe_load(inputs["claims.yaml"].read_bytes())
    counts = tally(rules, claims).rename_axis("kind of claim").reset_index()
    claims["reason for the tolerance"] = [rules[name]["why"] for name in claims["id"]]
    claims["rival that is rejected"] = [rival(rules[name]) for name in claims["id"]]
    claims["verdict"] = claims["verdict"].replace("differs", "<b>differs</b>")
    claims.insert(2, "verdict", claims.pop("verdict"))
    return [
        "## Verdicts",
        "The `paper` column is for reference. See [how a verdict is reached](../claims.md), "
        "or [the table as CSV](claims.csv).",
        markdown(claims.drop(columns="id")),
        "The count of verdicts depends on how finely the paper's statements are split, "
        "so it is no score.",
        markdown(counts),
    ]


def cost_section(job: Job, folder: Path) -> list[str]:
    """Costs are those that each batch recorded when it was computed."""
    files = {
        name: {tuple(place) for point in points for place in point["batches"]}
        for name, points in job.params["ensembles"].items()
    }
    files["all"] = set().union(*files.values())
    batches = {place: read_batch(*place) for place in files["all"]}
    groups = {
        name: pd.DataFrame([batches[place]["cost"] for place in sorted(stored, key=str)])
        for name, stored in files.items()
        if stored
    }
    costs = groups["all"]
    table = pd.DataFrame(
        {
            "results": name,
            "jobs": len(group),
            "CPU minutes": f"{group['cpu_seconds'].sum() / 60:.1f}",
            "peak memory of a job (MB)": round(group["peak_mb"].max()),
            "jobs from an archive": sum(member is not None for _, member in files[name]),
        }
        for name, group in groups.items()
    )
    if not job.params["run"]["archive"]:
        table = table.drop(columns="jobs from an archive")
    ordered = costs.sort_values("started")
    busy_from = ordered["started"].clip(lower=ordered["ended"].cummax().shift())
    minutes = (ordered["ended"] - busy_from).clip(lower=0).sum() / 60
    with whole_file(folder / "cost.csv") as path:
        total = {"cpu_hours": costs["cpu_seconds"].sum() / 3600, "wall_hours": minutes / 60}
        pd.DataFrame([total]).round(2).assign(format=FORMAT).to_csv(
            path, index=False, lineterminator="\n"
        )
    machines = "; ".join(
        sorted(
            {
                f"{cpu}, {cores} cores"
                for cpu, cores in zip(costs["cpu"], costs["cores"], strict=True)
            }
        )
    )
    versions = sorted(
        {
            f"{name} {number}"
            for batch in batches.values()
            for name, number in batch["versions"].items()
        }
    )
    return [
        "## Cost",
        f"Simulations and fits ran for {minutes:.0f} minutes of wall time, on: {machines}. "
        "Figures that share simulations both count them, and `all` counts them once.",
        markdown(table),
        f"Versions: {', '.join(versions)}.",
    ]


def run_config(job: Job) -> str:
    """The overrides that repeat this run, as a file for --configfile."""
    scale: dict[str, Any] = {}
    for name, value in job.params["changes"].items():
        block, _, key = name.rpartition(".")
        (scale.setdefault(block, {}) if block else scale)[key] = value
    run = job.params["run"]
    config = {key: run[key] for key in _SETTINGS} | {"scales": {run["scale"]: scale}}
    config |= {key: run[key] for key in ("archive", "renew") if run[key]}
    return yaml.safe_dump(config, default_flow_style=None, sort_keys=False)


def main(job: Job) -> None:
    for rule, (log, params) in job.params["planned"].items():
        refuse_stale(rule, Path(log), params)
    folder, inputs = job.outputs["page"].parent, {path.name: path for path in job.input_files}
    copies = {
        path: folder / ("tables" if path.parent.name == "tables" else "") / path.name
        for path in job.input_files
        if path.suffix in (".csv", ".png")
    }
    if (size := sum(path.stat().st_size for path in copies)) > _MOST_BYTES:
        raise ParameterError(
            f"the tables and figures take {size / 1e6:.0f} MB, and the limit is 15"
        )
    run = job.params["run"]
    settings = ", ".join(f"`{key}={run[key]}`" for key in _SETTINGS)
    page = [
        "# Results",
        f"Generated by `snakemake {folder.as_posix()}` with {settings}. "
        "The numbers behind each figure are in [tables](tables). To repeat the run, pass "
        "[its config](config.yaml) to `--configfile`.",
    ]
    if changes := ", ".join(f"`{key}`" for key in job.params["changes"]):
        page.append(f"**This is not the `{run['scale']}` scale:** it changes {changes}.")
    if archive := run["archive"]:
        page.append(
            f"**Realizations were taken from the archive <code>{html.escape(archive)}</code>,** "
            "whatever code made them. [The table of costs](#cost) counts them."
        )
    judged = "claims.csv" in inputs
    page += principal_section(job.input_files) if judged else []
    page.append("## Figures")
    for name in (path.stem for path in copies if path.suffix == ".png"):
        page += [
            f"### {name}",
            f"![{name}]({name}.png)",
            inputs[f"{name}.rst"].read_text("utf-8").strip(),
        ]
    page += claims_section(inputs) if judged else []
    page += cost_section(job, folder)
    for source, target in copies.items():
        with whole_file(target) as path:
            shutil.copyfile(source, path)
    with whole_file(folder / "config.yaml") as path:
        path.write_text(run_config(job), "utf-8")
    with whole_file(job.outputs["page"]) as path:
        path.write_text("\n\n".join(page) + "\n", "utf-8")


if __name__ == "__main__":
    run_job(main)
