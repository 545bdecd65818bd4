"""`animate`, and the Matplotlib animation that it returns."""

import html
from pathlib import Path
from typing import Any

from matplotlib import pyplot, rcParams
from matplotlib.animation import FuncAnimation

from acquaintance.checks import positive, whole_number
from acquaintance.convert import as_network
from acquaintance.drawing import movie
from acquaintance.drawing.scene import FRAMES, Scene
from acquaintance.network import Network
from acquaintance.seeds import Seed
from acquaintance.writers import replacing

_MOST_FRAMES = 500


def animate(
    network: Network, *, frames: int = FRAMES, seed: Seed = 0, color: Any = None
) -> FuncAnimation:
    """Animate the growth of a network, with its clustering against time beside it.

    The last frame is the picture that `draw` makes. The agents start as a grey crowd. As an agent
    makes its links, it moves to its final place and takes the colour of its final community. The
    links and the clustering are those of each moment, but the motion is only an aid to the eye.

    Parameters
    ----------
    network : Network
        A network whose links have times, which the models give with ``record=True``. It may have
        up to 5,000 nodes and 500,000 links.
    frames : int, default 50
        The number of frames, from 2 to 500. They lie closest in time where links form fastest.
    seed : int, SeedSequence, Generator or None, default 0
        Fixes the communities, as in `draw`.
    color : str, sequence, mapping or pandas Series, optional
        Colours the nodes by an attribute or by other values, as in `draw`.

    Returns
    -------
    matplotlib.animation.FuncAnimation
        It plays as the last value of a notebook cell, or with ``pyplot.show()``. Its
        ``save(path)`` writes a ``.gif``, or an ``.html`` page with a slider that works offline.
        That method also takes `fps` and `dpi`. A notebook shows fewer frames if all of them would
        exceed Matplotlib's setting ``animation.embed_limit``.

    Raises
    ------
    ParameterError
        If the network has no times or is too large, or `frames` is out of range.

    Examples
    --------
    >>> import acquaintance as aq
    >>> network = aq.threshold_network(60, 0.4, seed=1, record=True)
    >>> page = aq.animate(network, frames=3).to_jshtml()
    >>> page.count("data:image/")
    3
    """
    network, frames = as_network(network), whole_number("frames", frames, 2, _MOST_FRAMES)
    scene = Scene(network, frames, seed, pyplot.figure, color)
    if scene.figure.canvas.required_interactive_framework is None:  # no window will play it
        pyplot.close(scene.figure)  # or a notebook would show a still picture beside the animation
    return _Growth(scene)


class _Growth(FuncAnimation):
    """An animation that plays in a notebook, and saves a GIF or a web page without other tools."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        show: Any = scene.show
        super().__init__(scene.figure, show, len(scene.times), interval=movie.FRAME_MILLISECONDS)
        self._draw_was_started = True  # or Matplotlib warns, as it did not write the frames itself
        # Matplotlib holds an animation only weakly. This one lives as long as its figure does.
        vars(scene.figure)["_growth"] = self

    def save(
        self,
        filename: Any,
        writer: Any = None,
        fps: Any = None,
        dpi: Any = None,
        *args: Any,
        **kwargs: Any,
    ) -> None:
        """Save a .gif or an .html page. Other formats, writers and options are Matplotlib's."""
        path = Path(filename)
        suffix = path.suffix.lower()
        if writer is None and suffix in movie.SUFFIXES and (args or kwargs):
            writer = "pillow" if suffix == ".gif" else "html"  # Matplotlib ignores the suffix
        if writer is not None or suffix not in movie.SUFFIXES:
            super().save(filename, writer, fps, dpi, *args, **kwargs)
            return
        dpi = None if dpi in (None, "figure") else positive("dpi", dpi)
        milliseconds = _milliseconds(fps)
        with replacing(path) as file:
            movie.write(self._scene.images(dpi), file, suffix, milliseconds)

    def to_jshtml(self, fps: Any = None, *args: Any, **kwargs: Any) -> str:
        """A web page with a slider. Matplotlib's own page would fetch its icons from the web."""
        if args or kwargs:
            return super().to_jshtml(fps, *args, **kwargs)
        most_bytes = rcParams["animation.embed_limit"] * 2**20
        return movie.web_page(self._scene.images(), _milliseconds(fps or None), most_bytes)

    def _repr_html_(self) -> str:
        """What a notebook shows. The frame keeps the page's script apart from the notebook's."""
        return (
            f'<iframe title="A growing network" srcdoc="{html.escape(self.to_jshtml())}" '
            'style="width: 100%; max-width: 780px; height: 460px; border: 0"></iframe>'
        )


def _milliseconds(fps: Any) -> float:
    return movie.FRAME_MILLISECONDS if fps is None else 1000 / positive("fps", fps)
