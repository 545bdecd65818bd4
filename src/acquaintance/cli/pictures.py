"""The picture files of `draw` and `generate --animate`."""

import contextlib
from argparse import Namespace
from collections.abc import Callable, Iterator
from typing import IO

from matplotlib.figure import Figure

from acquaintance.cli.progress import progress
from acquaintance.drawing import movie
from acquaintance.drawing.picture import draw
from acquaintance.drawing.scene import Scene, require_size
from acquaintance.errors import ParameterError
from acquaintance.network import Network
from acquaintance.plotting import styled
from acquaintance.writers import replacing


def write_drawing(network: Network, arguments: Namespace, file: IO[bytes]) -> None:
    with styled():
        figure = Figure(figsize=(7 if arguments.color else 6, 6))
        options = {"color": arguments.color, "louvain": arguments.louvain}
        draw(network, figure.add_subplot(), seed=arguments.seed or 0, **options)
        figure.savefig(file, format=arguments.output.suffix[1:].lower())


@contextlib.contextmanager
def animating(arguments: Namespace) -> Iterator[Callable[[Network], None]]:
    """Yield a function that saves a network's animation.

    Whatever can be refused from the arguments alone is refused first, before the simulation.
    """
    path = arguments.animate
    if path.suffix.lower() not in movie.SUFFIXES:
        raise ParameterError(f"--animate must end in .gif or .html, not {path.name!r}")
    if hasattr(arguments, "n"):
        require_size(arguments.n, getattr(arguments, "links", 0))
    with replacing(path) as file:

        def save(network: Network) -> None:
            with progress("animating"):
                scene = Scene(network, color=getattr(arguments, "color", None))
                movie.write(scene.images(), file, path.suffix)

        yield save
