"""The command `generate`."""

import contextlib
import sys
from argparse import Namespace

import acquaintance
from acquaintance.cli.progress import progress
from acquaintance.cli.shared import read_file
from acquaintance.errors import ParameterError
from acquaintance.network import relinked
from acquaintance.writers import refuse_overwriting, saving_network

_MODEL_OPTIONS = (
    "n",
    "links",
    "cutoff",
    "threshold",
    "rate",
    "until",
    "head_start",
    "criterion",
    "max_steps",
    "seed",
)


def run(arguments: Namespace) -> None:
    model = getattr(acquaintance, f"{arguments.model.replace('-', '_')}_network")
    options = {key: value for key, value in vars(arguments).items() if key in _MODEL_OPTIONS}
    path, source = arguments.output, getattr(arguments, "file", None)
    outputs = {"--animate": arguments.animate, "--output": path}
    refuse_overwriting(source, outputs, arguments.nodes if source else None)
    if source:
        reading = Namespace(**vars(arguments) | {"format": arguments.input_format})
        options["degrees"] = read_file(reading)
        if arguments.color and not arguments.animate:
            raise ParameterError("--color is for the animation, and needs --animate")
        if arguments.color and arguments.color not in options["degrees"].attributes:
            raise ParameterError(options["degrees"].attributes.unknown(arguments.color))
    with contextlib.ExitStack() as files:
        save = files.enter_context(saving_network(path, arguments.format, arguments.times))
        if arguments.animate:
            from acquaintance.cli.pictures import animating

            save_animation = files.enter_context(animating(arguments))
        with progress("simulating"):
            network = model(**options, record=arguments.times or bool(arguments.animate))
        if arguments.animate:
            save_animation(network)
            if not path and sys.stdout.isatty():
                return  # the user asked for an animation, and not for a screen full of links
            if not arguments.times:
                network = relinked(network, network.edges)
        save(network)
