"""The real networks of a run: Facebook100 and the user's own."""

import csv
import re
from pathlib import Path
from typing import Any, NamedTuple

from acquaintance.choices import GROUP_MODELS
from acquaintance.errors import ParameterError
from acquaintance.readers.facebook100 import file_digest, find_schools, school_name
from acquaintance.readers.options import Options
from acquaintance_pipeline.planning.cases import Case
from acquaintance_pipeline.planning.plan import Plan

DOWNLOADED = Path("data/facebook100")
AGGREGATES = ("schools", "profiles", "communities", "example")


class Schools:
    """The schools of a run: measured from raw files if there are any, else as shipped."""

    def __init__(self, plan: Plan) -> None:
        with (plan.root / "data/facebook_schools.csv").open(encoding="utf-8") as file:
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

    def shipped_measures(self, name: str, key: str) -> Case:
        """A school's name, and its N, L, C and Q as shipped."""
        case = {"name": name, **self.shipped_size(name, key)}
        return case | {key: float(self._shipped[name][key]) for key in ("clustering", "modularity")}

    def from_file(self, name: str) -> Case:
        """The case that reads a school's raw file."""
        path, member, digest = self.raw[name]
        return {
            "name": name,
            "like": self.size(name),
            "file": str(path),
            "source": [digest, member],
        }

    def from_aggregates(self, name: str) -> Case:
        """The case that starts from a school's shipped N, L, C and Q."""
        size, row = self.size(name), self._shipped[name]
        measures = [float(row[key]) for key in ("clustering", "modularity")]
        return {"name": name, "like": size, "source": [*size.values(), *measures]}


class OwnNetwork(NamedTuple):
    """An entry under `networks` in the config."""

    case: Case  # reads the network, and is named after its file
    groups: list[str]  # the attributes whose groups the comparison keeps


def own_networks(plan: Plan) -> list[OwnNetwork]:
    networks: list[OwnNetwork] = []
    for entry in plan.settings["networks"]:
        options = {"file": entry} if isinstance(entry, str) else dict(entry)
        groups = options.pop("groups", [])
        groups = list(map(str, groups if isinstance(groups, list) else [groups]))
        if (network := OwnNetwork(_reading(plan, options), groups)) not in networks:
            networks.append(network)
    return networks


def distinct_cases(networks: list[OwnNetwork]) -> list[Case]:
    """A network that is listed with several groupings needs only one fit."""
    return list({repr(network.case): network.case for network in networks}.values())


def grouped_cases(networks: list[OwnNetwork]) -> list[Case]:
    return [network.case | {"groups": network.groups} for network in networks if network.groups]


def model_cases(networks: list[OwnNetwork], models: list[str]) -> list[Case]:
    """A case for each network and model. Groups add the models that keep them."""
    cases = []
    for case, groups in networks:
        if groups:
            cases += [case | {"groups": groups, "model": name} for name in (*models, *GROUP_MODELS)]
        else:
            cases += [case | {"model": name} for name in models]
    return cases


def page_files(networks: list[OwnNetwork]) -> dict[str, str]:
    """The text and the figures of each comparison. The number tells files of one name apart."""
    files = {}
    for number, network in enumerate(networks, 1):
        stem = re.sub(r"[^\w.-]+", "_", f"{number}-{network.case['name'][:40]}")
        for kind in ("txt", "pdf", "png"):
            files[f"{kind}{number}"] = f"figures/comparisons/{stem}.{kind}"
    return files


def _reading(plan: Plan, options: dict[str, Any]) -> Case:
    """The case that reads a network. `records.source` describes its `source`."""
    if not (path := plan.locate(file := options.pop("file"))).is_file():
        raise ParameterError(f"config: networks: there is no file {file!r}")
    if "header" in options:  # --config leaves it as text
        options["header"] = str(options["header"]).lower() == "true"
    of_links = Options(**{key: options[key] for key in options.keys() - {"nodes", "node_id"}})
    case: Case = {
        "name": ": ".join([path.name, *of_links.select]),
        "like": {"n": path.stat().st_size // 50, "links": path.stat().st_size // 4},
        "file": str(path),
    }
    # A name that is no file's is left to the reader, as that of a sheet or of an archive's member.
    if "nodes" in options and (nodes := plan.locate(str(options["nodes"]))).is_file():
        del options["nodes"]
        source = [file_digest(path), None, options, file_digest(nodes)]
        return case | {"nodes_file": str(nodes), "source": source}
    return case | {"source": [file_digest(path), None, *([options] if options else [])]}
