"""``tpc my-fats``, ``tpc iso-solid``, the limits of ``tpc blend``, and ``--measured``."""

import re

import openpyxl
import pytest

LAB = "My fats,Flakes,Dear flakes,Oil\nPrice,3,4,1\ntristearin,100,,\nPPP,,100,\nOOO,,,100\n"


@pytest.fixture
def lab(tmp_path):
    (path := tmp_path / "lab.csv").write_text(LAB, "utf-8")
    return path


@pytest.mark.parametrize("command", ["composition", "sfc", "oil", "solvents"])
def test_the_example_workbook_is_taken_by_every_command_that_takes_fats(run_tpc, tmp_path, command):
    run_tpc("my-fats", "-o", path := tmp_path / "mine.xlsx")
    outcome = run_tpc(command, f"{path}#Palm stearin", "--format", "csv")
    assert outcome.status == 0, outcome.err
    assert "Palm stearin" in outcome.out
    assert "Rapeseed" not in outcome.out


def test_a_workbook_is_never_written_over(run_tpc, lab):
    assert run_tpc("my-fats", "-o", lab).status == 2
    assert run_tpc("my-fats", lab, "-o", lab).status == 2
    assert lab.read_text("utf-8") == LAB


def test_a_recipe_keeps_the_limits_of_its_flags(run_tpc, lab, tmp_path):
    flags = "--target", "10:30-40", "--cheapest", "--most", "flakes=20", "--price", "Oil=2"
    blend = run_tpc("blend", lab, *flags, "--format", "json").json
    assert [fat["mass_percent"] for fat in blend["fats"]] == pytest.approx([20, 10, 70], abs=0.5)
    assert blend["cost"] == pytest.approx(2.4, abs=0.01)
    files = "-o", tmp_path / "recipe.xlsx", "--plot", tmp_path / "recipe.svg"
    assert run_tpc("blend", lab, *flags, *files).status == 0
    assert "Recipe curves" in openpyxl.load_workbook(files[1]).sheetnames
    assert "20 % Flakes" in files[3].read_text("utf-8")


def test_the_screen_says_which_limit_is_in_the_way(run_tpc, lab):
    flags = "--target", "10:35", "--tolerance", "5", "--least", "Oil=80"
    screen = " ".join(run_tpc("blend", lab, *flags).out.split())
    assert "Nearest blend, which does not fit" in screen
    needed = re.search(r"the least share of Oil lowered from 80 to about ([\d.]+)", screen)
    assert float(needed[1]) == pytest.approx(70, abs=1)


def test_measured_curves_anchor_the_fats_that_they_name(run_tpc, tmp_path):
    (path := tmp_path / "nmr.csv").write_text("T,Palm oil\n10,57\n20,29\n30,12", "utf-8")
    flags = "--measured", path, "--temperatures", "20", "--format", "json"
    palm, treated = run_tpc("sfc", "palm", "interesterified:palm", *flags).json
    assert palm["curve"][0]["sfc_percent"] == pytest.approx(29, abs=1)
    assert "anchor_lost" in [note["code"] for note in treated["notes"]]


def test_an_iso_solid_diagram_is_listed_and_drawn(run_tpc, lab, tmp_path):
    outcome = run_tpc("iso-solid", f"{lab}#Oil,Flakes", "--plot", path := tmp_path / "iso.svg")
    assert "Oil with Flakes" in outcome.out
    assert "Flakes in Oil, % by mass" in path.read_text("utf-8")
