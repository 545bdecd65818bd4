"""Every figure that the library returns can be saved by the caller, and read back."""

import io
from xml.etree import ElementTree

import networkx as nx
import pypdf
import pytest
from matplotlib import pyplot, rc_context
from matplotlib.backends.backend_pdf import PdfPages

import acquaintance as aq

CLUB = nx.karate_club_graph()
FIGURES = {
    "comparison": lambda: aq.compare(CLUB, ["rewired"], seed=1).plot(),
    "fit": lambda: aq.fit_soft_cutoff(CLUB, 1, effort=0.2).plot(),
    "drawing": lambda: aq.draw(CLUB, labels=True).figure,
    "animation": lambda: aq.animate(aq.threshold_network(30, 0.4, 1, record=True), frames=2)._fig,
}
PROBE = "probe \N{MINUS SIGN}0.5"  # the minus sign is beyond the 256 codes of a simple font


@pytest.fixture(scope="module", params=FIGURES)
def figure(request):
    figure = FIGURES[request.param]()
    figure.text(0.5, 0.5, PROBE)
    yield figure
    pyplot.close(figure)


def check_pdf(file):
    page = pypdf.PdfReader(file, strict=True).pages[0]
    text = page.extract_text()
    assert PROBE.replace(" ", "") in text.replace(" ", "")
    assert "\0" not in text  # as two-byte codes give in a font of one-byte codes


@pytest.mark.parametrize("fonttype", [3, 42])
def test_a_pdf_holds_its_text(figure, fonttype):
    file = io.BytesIO()
    with rc_context({"pdf.fonttype": fonttype}):
        figure.savefig(file, format="pdf")
    check_pdf(file)


def test_so_does_a_pdf_of_several_pages(figure):
    file = io.BytesIO()
    with PdfPages(file) as pages:  # which embeds the fonts only when it closes
        pages.savefig(figure)
    check_pdf(file)


def test_an_svg_holds_its_text_if_the_caller_asks(figure):
    file = io.BytesIO()
    with rc_context({"svg.fonttype": "none"}):
        figure.savefig(file, format="svg")
    assert PROBE in ElementTree.fromstring(file.getvalue()).itertext()
