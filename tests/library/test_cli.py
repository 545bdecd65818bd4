"""The command line."""

import json
import os
import re
import subprocess
import sys

import pytest

from acquaintance import describe, rate_network, read_network
from acquaintance.cli.main import main
from helpers.project import ROOT

COMMAND = [sys.executable, "-m", "acquaintance"]


def call(capsys, *words):
    with pytest.raises(SystemExit) as stop:
        main(list(map(str, words)))
    return stop.value.code, capsys.readouterr()


@pytest.mark.parametrize("name", ["a.txt", "a.csv", "a.txt.gz", "a.graphml", "a.MTX"])
def test_a_generated_network_reads_back_with_its_isolated_nodes(tmp_path, capsys, name):
    assert (
        call(
            capsys,
            "generate",
            "rate",
            "-n",
            "3e2",
            "-R",
            9,
            "--until",
            1,
            "--seed",
            1,
            "-o",
            tmp_path / name,
        )[0]
        == 0
    )
    found = json.loads(call(capsys, "describe", tmp_path / name, "--json")[1].out)
    expected = describe(rate_network(300, 9, 1, until=1))
    assert list(found) == ["nodes", "links", "clustering", "modularity", "communities"]
    assert (found["nodes"], found["links"], found["clustering"]) == (
        300,
        expected.links,
        expected.clustering,
    )


def test_fit_prints_json_and_plots_a_name_as_text(tmp_path, capsys):
    path = tmp_path / "my $\\frac{$ 'net'.txt"
    call(
        capsys,
        "generate",
        "soft-cutoff",
        "-n",
        300,
        "-L",
        2000,
        "-k",
        3,
        "-F",
        0.25,
        "--seed",
        1,
        "-o",
        path,
    )
    code, output = call(
        capsys,
        "fit",
        path,
        "--json",
        "--seed",
        1,
        "--effort",
        0.1,
        "--cores",
        2,
        "--plot",
        tmp_path / "fit.png",
        "--save",
        tmp_path / "model.csv",
    )
    saved = read_network(tmp_path / "model.csv")
    assert (saved.n, len(saved.edges)) == (300, 2000)
    fit = json.loads(output.out)
    assert code == 0 and fit["data"]["links"] == 2000 and fit["threshold_error"] > 0
    assert {
        "cutoff",
        "matched",
        "alternative",
        "cutoff_interval",
        "checks",
        "consistent",
    } <= fit.keys()
    assert (tmp_path / "fit.png").stat().st_size > 20_000


def test_communities_are_written_safely_for_a_spreadsheet(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("t,a,b\n1,=1+1,é\n2,é,@x\n3,p,q\n", "utf-8")
    words = ["describe", tmp_path / "a.csv", "--columns", "a,b", "--communities"]
    assert call(capsys, *words, tmp_path / "out.csv")[0] == 0
    assert (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()[1:] == [
        f'"{name}",{number},1'
        for name, number in (("'=1+1", 1), ("'@x", 1), ("é", 1), ("p", 2), ("q", 2))
    ]
    assert "overwrite" in call(capsys, *words, tmp_path / "a.csv")[0]


def test_the_library_and_its_commands_import_nothing_that_windows_lacks():
    pattern = r"(import|from) (resource|fcntl|pwd|grp|pty|termios)\b|os\.fork|NamedTemporaryFile"
    # test_compile_cache.py shows that the cache works where its import of fcntl fails.
    sources = [
        path
        for path in (ROOT / "src/acquaintance").rglob("*.py")
        if path.name != "compile_cache.py"
    ]
    assert sources and not [path for path in sources if re.search(pattern, path.read_text("utf-8"))]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("describe missing.txt", "missing.txt"),
        ("generate threshold -n 0 -F 0.3 -o kept.txt", "not 0"),
        ("generate threshold -n ten -F 0.3", "'ten'"),
        ("generate soft-cutoff -n 99 -L 900 -k 0.1 -F inf -o kept.txt", "links formed"),
        ("generate rate -n 9 -R 1 -o no/folder.txt", "no folder"),
        ("fit kept.txt --plot out.doc", "--plot"),
        ("fit kept.txt --save kept.txt", "would overwrite"),
        ("fit kept.txt --save out.mat", "cannot write"),
    ],
)
def test_an_error_is_one_line_and_loses_nothing(tmp_path, words, cause):
    (tmp_path / "kept.txt").write_text("1 2\n")
    done = subprocess.run([*COMMAND, *words.split()], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode and cause in done.stderr and done.stderr.count("\n") == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["1 2\n"]


def test_help_loads_no_heavy_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "fit", "--help"],
        capture_output=True,
        text=True,
    )
    assert "--plot" in done.stdout and not re.search("numpy|numba|snakemake", done.stderr)


def test_progress_shows_on_a_terminal_only():
    words = [*COMMAND, "generate", "rate", "-n", "5", "-R", "1"]
    screen, terminal = pytest.importorskip("pty").openpty()
    pytest.importorskip("termios").tcsetwinsize(terminal, (24, 80))
    subprocess.run(words, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    assert b"simulating" in os.read(screen, 1000)
    assert subprocess.run(words, capture_output=True).stderr == b""
