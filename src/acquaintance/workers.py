"""The threads on which models run, and how Ctrl-C reaches them."""

import contextlib
import itertools
import queue
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

CHANGES_NO_RESULT = True  # See `acquaintance.fingerprint`.
Job = TypeVar("Job")
Result = TypeVar("Result")
# Users' functions run one at a time, because they may seed a global random generator.
USERS_TURN = threading.RLock()
_this_thread = threading.local()


def stop_if_asked() -> None:
    """A long loop calls this, because Python delivers Ctrl-C to the main thread alone."""
    workers = getattr(_this_thread, "workers", None)
    if workers is not None and workers.stopped:
        raise CancelledError


class Workers:
    """Maps functions over jobs, on `count` threads. Get one from `working`."""

    def __init__(self, count: int, progress: Callable[[], object] | None) -> None:
        self.count, self._progress, self.stopped = count, progress, False
        self._pool = ThreadPoolExecutor(count, initializer=self._enrol)
        self._waiting: queue.PriorityQueue[Any] = queue.PriorityQueue()
        self._tickets = itertools.count()

    def map(
        self, function: Callable[[Job], Result], jobs: Iterable[Job], urgent: bool = False
    ) -> list[Result]:
        """The results in the order of the jobs. Urgent jobs pass all others that still wait.

        A tuner's runs are urgent. Each waits for the one before, so without that precedence they
        would be left for last, and keep a single thread busy.
        """
        if self.count == 1:
            results: Iterable[Result] = map(function, jobs)
        else:
            futures = [self._submit(function, job, urgent) for job in jobs]
            results = (future.result() for future in futures)
        finished = []
        for result in results:
            finished.append(result)
            if self._progress:
                with USERS_TURN:
                    self._progress()
        return finished

    def side_by_side(self, function: Callable[[Job], Result], jobs: list[Job]) -> list[Result]:
        """Map a function that hands its heavy work to `map`, and itself mostly waits."""
        if self.count == 1:
            return [function(job) for job in jobs]
        leaders = ThreadPoolExecutor(len(jobs), initializer=self._enrol)
        try:
            return list(leaders.map(function, jobs))
        finally:
            leaders.shutdown(wait=False)

    def stop(self) -> None:
        """Jobs that wait are dropped, and those that run end at their next `stop_if_asked`."""
        self.stopped = True
        self._pool.shutdown(wait=False)

    def _enrol(self) -> None:
        _this_thread.workers = self

    def _submit(self, function: Callable[[Job], Result], job: Job, urgent: bool) -> Future[Result]:
        future: Future[Result] = Future()
        self._waiting.put((not urgent, next(self._tickets), function, job, future))
        self._pool.submit(self._do_most_urgent)
        return future

    def _do_most_urgent(self) -> None:
        *_, function, job, future = self._waiting.get_nowait()
        try:
            stop_if_asked()
            future.set_result(function(job))
        except BaseException as error:
            future.set_exception(error)


@contextlib.contextmanager
def working(count: int = 1, progress: Callable[[], object] | None = None) -> Iterator[Workers]:
    """Workers that call `progress` after each job, and stop when the block ends.

    BLAS keeps to one thread meanwhile, as its sums would otherwise depend on the cores. That limit
    and the filters of warnings belong to the whole process, so the calling thread restores both.
    """
    workers = Workers(count, progress)
    with threadpool_limits(1, "blas"), warnings.catch_warnings():
        try:
            yield workers
        finally:
            workers.stop()
