"""A digest of a source file and of the project's own files that it imports.

Both caches, of compiled kernels and of results, are keyed by it. Comments, docstrings,
the types in signatures, layout, file times and the project's location do not enter.
"""

import ast
import functools
import hashlib
from collections.abc import Iterator
from pathlib import Path

_LIBRARY = Path(__file__).parent


def fingerprint(source: Path, *import_roots: Path) -> str:
    """Digest `source` with what it imports from the library and from `import_roots`."""
    digests: dict[Path, str] = {}
    pending = [source]
    while pending:
        path = pending.pop()
        if path not in digests:
            digests[path], modules = _parse(path)
            pending += [file for module in modules for file in _locate(module, import_roots)]
    return hashlib.sha256("".join(sorted(digests.values())).encode()).hexdigest()[:16]


def _locate(module: str, import_roots: tuple[Path, ...]) -> Iterator[Path]:
    parts = module.split(".")
    for root in [_LIBRARY.parent] if parts[0] == _LIBRARY.name else import_roots:
        file = root.joinpath(*parts).with_suffix(".py")
        if file.is_file():
            yield file


@functools.cache
def _parse(path: Path) -> tuple[str, list[str]]:
    tree = ast.parse(path.read_bytes(), path)
    modules = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            modules += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            modules += [node.module, *(f"{node.module}.{alias.name}" for alias in node.names)]
        elif isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = node.body[1:] if ast.get_docstring(node, clean=False) else node.body
        if isinstance(node, ast.FunctionDef):
            node.returns = None
        elif isinstance(node, ast.arg):
            node.annotation = None
    return hashlib.sha256(ast.unparse(tree).encode()).hexdigest(), modules
