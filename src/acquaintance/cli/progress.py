"""A progress display on a terminal, and nothing elsewhere."""

import contextlib
import threading
from collections.abc import Iterator

from tqdm import tqdm


@contextlib.contextmanager
def progress(activity: str, counting: bool = False) -> Iterator[tqdm]:
    """Show the time that has passed and, if `counting`, the updates so far."""
    layout = "{desc}: {n} networks [{elapsed}]" if counting else "{desc} [{elapsed}]"
    done = threading.Event()
    with tqdm(desc=activity, bar_format=layout, disable=None, leave=False) as bar:

        def tick() -> None:
            while not done.wait(0.5):
                bar.refresh()

        ticker = threading.Thread(target=tick, daemon=True)
        ticker.start()
        try:
            yield bar
        finally:
            done.set()
            ticker.join()
