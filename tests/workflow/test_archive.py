"""Taking realizations from an archive, and verifying one."""

import gzip
import io
import re
import shutil
import tarfile

import pandas as pd
import pytest

from acquaintance.errors import ReadError
from acquaintance_pipeline.planning import archive as archives
from acquaintance_pipeline.planning.archive import Archive
from helpers.project import FIG03, STORED, smoke

HARMLESS = (
    "src/acquaintance/models/criterion.py",
    "top, bottom = ",
    "unused = 0\n    top, bottom = ",
)
HARMFUL = ("src/acquaintance/models/criterion.py", '"truncated": 0', '"truncated": bottom')


@pytest.fixture(scope="module")
def packed(one_table, tmp_path_factory):
    path = tmp_path_factory.mktemp("archive") / "my 'old' run.tar"
    with tarfile.open(path, "w") as tar:
        tar.add(one_table.path / "results/smoke/cache", "results/smoke/cache")
    return path


@pytest.mark.drill
def test_an_archive_serves_other_code_and_only_when_asked(project, one_table, packed):
    project.edit(*HARMLESS)
    config = [f"archive={packed}"]
    assert "16 of 16 realizations come from the archive" in project.run(FIG03, config=config)
    assert project.tables() == one_table.tables() and not project.batches()
    assert project.planned(FIG03) == {"threshold_degree": 4, "tables_fig03": 1}
    more = smoke(fig03={"points": [{"n": 100, "realizations": 6, "thresholds": [0.2]}]})
    assert "4 of 6 realizations" in project.run(FIG03, config=[*config, more])
    assert [path.name for path in project.batches()] == ["4-5.json.gz"]


def test_a_table_from_an_archive_is_remade_without_it_even_on_the_same_code(small, packed):
    small.run(FIG03, config=[f"archive={packed}"])
    assert small.planned(FIG03) == {"tables_fig03": 1}


@pytest.mark.drill
def test_verify_passes_a_harmless_edit_and_fails_another_rule(project, packed):
    config = [f"archive={packed}"]
    project.edit(*HARMLESS)
    output = project.run("verify", config=config)
    assert re.search(r"threshold_degree +3 +12 of 16 +0", output) and "All 12 agree" in output
    project.edit(*HARMFUL)
    assert "differ from the archive's" in project.run("verify", config=config, fails=True)


@pytest.mark.drill
def test_the_archive_and_the_config_of_version_0_1_rebuild_its_tables(project):
    shutil.copy(STORED / "config.yaml", project.path)
    config = ["scale=paper", f"archive={STORED / 'archive-0.1.0.tar'}"]
    tables = [f"results/paper/tables/{name}.csv" for name in ("fig03_critical", "fig14_fits")]
    project.run(*tables, config=config)
    for path in (project.path / name for name in tables):
        published = pd.read_csv(STORED / path.name)
        pd.testing.assert_frame_equal(pd.read_csv(path)[published.columns], published)
    assert not (project.path / "results/paper/cache").exists()


def test_tables_of_version_0_1_are_still_drawn(project):
    shutil.copytree(STORED, project.path / "docs/results/tables")
    project.run("figures/published/fig07.png", "figures/published/fig08.png")
    assert len(list(project.path.glob("figures/published/*.pdf"))) == 2


def with_entry(packed, path, name, content=b"", **attributes):
    shutil.copy(packed, path)
    with tarfile.open(path, "a") as tar:
        entry = tarfile.TarInfo(name)
        entry.size = len(content)
        for key, value in attributes.items():
            setattr(entry, key, value)
        tar.addfile(entry, io.BytesIO(content))
    return path


@pytest.mark.parametrize(
    ("name", "attributes"),
    [
        ("../0-0.json.gz", {}),
        ("/0-0.json.gz", {}),
        ("a\\..\\..\\b", {}),
        ("results/link", {"type": tarfile.SYMTYPE, "linkname": ".."}),
    ],
)
def test_a_path_that_leads_outside_is_refused(packed, tmp_path, name, attributes):
    with pytest.raises(ReadError, match="leads outside its folder"):
        Archive(with_entry(packed, tmp_path / "bad.tar", name, **attributes))


def test_a_cut_or_a_changed_byte_is_refused(packed, tmp_path):
    whole, path = packed.read_bytes(), tmp_path / "bad.tar"
    with tarfile.open(packed) as tar:
        last = tar.getmembers()[-1]
    cases = [b"", b"text", whole[: last.offset], whole[: last.offset_data + 9]]
    cases += [
        whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]
        for at in (last.offset, last.offset_data + 99)
    ]
    for content in cases:
        path.write_bytes(content)
        with pytest.raises(ReadError, match="is damaged"):
            Archive(path)


def test_a_later_format_and_a_huge_content_are_refused(packed, tmp_path, monkeypatch):
    later = gzip.compress(b'{"format":2,"records":[]}')
    with pytest.raises(ReadError, match="format 2; upgrade"):
        Archive(with_entry(packed, tmp_path / "later.tar", "a/0-0.json.gz", later))
    monkeypatch.setattr(archives, "_MOST_BYTES", 100)
    with pytest.raises(ReadError, match="more than the limit"):
        Archive(packed)
