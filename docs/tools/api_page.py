"""Write docs/api.md from the docstrings of the public functions and classes."""

import inspect
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import acquaintance
from acquaintance import Check, Comparison, Description, Fit, Island

PAGE = Path(__file__).resolve().parents[1] / "api.md"
RESULTS = (Description, Fit, Island, Check, Comparison)  # users receive these, and never make them
GROUPS = {
    "Models": [
        "threshold_network",
        "rate_network",
        "soft_cutoff_network",
        "degree_corrected_network",
    ],
    "Networks": ["Network", "read_network"],
    "Measuring": ["describe", "Description", "communities", "measure"],
    "Drawing": ["draw", "layout", "animate"],
    "Fitting": ["fit_soft_cutoff", "Fit", "Island", "Check", "load_fit"],
    "Comparing": ["compare", "Model", "Comparison", "load_comparison"],
    "Theory": [f"theory.{name}" for name in acquaintance.theory.__all__],
    "The models in plain Python": [f"reference.{name}" for name in acquaintance.reference.__all__],
    "Errors": ["AcquaintanceError"],
}
INTRODUCTION = """\
<!-- Made from the docstrings by `make docs/api.md`. Edit the docstrings, and not this page. -->

# API

This page lists what `import acquaintance` offers, with the text that `help()` shows. The modules
that it does not list are internal, and may change. Start with [the tutorial](tutorial.md), and see
[the glossary](glossary.md) for the symbols. The examples assume `from acquaintance import *`, or
the same import from `acquaintance.theory` or `acquaintance.reference`.

A `seed` is a whole number, a NumPy `SeedSequence` or `Generator`, or `None` for a fresh one. A seed
gives the same result within one version, and [the changelog](../CHANGELOG.md) says where versions
differ. Threads can grow several networks at once, because the compiled code releases Python's
global lock. That code does not run under `NUMBA_DISABLE_JIT`.
"""


def public() -> dict[str, Any]:
    """Every public function and class, by the name that follows "acquaintance."."""
    found: dict[str, Any] = {result.__name__: result for result in RESULTS}
    for name in acquaintance.__all__:
        item = getattr(acquaintance, name)
        if inspect.ismodule(item):
            found |= {f"{name}.{inner}": getattr(item, inner) for inner in item.__all__}
        else:
            found[name] = item
    return found


def with_members(name: str, item: Any) -> Iterator[tuple[str, Any]]:
    """The item, and then a class's methods and properties. Class methods are internal."""
    yield name, item
    for key, member in vars(item).items() if inspect.isclass(item) else ():
        if not key.startswith("_") and (inspect.isfunction(member) or isinstance(member, property)):
            yield f"{name}.{key}", member


def sections(item: Any) -> dict[str, str]:
    """The parts of a NumPy-style docstring by their titles. The opening has the title ""."""
    parts = ["", *re.split(r"(?m)^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(item) or "")]
    return {title: text.strip() for title, text in zip(parts[::2], parts[1::2], strict=True)}


def entries(section: str) -> list[tuple[str, str, str]]:
    """The names, the type and the description of each entry of a section."""
    found = re.findall(r"(?m)^(\S.*?)(?: : (.*))?$((?:\n +.*)*)", section)
    return [(names, kind, " ".join(text.split())) for names, kind, text in found]


def signature(item: Any) -> inspect.Signature | None:
    """How users call the item, without annotations, or None if they do not call it."""
    if isinstance(item, property) or item in (*RESULTS, acquaintance.AcquaintanceError):
        return None
    parameters = inspect.signature(item).parameters.values()
    return inspect.Signature(
        [p.replace(annotation=p.empty) for p in parameters if p.name != "self"]
    )


def _markdown(text: str) -> str:
    """Keep code as it is, and stop the star of k* from starting italics."""
    pieces = text.replace("``", "`").split("`")
    pieces[::2] = [piece.replace("*", r"\*") for piece in pieces[::2]]
    return "`".join(pieces)


def _bullet(names: str, kind: str, text: str) -> str:
    return f"- `{names}`" + _markdown(f" ({kind})" * bool(kind) + f": {text}" * bool(text))


def _paragraphs(name: str, item: Any) -> Iterator[str]:
    yield f"### `{name}`"
    if call := signature(item):
        lines = textwrap.fill(f"{name}{call}", 96, subsequent_indent="    ")
        yield f"```text\n{lines}\n```"
    for title, text in sections(item).items():
        if title:
            yield f"**{title}**"
        if title == "Examples":
            yield f"```pycon\n{text}\n```"
        elif title in ("Parameters", "Attributes", "Returns", "Raises"):
            yield "\n".join(_bullet(*entry) for entry in entries(text))
        else:
            yield _markdown(text)


def page() -> str:
    items, contents, body = public(), ["| Topic | Names |", "|---|---|"], []
    for title, names in GROUPS.items():
        links = (f"[`{name}`](#{name.lower().replace('.', '')})" for name in names)
        contents.append(f"| {title} | {', '.join(links)} |")
        body.append(f"## {title}")
        for name in names:
            for member in with_members(name, items.pop(name)):
                body += _paragraphs(*member)
    if items:
        raise LookupError(f"add {', '.join(items)} to GROUPS in {__file__}")
    return "\n\n".join([INTRODUCTION.strip(), "\n".join(contents), *body]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
