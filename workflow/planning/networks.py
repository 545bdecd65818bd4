"""Plan the measuring and fitting of real networks: Facebook100 and the user's own."""

import csv
from pathlib import Path
from typing import Any

from acquaintance.errors import ParameterError
from acquaintance.readers.facebook100 import file_digest, find_schools, school_name
from planning.plan import Ensemble, Plan

DOWNLOADED = Path("data/facebook100")
AGGREGATES = ("schools", "profiles", "communities")


class Schools:
    """The schools of a run: measured from raw files if there are any, else as shipped."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.shipped_files = [
            str(plan.root / "data" / f"facebook_{name}.csv") for name in AGGREGATES
        ]
        with Path(self.shipped_files[0]).open(encoding="utf-8") as file:
            self._shipped = {row["school"]: row for row in csv.DictReader(file)}
        location = plan.settings["facebook_dir"] or (DOWNLOADED if DOWNLOADED.is_dir() else None)
        self.raw = find_schools(plan.locate(str(location))) if location else {}
        self.names = list(self.raw or self._shipped)

    def chosen(self, names: list[str] | str, key: str) -> list[str]:
        """The listed schools that are at hand or, if raw files hold none of them, any as many."""
        if names == "all":
            return self.names
        listed = [school_name(f"{name}.mat") or name for name in names]
        for name in listed:
            if name not in self.raw and name not in self._shipped:
                raise ParameterError(f"config: {key}: there is no school {name!r}")
        return [name for name in listed if name in self.names] or self.names[: len(listed)]

    def size(self, name: str) -> dict[str, int]:
        """N and L as shipped, or else the largest school's, which serves to estimate costs."""
        row = self._shipped.get(name, {"nodes": 42_000, "links": 1_600_000})
        return {"n": int(row["nodes"]), "links": int(row["links"])}

    def shipped_size(self, name: str, key: str) -> dict[str, int]:
        if name not in self._shipped:
            raise ParameterError(f"config: {key}: data/facebook_schools.csv has no school {name!r}")
        return self.size(name)

    def from_raw(self, task: str, name: str, **parameters: Any) -> Ensemble:
        school = self.raw[name]
        return self._plan.ensemble(
            task,
            1,
            inputs=[str(school.path)],
            like=self.size(name),
            name=name,
            source=[school.digest, school.member],
            louvain=self._plan.settings["louvain"],
            **parameters,
        )

    def measured(self, name: str) -> Ensemble:
        return self.from_raw("measure", name, louvain_runs=self._plan.settings["louvain_runs"])

    def fitted(self, name: str) -> Ensemble:
        if name in self.raw:
            return fit_after(self._plan, self.measured(name), self.size(name))
        row = self._shipped[name]
        data = [
            int(row["nodes"]),
            int(row["links"]),
            float(row["clustering"]),
            float(row["modularity"]),
        ]
        return _fit(self._plan, name, like=self.size(name), source=data)


def own_networks(plan: Plan) -> list[Ensemble]:
    """The fits of the files under `networks:`, each named after its file."""
    fits = []
    for entry in dict.fromkeys(plan.settings["networks"]):
        path = plan.locate(entry)
        if not path.is_file():
            raise ParameterError(f"config: networks: there is no file {entry!r}")
        like = {"n": path.stat().st_size // 50, "links": path.stat().st_size // 4}
        measured = plan.ensemble(
            "measure",
            1,
            inputs=[str(path)],
            like=like,
            name=path.name,
            source=[file_digest(path), None],
            louvain=plan.settings["louvain"],
            louvain_runs=plan.settings["louvain_runs"],
        )
        fits.append(fit_after(plan, measured, like))
    return fits


def fit_after(plan: Plan, measured: Ensemble, like: dict[str, int]) -> Ensemble:
    name, inputs = measured.point.parameters["name"], [measured.batches()[0][2]]
    return _fit(plan, name, like=like, inputs=inputs, source=measured.point.name)


def _fit(plan: Plan, name: str, **details: Any) -> Ensemble:
    settings = plan.settings
    return plan.ensemble(
        "fit",
        1,
        name=name,
        criterion=settings["criterion"],
        louvain=settings["louvain"],
        effort=settings["fig14"]["effort"],
        tolerance=settings["fig14"]["tolerance"],
        **details,
    )
