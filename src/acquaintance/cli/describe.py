"""The command `describe`."""

import contextlib
import json
import sys
from argparse import Namespace
from dataclasses import asdict

import acquaintance
from acquaintance.cli.progress import progress
from acquaintance.cli.shared import reading_options
from acquaintance.display import Block, Table, as_text
from acquaintance.measures.description import AttributeSummary
from acquaintance.network import Network
from acquaintance.readers.options import Options
from acquaintance.readers.read import read_with
from acquaintance.seeds import seed_sequence
from acquaintance.writers import refuse_overwriting, replacing, write_communities


def run(arguments: Namespace) -> None:
    refuse_overwriting(arguments.file, {"--communities": arguments.communities}, arguments.nodes)
    options, path = Options(**reading_options(arguments)), arguments.communities
    network = read_with(arguments.file, options)
    print(f"Read as {', with '.join(options.found)}.", file=sys.stderr)
    print(f"First links: {_first_links(network)}", file=sys.stderr)
    seed = seed_sequence(arguments.seed)
    with progress("measuring"), replacing(path) if path else contextlib.nullcontext() as file:
        description = acquaintance.describe(network, seed, louvain=arguments.louvain)
        if file:
            write_communities(
                acquaintance.communities(network, seed, louvain=arguments.louvain), file
            )
    measures, summaries = asdict(description), vars(description)["attributes"]
    if arguments.json:
        if summaries:
            measures["attributes"] = {name: own._asdict() for name, own in summaries.items()}
        print(json.dumps(measures))
        return
    print("\n".join(f"{key:12} {round(value, 6)}" for key, value in measures.items()))
    if summaries:
        print(f"\n{as_text(_attribute_blocks(summaries))}")


def _attribute_blocks(summaries: dict[str, AttributeSummary]) -> list[Block]:
    """A row for each attribute that forms groups, and one paragraph for all the others."""
    rows, others, notes = [], [], []
    for name, (values, missing, inside, mixing) in summaries.items():
        shown = name if name.isprintable() else repr(name)
        if inside is None:
            counts = f"{values} value" if values == 1 else f"{values} values"
            others.append(
                f"{shown} ({counts}, {missing} missing)" if missing else f"{shown} ({counts})"
            )
        else:
            coefficient = "undefined" if mixing is None else f"{mixing:.3f}"
            rows.append([shown, str(values), str(missing), f"{inside:.1%}", coefficient])
    if any(own.missing and own.share_inside is not None for own in summaries.values()):
        notes.append("The nodes without a value count as one group.")
    if others:
        notes.append(f"Attributes that form no groups: {', '.join(others)}.")
    headings = ["attribute", "values", "missing", "links inside groups", "assortativity"]
    blocks: list[Block] = [Table([headings, *rows], "<>>>>")] if rows else []
    return [*blocks, "\n".join(notes)] if notes else blocks


def _first_links(network: Network) -> str:
    """Names are quoted and escaped, so that a stray blank or a line break shows."""
    names = network.names or range(network.n)
    links = [f"{names[a]!r:.40} - {names[b]!r:.40}" for a, b in network.edges[:4].tolist()]
    return ", ".join(links) or "none"
