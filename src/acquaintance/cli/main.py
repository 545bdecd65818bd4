"""Parse the command line. Heavy imports wait until a command runs, so that --help is quick."""

import argparse
import io
import logging
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

from acquaintance import __version__
from acquaintance.choices import CRITERIA, LOUVAINS
from acquaintance.errors import AcquaintanceError
from acquaintance.readers.limits import FORMATS


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, allow_abbrev=False)
        self.add_argument("--version", action="version", version=f"acquaintance {__version__}")

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: error: {message} (see --help)\n")


def main(argv: list[str] | None = None) -> NoReturn:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    if rest and arguments.command != "reproduce":
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    logging.basicConfig(format="acquaintance: %(message)s")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Windows gives a redirected output a code page that lacks signs such as ≤, and most names.
        sys.stdout.reconfigure(
            encoding="utf-8" if os.name == "nt" else None, errors="backslashreplace"
        )
    # No command opens a window, and a notebook's backend may not be installed in this environment.
    os.environ["MPLBACKEND"] = "agg"
    try:
        if arguments.command == "reproduce":
            from acquaintance.cli.reproduce import reproduce

            reproduce(arguments, rest)
        import_module(f"acquaintance.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except (AcquaintanceError, OSError, MemoryError) as error:
        sys.exit(f"acquaintance: error: {' '.join(str(error).split()) or 'out of memory'}")
    except KeyboardInterrupt:
        sys.exit(130)
    sys.exit(0)


def _whole(text: str) -> int:
    """A whole number, which may be written like 1e4."""
    try:
        if text.isdecimal() or float(text).is_integer():
            return int(text if text.isdecimal() else float(text))
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a whole number, not {text!r}")


def _cores(text: str) -> int | None:
    if text != "all" and _whole(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a number from 1, or all, not {text!r}")
    return None if text == "all" else _whole(text)


def _parser() -> _Parser:
    parser = _Parser(
        prog="acquaintance",
        description="The acquaintance models of Bhat, Krapivsky and Redner (2014).",
    )
    commands = parser.add_subparsers(dest="command", required=True)

    models = commands.add_parser("generate", help="write a model's network").add_subparsers(
        dest="model", required=True
    )
    threshold = _model(models, "threshold", "introductions need enough mutual friends")
    rate = _model(models, "rate", "introductions happen at a fixed rate")
    rate.add_argument("-R", "--rate", type=float, required=True, help="R, from 0 to inf")
    rate.add_argument("--until", type=float, help="stop at this time")
    soft = _model(models, "soft-cutoff", "direct links fade with the degree")
    soft.add_argument("-L", "--links", type=_whole, required=True, help="L")
    corrected = _model(models, "degree-corrected", "introductions that keep a network's degrees")
    corrected.add_argument("file", type=Path, metavar="FILE", help="the network with the degrees")
    corrected.add_argument(
        "--head-start",
        type=float,
        default=argparse.SUPPRESS,
        help="how far the agents of high degree lead (0.3)",
    )
    _reading_options(corrected, format_flag="--input-format")
    for model in (threshold, rate, soft):
        model.add_argument(
            "-n", "--n", "--nodes", type=_whole, required=True, help="the number of agents"
        )
    for model in (soft, corrected):
        model.add_argument("-k", "--cutoff", type=float, required=True, help="k*")
        model.add_argument("--max-steps", type=_whole, help="give up after this many steps")
    for model in (threshold, soft, corrected):
        model.add_argument("-F", "--threshold", type=float, required=True, help="F, from 0 to inf")

    describe = _reader(commands, "describe", "measure a network's N, L, clustering and modularity")
    describe.add_argument(
        "--communities", type=Path, metavar="OUT", help="write each node's community as CSV"
    )
    draw = _reader(commands, "draw", "draw a network, coloured by community", prints=False)
    draw.add_argument(
        "-o", "--output", type=Path, required=True, help="the picture: .png, .pdf or .svg"
    )
    for command, picture in ((draw, "picture"), (corrected, "animation")):
        command.add_argument(
            "--color", metavar="ATTRIBUTE", help=f"colour the {picture}'s nodes by this attribute"
        )
    fit = _reader(commands, "fit", "fit the soft-cutoff model to a network")
    fit.add_argument(
        "--plot",
        type=Path,
        metavar="OUT",
        help="draw the fit and its checks, as .png, .pdf or .svg",
    )
    fit.add_argument(
        "--save",
        type=Path,
        metavar="FILE",
        help="write a network of the fitted model, in the format that its ending names",
    )
    fit.add_argument(
        "--tolerance",
        type=float,
        default=0.02,
        help="the miss in C and Q that still matches (0.02)",
    )
    fit.add_argument(
        "--effort", type=float, default=1.0, help="scales the number of simulations (1)"
    )
    for command in (fit, _compare(commands)):
        command.add_argument(
            "--cores", type=_cores, help="how many to use, which changes no result (all)"
        )
    for command in (threshold, soft, corrected, fit):
        command.add_argument("--criterion", choices=CRITERIA, default=CRITERIA[0])

    reproduce = _command(
        commands, "reproduce", "make the paper's figures in DIR; what follows DIR goes to Snakemake"
    )
    reproduce.add_argument("directory", type=Path, metavar="DIR")
    reproduce.add_argument("--scale", choices=("smoke", "quick", "paper"), help="default: quick")
    return parser


def _compare(commands: Any) -> _Parser:
    parser = _reader(commands, "compare", "tune several models to a network, and test each")
    parser.add_argument(
        "--groups",
        metavar="A,B",
        help="an attribute that forms groups, or several to cross",
    )
    parser.add_argument(
        "--models", metavar="A,B", help="some of the built-in models, such as rewired,geometric"
    )
    parser.add_argument("--table", type=Path, metavar="OUT", help="write every number as CSV")
    parser.add_argument(
        "--plot", type=Path, metavar="OUT", help="draw the comparison, as .png, .pdf or .svg"
    )
    parser.add_argument(
        "--match", metavar="A,B", help="the measures to tune to (clustering,modularity)"
    )
    parser.add_argument("--runs", type=_whole, help="the fresh runs of each tuned model (39)")
    parser.add_argument("--tuning-runs", type=_whole, help="the runs that tune a model (30)")
    return parser


def _command(commands: Any, name: str, summary: str) -> _Parser:
    parser = commands.add_parser(name, help=summary, description=summary)
    parser.add_argument("--seed", type=_whole, help="makes the result repeatable")
    return parser


def _model(models: Any, name: str, summary: str) -> _Parser:
    parser = _command(models, name, summary)
    parser.add_argument(
        "-o", "--output", type=Path, help="its ending sets the format (standard output)"
    )
    parser.add_argument(
        "--format", choices=("edgelist", "graphml", "mtx"), help="default: by the output's name"
    )
    parser.add_argument("--times", action="store_true", help="also write when each link formed")
    parser.add_argument(
        "--animate", type=Path, metavar="FILE", help="also save the growth as .gif or .html"
    )
    return parser


def _reader(commands: Any, name: str, summary: str, prints: bool = True) -> _Parser:
    parser = _command(commands, name, summary)
    parser.add_argument("file", type=Path, metavar="FILE")
    if prints:
        parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--louvain", choices=LOUVAINS, default=LOUVAINS[0])
    _reading_options(parser)
    return parser


def _reading_options(parser: _Parser, format_flag: str = "--format") -> None:
    parser.add_argument(
        "--nodes",
        metavar="TABLE",
        help="a table of the nodes' attributes: a file, or a sheet or member of FILE",
    )
    parser.add_argument(
        "--node-id", metavar="COLUMN", help="that table's column of ids, by name or number from 1"
    )
    reading = parser.add_argument_group("to override what is guessed about FILE")
    reading.add_argument(format_flag, choices=FORMATS)
    reading.add_argument(
        "--header",
        action=argparse.BooleanOptionalAction,
        help="whether the first row names the columns",
    )
    reading.add_argument(
        "--separator", type=lambda text: text.replace(r"\t", "\t"), metavar="CHARACTER"
    )
    reading.add_argument("--encoding")
    reading.add_argument(
        "--columns", metavar="A,B", help="the columns of ids, by name or number from 1"
    )
    reading.add_argument(
        "--link-if",
        metavar="CONDITION",
        help="which values are links, such as tie=1, 'tie>0', or 1,11 in a matrix",
    )
    reading.add_argument(
        "--missing", metavar="WORDS", help="what stands for no one, such as NA,99 ('' for none)"
    )
    reading.add_argument(
        "--select",
        action="append",
        metavar="WHICH",
        help="one of several members, sheets or networks: its name, or its number from 1",
    )
