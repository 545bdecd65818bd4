"""The command `compare`."""

import contextlib
import sys
from argparse import Namespace
from typing import Any

import acquaintance
from acquaintance.cli.progress import progress
from acquaintance.cli.shared import PLOT_KINDS, read_file, usable_cores
from acquaintance.errors import ParameterError
from acquaintance.network import Network
from acquaintance.writers import refuse_overwriting, replacing


def run(arguments: Namespace) -> None:
    plot, table = arguments.plot, arguments.table
    if plot and plot.suffix.lower() not in PLOT_KINDS:
        raise ParameterError(f"--plot must end in {', '.join(PLOT_KINDS)}, not {plot.name!r}")
    refuse_overwriting(arguments.file, {"--table": table, "--plot": plot}, arguments.nodes)
    network = read_file(arguments)
    options = _options(arguments, network)
    # Both files are opened first, so that a bad path is refused before the work starts. The verdict
    # is printed first, and the table is closed next, so that a later failure loses neither.
    with replacing(plot) if plot else contextlib.nullcontext() as picture:
        with replacing(table) if table else contextlib.nullcontext() as numbers:
            _say_how_long(network, options)
            with progress("comparing", counting=True) as bar:
                result = acquaintance.compare(network, progress=bar.update, **options)
            print(result._as_json() if arguments.json else result, flush=True)
            if numbers:
                numbers.write(result.to_csv().encode(errors="replace"))
        if picture:
            from acquaintance.drawing.page import write_page

            with progress("drawing"):
                write_page(result.plot(title=arguments.file.name), picture, plot)


def _options(arguments: Namespace, network: Network) -> dict[str, Any]:
    """What was not given keeps the default of `acquaintance.compare`."""
    keys = ("models", "match", "seed", "runs", "tuning_runs", "louvain")
    given = {key: value for key in keys if (value := getattr(arguments, key)) is not None}
    for key in given.keys() & {"models", "match"}:
        given[key] = given[key].replace(",", " ").split()
    if (groups := arguments.groups) is not None:  # an attribute's own name may hold a comma
        crossed = [name.strip() for name in groups.split(",")]
        given["groups"] = groups if groups in network.attributes else crossed
    return given | {"workers": arguments.cores or usable_cores()}


def _say_how_long(network: Network, options: dict[str, Any]) -> None:
    from acquaintance.comparing.cost import forecast

    effort = {key: options[key] for key in ("models", "runs", "tuning_runs") if key in options}
    if notice := forecast(len(network.edges), "groups" in options, options["workers"], **effort):
        print(notice, file=sys.stderr, flush=True)
