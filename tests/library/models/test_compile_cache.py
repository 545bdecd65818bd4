"""A kernel runs whatever has happened to the compile cache."""

import errno
import io
import sys

import pytest

from acquaintance.engine import compile_cache
from acquaintance.engine.jit import kernel


def double(x):
    return 2 * x


def compiles():
    """Call the kernel as a new process would, and return whether it had to be compiled."""
    compile_cache._folder.cache_clear()
    compiled = kernel(double)
    compile_cache._folder.cache_clear()
    assert compiled(21) == 42
    return not compiled.stats.cache_hits


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda code: code[:-9], lambda code: code[:99] + b"??" + code[101:]]
)
def test_a_damaged_file_is_replaced(cache, damage):
    assert compiles() and not compiles()
    (stored,) = cache.rglob("*.kernel")
    stored.write_bytes(damage(stored.read_bytes()))
    assert compiles() and not compiles()


@pytest.mark.parametrize("code", [errno.ENOLCK, errno.ENOSYS, errno.EAGAIN])
def test_the_cache_works_without_locks_and_past_a_stuck_one(code, monkeypatch):
    def refuse(*_):
        raise OSError(code, "no lock")

    monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", refuse)
    monkeypatch.setattr(compile_cache, "_LONGEST_WAIT", 0.1)
    assert compiles() and not compiles()


def test_the_cache_works_without_fcntl_as_on_windows(monkeypatch):
    monkeypatch.setitem(sys.modules, "fcntl", None)
    assert compiles() and not compiles()


def test_a_cache_that_cannot_be_written_is_left_out(cache, monkeypatch):
    (cache / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(cache / "file/folder"))
    assert compiles() and compiles()


def test_code_made_with_other_settings_is_not_reused(monkeypatch):
    assert compiles()
    monkeypatch.setattr(compile_cache.numba.config, "BOUNDSCHECK", 1)
    assert compiles()


@pytest.mark.parametrize("terminal", [True, False])
def test_only_a_terminal_is_told_of_the_wait(terminal, monkeypatch):
    screen = io.StringIO()
    screen.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", screen)
    for _ in range(2):  # the second call finds the kernel, and says nothing
        compile_cache._say_compiling.cache_clear()
        compiles()
    assert screen.getvalue().count("compiling") == terminal
