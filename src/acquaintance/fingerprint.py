"""A digest of a source file and of the project's own files that it imports.

Both caches, of compiled kernels and of results, are keyed by it. Comments, docstrings, the
types in signatures, the messages of errors, layout, file times, the project's location and
Python's version do not enter. Nor does a module that sets `CHANGES_NO_RESULT = True`, or what
only such modules import. This module needs the standard library alone.
"""

import ast
import functools
import hashlib
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

CHANGES_NO_RESULT = True
_MARK = re.compile(rb"^CHANGES_NO_RESULT = True\b", re.MULTILINE)
_LIBRARY = Path(__file__).resolve().parent
# These lie side by side. Once installed, they also lie beside libraries that must not count.
_OWN_PACKAGES = ("acquaintance", "acquaintance_pipeline")
_IGNORED_FIELDS = ("returns", "kind", "type_comment", "type_ignores", "ctx", "is_lazy")
_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)
Reader = Callable[[Path], bytes]


@functools.cache
def source_bytes(path: Path) -> bytes:
    """The file as this process first read it."""
    return path.read_bytes()


def fingerprint(source: Path, *import_roots: Path, read: Reader = source_bytes) -> str:
    """Digest `source` with what it imports from the project's packages and from `import_roots`.

    Pass `read=Path.read_bytes` to see edits that were made since this process first read a file.
    """
    digests = sorted(
        f"{path.parent.name}/{path.name} {_file_digest(path, read)}"
        for path in imported_files(source, *import_roots, read=read)
    )
    return hashlib.sha256("\n".join(digests).encode()).hexdigest()[:16]


def imported_files(source: Path, *import_roots: Path, read: Reader = source_bytes) -> set[Path]:
    """`source`, what it imports, and the `__init__.py` of the packages that hold those.

    The library's own `__init__.py` counts only where a name is taken from it: it runs nothing,
    but it leads to every module, and holds the version.
    """
    roots = tuple(root.resolve() for root in import_roots)
    found: set[Path] = set()
    pending = [source.resolve()]
    while pending:
        path = pending.pop()
        if path not in found and not _MARK.search(text := read(path)):
            found.add(path)
            for module, level in _parse(path, text)[1]:
                pending += _locate(module, (path.parents[level - 1],) if level else roots, level)
    packages = {path.with_name("__init__.py") for path in found} - {_LIBRARY / "__init__.py"}
    return found | set(filter(Path.is_file, packages))


@functools.cache
def _locate(module: str, roots: tuple[Path, ...], level: int) -> list[Path]:
    """The files below `roots` that the name of a module may stand for."""
    parts = module.split(".")
    if not level and parts[0] in _OWN_PACKAGES:
        roots = (_LIBRARY.parent,)
    stems = [root.joinpath(*parts) for root in roots]
    files = [file for stem in stems for file in (stem.with_suffix(".py"), stem / "__init__.py")]
    return list(filter(Path.is_file, files))


def _file_digest(path: Path, read: Reader) -> str:
    outline = _parse(path, read(path))[0]
    if (arrays := path.with_suffix(".npz")).is_file():  # a module's numbers are part of its code
        outline += hashlib.sha256(read(arrays)).hexdigest()
    return hashlib.sha256(outline.encode()).hexdigest()


@functools.cache
def _parse(path: Path, text: bytes) -> tuple[str, list[tuple[str, int]]]:
    """The outline of a file's code, and each module that it may import, with its leading dots."""
    modules: list[tuple[str, int]] = []
    return _outline(ast.parse(text, path), modules), modules


def _outline(node: Any, modules: list[tuple[str, int]]) -> str:
    """Like ast.dump, less what differs between Pythons: empty fields and empty f-string parts."""
    if isinstance(node, list):
        return f"[{','.join([_outline(item, modules) for item in node])}]"
    if isinstance(node, ast.Name | ast.arg):
        return node.id if isinstance(node, ast.Name) else node.arg
    if not isinstance(node, ast.AST):
        return ascii(node)
    if isinstance(node, ast.Import):
        for alias in node.names:  # `import a.b` also binds a
            modules += [(alias.name, 0), (alias.name.split(".")[0], 0)][: 1 if alias.asname else 2]
    elif isinstance(node, ast.ImportFrom):
        base = node.module or ""
        names = [base, *(f"{base}.{alias.name}" for alias in node.names)]
        modules += [(name, node.level) for name in names]
    elif isinstance(node, ast.Raise) and isinstance(node.exc, ast.Call):
        node.exc.args = [part for part in node.exc.args if not _is_text(part)]
    elif isinstance(node, ast.JoinedStr):
        node.values = [part for part in node.values if getattr(part, "value", None) != ""]
    elif isinstance(node, _DOCUMENTED) and ast.get_docstring(node, clean=False) is not None:
        node.body = node.body[1:]
    fields = [
        f"{name}={_outline(value, modules)}"
        for name, value in sorted(ast.iter_fields(node))
        if value is not None and value != [] and name not in _IGNORED_FIELDS
    ]
    return f"{type(node).__name__}({','.join(fields)})"


def _is_text(node: ast.expr) -> bool:
    return isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str)
