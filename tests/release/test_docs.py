"""The manual and the docstrings, against the product."""

import doctest
import inspect
import re

import pytest

import api_page
from examples import follow, run_shell
from helpers.project import ROOT

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), ROOT / "data/README.md"]
PUBLIC = dict(
    member for entry in api_page.public().items() for member in api_page.with_members(*entry)
)
# These check no argument, and so have no error to describe.
RAISE_NOTHING = ("Network.degrees", "theory.alpha", "theory.clique_scale", "reference.")
RAISE_NOTHING += ("theory.exact_gelation_time",)


def read(page):
    return (ROOT / page).read_text("utf-8")


def test_every_line_of_the_tutorial_runs_and_makes_its_pictures(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = read("docs/tutorial.md")
    assert follow(page) == len(re.findall(r"(?m)^```(?!text)\w", page)) > 0
    drawn = {path.name for path in tmp_path.glob("*.png")}
    assert drawn == set(re.findall(r"pictures/([\w.]+)", page))


def test_a_page_that_shows_the_wrong_output_fails():
    page = "```python\nprint(1 + 1)\n```\n\n```text\n{}\n```\n"
    assert follow(page.format(2)) == 1
    with pytest.raises(AssertionError, match="but the page shows"):
        follow(page.format(3))


@pytest.mark.parametrize("page", ["README.md", "docs/drawing.md", "docs/comparing.md"])
def test_the_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_session(page)


def test_the_readmes_comparison_prints_what_it_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    section = read("README.md").split("## How much of your network do its groups explain?")[1]
    assert follow(section) == 1


def test_the_examples_of_the_models_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow(read("docs/models.md"))


def test_the_commands_and_examples_of_the_fit_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    commands = re.findall(
        r"(?m)^acquaintance (?:generate|describe|fit) .*", read("docs/fitting.md")
    )
    assert len(commands) >= 3
    run_shell("\n".join(commands))
    run_session("docs/fitting.md")


def run_session(page):
    examples = doctest.DocTestParser().get_doctest(read(page).replace("```", ""), {}, page, page, 0)
    results = doctest.DocTestRunner().run(examples)
    assert results.attempted and not results.failed


def test_the_readme_gives_the_command_of_its_animation_which_is_small():
    command = re.search(
        r"acquaintance generate .*--animate docs/pictures/growth.gif", read("Makefile")
    )
    assert command[0].replace("docs/pictures/", "") in read("README.md")
    assert (ROOT / "docs/pictures/growth.gif").stat().st_size < 2_000_000


@pytest.mark.parametrize("name", PUBLIC)
def test_a_public_name_has_a_whole_docstring(name):
    item = PUBLIC[name]
    sections, call = api_page.sections(item), api_page.signature(item)

    def described(title):
        entries = api_page.entries(sections.get(title, ""))
        return {word for names, _, text in entries if text for word in names.split(", ")}

    assert sections[""]
    if isinstance(item, property):
        return
    assert ">>>" in sections["Examples"]
    assert "getfixture" not in sections["Examples"], "users cannot run pytest's fixtures"
    if item in api_page.RESULTS:
        assert described("Attributes")
        # The error, residual and scatter of a value are described together with that value.
        fields = {re.sub("_(error|residual|scatter)$", "", key) for key in item.__annotations__}
        assert not {key for key in fields if not re.search(rf"\b{key}", sections["Attributes"])}
    if call:
        returns_nothing = item.__annotations__.get("return", "") is None
        assert described("Parameters") == set(call.parameters)
        # NumPy's style gives a Returns section to exactly the functions that return a value.
        assert inspect.isclass(item) or ("Returns" in sections) != returns_nothing
        assert described("Raises") or name.startswith(RAISE_NOTHING)


def test_the_api_page_is_current():
    assert read("docs/api.md") == api_page.page(), "run `make docs/api.md`"


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"(?m)^\| \[.*?\]\(docs/(\w+\.md)\)", read("README.md")))
    assert listed == {page.name for page in ROOT.glob("docs/*.md")}
