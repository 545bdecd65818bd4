"""The command `draw`."""

from argparse import Namespace

from acquaintance.cli.progress import progress
from acquaintance.cli.shared import PLOT_KINDS, read_file
from acquaintance.errors import ParameterError
from acquaintance.writers import refuse_overwriting, replacing


def run(arguments: Namespace) -> None:
    from acquaintance.cli.pictures import write_drawing

    path = arguments.output
    if path.suffix.lower() not in PLOT_KINDS:
        raise ParameterError(f"--output must end in {', '.join(PLOT_KINDS)}, not {path.name!r}")
    refuse_overwriting(arguments.file, {"--output": path}, arguments.nodes)
    with replacing(path) as file:
        network = read_file(arguments)
        with progress("drawing"):
            write_drawing(network, arguments, file)
