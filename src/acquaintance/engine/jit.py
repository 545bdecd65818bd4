"""Decorators for compiled code, with a disk cache that is never stale.

numba's own cache looks only at the file that defines a function, and sits beside it. Here
it goes to a folder named after every file the function's module imports and after the CPU,
which all copies of that code share. A lock lets one process compile while the others wait.
"""

import functools
import hashlib
import inspect
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding
import numba
import numpy as np
import platformdirs
from filelock import FileLock
from numba.core.caching import UserProvidedCacheLocator

from acquaintance.errors import AcquaintanceError
from acquaintance.fingerprint import fingerprint

if vars(numba.config)["DISABLE_JIT"]:
    raise AcquaintanceError(
        "NUMBA_DISABLE_JIT is set, but the kernels use machine operations that Python lacks. "
        "Unset it. tests/naive.py has the same rules in plain Python"
    )

Function = TypeVar("Function", bound=Callable[..., Any])
Array = Any  # inside compiled code, arrays and their elements have numba's types
# Casts for compiled code. An unsigned index spares numba's check for negative ones.
signed: Callable[[Any], int] = np.int64  # type: ignore[assignment]
unsigned: Callable[[Any], int] = np.uint64  # type: ignore[assignment]

# Compiled code allocates nothing, so numba's reference counting, which would double the
# cost of a step, is switched off.
_njit: Any = numba.njit
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def helper(function: Function) -> Function:
    """Compile a function that only other compiled code calls, and inline it there."""
    return cast(Function, _njit(forceinline=True, no_cpython_wrapper=True, **_OPTIONS)(function))


def view(function: Function) -> Function:
    """Like `helper`, for a function that returns a slice of an array."""
    return cast(Function, _njit(inline="always")(function))


def kernel(function: Function) -> Function:
    """Compile a function that Python calls, and cache the machine code."""
    dispatcher: Any = _njit(nogil=True, **_OPTIONS)(function)
    folder = _cache_folder(Path(inspect.getfile(function)))
    if folder is not None:
        config: Any = numba.config
        previous, config.CACHE_LOCATOR_CLASSES = (
            config.CACHE_LOCATOR_CLASSES,
            f"{__name__}._Locator",
        )
        try:
            dispatcher.enable_caching()
        finally:
            config.CACHE_LOCATOR_CLASSES = previous
        dispatcher.compile = _one_at_a_time(
            dispatcher.compile, folder / f"{function.__name__}.lock"
        )
    return cast(Function, dispatcher)


class _Locator(UserProvidedCacheLocator):
    """The folder's name identifies the code, so the file's place and comments need not."""

    def get_cache_path(self) -> str:
        return str(_cache_folder(Path(self._py_file)))

    def get_source_stamp(self) -> Any:
        return 0

    @classmethod
    def from_function(cls, py_func: Any, py_file: Any) -> Any:
        return cls(py_func, py_file)


def _one_at_a_time(compile_signature: Callable[[Any], Any], lock: Path) -> Callable[[Any], Any]:
    def locked(signature: Any) -> Any:
        with FileLock(lock):
            return compile_signature(signature)

    return locked


@functools.cache
def _cache_folder(source: Path) -> Path | None:
    """Where the kernels of `source` are kept, or None if nothing can be written there."""
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("acquaintance")
    cpu = llvmlite.binding.get_host_cpu_name() + llvmlite.binding.get_host_cpu_features().flatten()
    machine = hashlib.sha256((cpu + numba.__version__).encode()).hexdigest()[:8]
    folder = Path(root, f"{source.stem}-{fingerprint(source)}-{machine}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return folder if os.access(folder, os.W_OK) else None
