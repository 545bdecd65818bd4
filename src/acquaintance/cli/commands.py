"""The commands generate, describe and fit."""

import contextlib
import json
import sys
from argparse import Namespace
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import acquaintance
from acquaintance.cli.progress import progress
from acquaintance.errors import ParameterError
from acquaintance.network import Network
from acquaintance.writers import format_for, replacing, write_network

if TYPE_CHECKING:
    from acquaintance.fitting.fit import Fit

_MODEL_OPTIONS = (
    "n",
    "links",
    "cutoff",
    "threshold",
    "rate",
    "until",
    "criterion",
    "max_steps",
    "seed",
)
_PLOT_KINDS = (".png", ".pdf", ".svg")


def generate(arguments: Namespace) -> None:
    model = getattr(acquaintance, f"{arguments.model.replace('-', '_')}_network")
    options = {key: value for key, value in vars(arguments).items() if key in _MODEL_OPTIONS}
    path = arguments.output
    format = arguments.format or (format_for(path) if path else "edgelist")
    separator = "," if path and ".csv" in path.name.lower() else " "
    with replacing(path) if path else contextlib.nullcontext(sys.stdout.buffer) as file:
        with progress("simulating"):
            network = model(**options)
        write_network(network, file, format, separator)


def describe(arguments: Namespace) -> None:
    network = _read(arguments)
    with progress("measuring"):
        measures = asdict(acquaintance.describe(network, arguments.seed, louvain=arguments.louvain))
    lines = (f"{key:12} {round(value, 6)}" for key, value in measures.items())
    print(json.dumps(measures) if arguments.json else "\n".join(lines))


def fit(arguments: Namespace) -> None:
    plot = arguments.plot
    if plot and plot.suffix.lower() not in _PLOT_KINDS:
        raise ParameterError(f"--plot must end in {', '.join(_PLOT_KINDS)}, not {plot.name!r}")
    network = _read(arguments)
    options = {
        key: getattr(arguments, key) for key in ("criterion", "louvain", "tolerance", "effort")
    }
    with replacing(plot) if plot else contextlib.nullcontext() as file:
        with progress("fitting", counting=True) as bar:
            result = acquaintance.fit_soft_cutoff(
                network, arguments.seed, progress=bar.update, **options
            )
        print(json.dumps(_as_json(result)) if arguments.json else _as_text(result))
        if plot:
            from acquaintance.cli.fit_plot import plot_fit

            with progress("drawing"):
                plot_fit(network, result, arguments, file)


def _read(arguments: Namespace) -> Network:
    options = {
        key: getattr(arguments, key) for key in ("format", "header", "separator", "encoding")
    }
    return acquaintance.read_network(arguments.file, **options)


def _as_json(result: "Fit") -> dict[str, Any]:
    def own(fit: "Fit") -> dict[str, Any]:
        return {key: value for key, value in asdict(fit).items() if key not in ("data", "other")}

    alternative = result.alternative and own(result.alternative)
    return {"format": 1, **own(result), "data": asdict(result.data), "alternative": alternative}


def _as_text(result: "Fit") -> str:
    data = result.data
    lines = [f"N = {data.nodes}, L = {data.links}", *_branch_lines(result)]
    if result.alternative:
        lines += ["", "Another branch fits as well:", *_branch_lines(result.alternative)]
    return "\n".join(lines)


def _branch_lines(fit: "Fit") -> list[str]:
    lines = [
        f"k* = {fit.cutoff:g} +/- {fit.cutoff_error:.2g}, "
        f"F = {fit.threshold:g} +/- {fit.threshold_error:.2g} ({fit.branch}-k* branch)",
        f"{'':12} {'data':>7}   model",
    ]
    for key, digits in (("clustering", 3), ("modularity", 3), ("communities", 1)):
        data, model, error = getattr(fit.data, key), getattr(fit, key), getattr(fit, f"{key}_error")
        lines.append(f"{key:12} {data:7.{digits}f}   {model:.{digits}f} +/- {error:.{digits}f}")
    verdict = "matched" if fit.matched else "unmatched: found no k* and F that give both C and Q"
    return [*lines, verdict]
