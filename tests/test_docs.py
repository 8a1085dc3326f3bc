"""The examples in the README and the docs, run as written."""

import doctest
import re
import shlex
import shutil

import pytest

import tpc
from documentation.library import library_page
from documentation.notes import notes_page
from tests.conftest import ROOT
from tpc.cli.arguments import COMMANDS
from tpc.core.resources import load_json

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    return [pytest.param(page, id=page.name) for page in PAGES if blocks(page, language)]


@pytest.fixture
def _in_a_copy(tmp_path, monkeypatch):
    """Examples may write files, so they run beside a copy of the sample files."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("_in_a_copy")
@pytest.mark.parametrize("page", pages_with("pycon"))
def test_python_examples(page):
    text = "\n".join(blocks(page, "pycon"))
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    result = doctest.DocTestRunner(optionflags=LOOSELY).run(examples)
    assert result.attempted
    assert not result.failed


@pytest.mark.usefixtures("_in_a_copy")
@pytest.mark.parametrize("page", pages_with("console"))
def test_command_line_examples(page, run_tpc):
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.M)[1:]:
        command, _, shown = example.partition("\n")
        program, *arguments = shlex.split(command, comments=True)
        assert program == "tpc"
        outcome = run_tpc(*arguments)
        printed = outcome.out + outcome.err
        assert (outcome.status == 0) == ("error:" not in shown), f"{command}\n{printed}"
        if shown.strip():
            assert doctest.OutputChecker().check_output(shown, printed, LOOSELY), printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        # The site has no listing of a folder.
        assert linked.is_file() or target == "../", target
        # "../#…" opens the calculator from the site's copy of the manual.
        if anchor and target != "../":
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8").lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


@pytest.mark.parametrize(("name", "make"), [("notes.md", notes_page), ("api.md", library_page)])
def test_pages_made_from_the_package_are_up_to_date(name, make):
    assert (ROOT / "docs" / name).read_text("utf-8") == make(), "run python3 build/make_docs.py"


def test_the_contents_lead_to_every_page():
    listed = re.findall(r"^- \[.*?\]\((.*?)\)", (ROOT / "docs/index.md").read_text("utf-8"), re.M)
    assert {*listed, "index.md"} == {page.name for page in (ROOT / "docs").glob("*.md")}


def test_every_figure_is_shown():
    shown = re.findall(r"\(figures/([\w.-]+)\)", "".join(p.read_text("utf-8") for p in PAGES))
    assert set(shown) == {path.name for path in (ROOT / "docs/figures").iterdir()}


def test_every_command_and_flag_is_explained(run_tpc):
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    reference = (ROOT / "docs/reference.md").read_text("utf-8")
    for command in COMMANDS:
        assert f"| `tpc {command}" in reference
        flags = set(re.findall(r"--\w[\w-]*", run_tpc(command, "--help").out.split("\n\n")[0]))
        assert {flag for flag in flags if not re.search(rf"{flag}(?![\w-])", manual)} == set()


@pytest.mark.usefixtures("_in_a_copy")
def test_the_readme_commands_run(run_tpc):
    commands = re.findall(r"\| `tpc (.*)` \|", (ROOT / "README.md").read_text("utf-8"))
    assert commands
    assert [command for command in commands if run_tpc(*shlex.split(command)).status] == []


def test_the_readme_has_the_errors_that_the_fits_recorded():
    melting = load_json("melting-accuracy.json")["scores"][0]["cross_validated_errors"][0]
    fats = load_json("nmr-model.json")["overall"]
    viscosity = load_json("process-fits.json")["scores"][0]
    readme = (ROOT / "README.md").read_text("utf-8")
    assert f"| {melting['tm_rmse_k']:.1f} K RMSE" in readme
    assert f"| {melting['dh_rmse_kj_mol']:.1f} kJ/mol RMSE" in readme
    assert f"| {fats['left_out_error_points']:.1f} points" in readme
    assert f"Viscosity of an oil | {viscosity['error']:.1f} %" in readme


def test_the_table_of_the_liquid_model_has_its_errors():
    page = (ROOT / "docs/liquid-models.md").read_text("utf-8")
    for score in tpc.compare_methods().scores:
        row = f"| {score.title} | {score.count} | {score.error:.2f} | {score.largest_error:.2f} |"
        assert score.model != "best" or row in page


def test_the_citation_file_names_this_version():
    assert f"\nversion: {tpc.__version__}\n" in (ROOT / "CITATION.cff").read_text("utf-8")
