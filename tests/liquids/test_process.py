"""The process properties against check values from their sources, and against measurement."""

import json
import math
import subprocess
import sys
from dataclasses import asdict
from itertools import pairwise, product

import pytest
from pytest import approx  # noqa: PT013

from tests.conftest import ROOT
from tpc.api.acid import acid_properties
from tpc.api.methods import compare_methods
from tpc.api.oil import oil_curves, oil_properties
from tpc.core.errors import TpcError
from tpc.fats.presets import PRESET_NAMES
from tpc.liquids.curves import CURVES
from tpc.liquids.error_figures import error_figures
from tpc.liquids.process.accuracy import score_of
from tpc.liquids.process.method import fits
from tpc.liquids.process.vapour_pressure import acid_pa
from tpc.molecules.acid import FattyAcid


def oil(source, t_c=25, **options):
    return oil_properties(source, temperature_c=t_c, **options)[0]


def codes(result, key=None):
    return {note.code for note in result.notes if key is None or key in note.about}


@pytest.mark.parametrize(
    ("tag", "t_c", "key", "expected"),
    [
        ("trilaurin", 60, "viscosity_mpa_s", approx(13.69, abs=0.005)),
        ("tripalmitin", 80, "viscosity_mpa_s", approx(12.18, abs=0.005)),
        ("tricaprylin", 20, "refractive_index", approx(1.4476, abs=5e-5)),
        ("tristearin", 80, "refractive_index", approx(1.4388, abs=5e-5)),
        ("triolein", 15, "refractive_index", approx(1.4691, abs=5e-5)),
        ("triolein", 25, "gross_heat_of_combustion_mj_kg", approx(39.653, abs=0.002)),
        ("triolein", 25, "net_heat_of_combustion_mj_kg", approx(37.069, abs=0.002)),
        ("tripalmitin", 25, "gross_heat_of_combustion_mj_kg", approx(39.280, abs=0.002)),
        ("tripalmitin", 25, "net_heat_of_combustion_mj_kg", approx(36.609, abs=0.002)),
        ("trilaurin", 25, "gross_heat_of_combustion_mj_kg", approx(37.353, abs=0.002)),
        ("trilaurin", 25, "net_heat_of_combustion_mj_kg", approx(34.805, abs=0.002)),
        ("tricaprylin", 150.05, "vapour_pressure_pa", approx(1.26, abs=0.005)),
        ("tripalmitin", 268.35, "vapour_pressure_pa", approx(1.14, abs=0.005)),
        ("tristearin", 282.85, "vapour_pressure_pa", approx(0.55, abs=0.005)),
    ],
)
def test_check_values_of_pure_triglycerides(tag, t_c, key, expected):
    assert getattr(oil(tag, t_c), key) == expected


@pytest.mark.parametrize(
    ("tag", "t_k", "j_mol_k"),
    [
        ("PPP", 350, 1751.5),
        ("tristearin", 400, 2044.3),
        ("OOO", 298.15, 1782.1),
        ("triacetin", 298.15, 384.7),
    ],
)
def test_check_values_of_heat_capacity(tag, t_k, j_mol_k):
    found = oil(tag, t_k - 273.15)
    assert found.heat_capacity_j_g_k * found.molar_mass_g_mol == approx(j_mol_k, abs=0.1)


def test_rabelo_as_published():
    assert oil("triolein", 40, model="rabelo").viscosity_mpa_s == approx(34.89, abs=0.005)
    assert acid_properties("8:0", temperature_c=40).viscosity_mpa_s == approx(3.58, abs=0.005)


@pytest.mark.parametrize(
    ("acid", "t_k", "pa"), [("16:0", 483.15, 1268), ("18:0", 501.3, 1262), ("18:1", 496.7, 1149)]
)
def test_check_values_of_the_acids_vapour_pressure(acid, t_k, pa):
    assert acid_properties(acid, temperature_c=t_k - 273.15).vapour_pressure_pa == approx(pa, abs=1)


def test_the_slope_of_that_pressure_is_the_enthalpy_of_vaporisation():
    slope = math.log(acid_pa(FattyAcid(16), 298.16) / acid_pa(FattyAcid(16), 298.14)) / 0.02
    assert 8.314e-3 * 298.15**2 * slope == approx(126.3, abs=0.1)


def test_soybean_oil_has_the_refractive_index_of_the_codex_standard():
    assert 1.466 <= oil("soybean", 40).refractive_index <= 1.470


@pytest.mark.parametrize(
    ("preset", "t_c", "mm2_s"),
    # Magne and Skau (1945), Lang et al. (1992) and Noureddini et al. (1992).
    [("soybean", 0, 184.9), ("canola", 10, 128.8), ("corn", 60, 18), ("coconut", 48.9, 22)],
)
def test_kinematic_viscosity_is_near_measurement_and_is_the_dynamic_over_the_density(
    preset, t_c, mm2_s
):
    found = oil(preset, t_c)
    assert found.kinematic_viscosity_mm2_s == approx(mm2_s, rel=0.07)
    assert found.viscosity_mpa_s == approx(found.kinematic_viscosity_mm2_s * found.density_g_cm3)


def test_the_packaged_figures_are_those_of_the_fit_and_meet_their_targets(shared, tmp_path):
    pytest.importorskip("scipy")
    subprocess.run([sys.executable, ROOT / "build/fit_process.py", tmp_path / "f.json"], check=True)
    refit = json.loads((tmp_path / "f.json").read_text(encoding="utf-8"))
    for name, constants in refit["constants"].items():
        assert constants == approx(fits()["constants"][name], rel=1e-4)
    for part in ("scores", "activities"):
        for new, packaged in zip(refit[part], fits()[part], strict=True):
            assert new == {
                k: approx(v, rel=0.02) if isinstance(v, float) else v for k, v in packaged.items()
            }
    viscosity = score_of("viscosity-oil", "rabelo-refitted")
    assert viscosity.held_out
    assert viscosity.error <= 5
    assert score_of("combustion-gross", "marrero-gani-2001").error <= 1


def test_a_profiles_pressure_is_that_of_all_its_random_triglycerides():
    masses = {"8:0": 144.214, "16:0": 256.43}
    tags = ["TG " + "/".join(chains) for chains in product(masses, repeat=3)]
    each = [oil(tag, 200).vapour_pressure_pa for tag in tags]
    assert oil(masses, 200).vapour_pressure_pa == approx(sum(each) / 8, rel=1e-3)


def test_a_listed_triglyceride_keeps_its_own_pressure():
    mixed, even = (oil(tag, 200).vapour_pressure_pa for tag in ("TG 4:0/16:0/16:0", "trilaurin"))
    assert mixed == approx(even)
    assert "placing_matters" in codes(oil("butter", 200))
    assert "placing_matters" not in codes(oil("coconut", 200))


def test_what_is_tested_on_saturated_triglycerides_only_says_so():
    for key in ("heat_capacity_j_g_k", "vapour_pressure_pa"):
        assert "saturated_only" in codes(oil("olive", 100), key)
        assert "saturated_only" not in codes(oil("PPP", 100), key)


def test_outside_its_range_a_property_is_withheld_with_the_range():
    hot = oil("olive", 220)
    assert (hot.viscosity_mpa_s, hot.refractive_index, oil("olive").vapour_pressure_pa) == (
        None,
    ) * 3
    (note,) = (note for note in hot.notes if "refractive_index" in note.about)
    assert ("0 to 100 °C" in note.text, "273.15 to 373.15 K" in note.text_k) == (True, True)
    assert "extrapolated" in codes(oil("olive", 180), "viscosity_mpa_s")
    used = next(used for used in oil("olive").methods if used.property == "viscosity_mpa_s")
    assert (used.range_c, used.tested_c, used.count) == ((0, 200), (0, 110), 120)


def test_tung_oil_gets_no_viscosity_as_it_is_four_times_what_its_double_bonds_suggest():
    tung = oil({"18:3(9Z,11E,13E)": 80, "18:2": 10, "18:1": 10})
    assert (tung.viscosity_mpa_s, tung.refractive_index) == (None, None)
    assert "conjugated" in codes(oil({"18:3(9Z,11E,13E)": 8, "18:1": 92}), "viscosity_mpa_s")


def test_a_trans_bond_does_not_thin_an_oil_and_is_called_untested():
    trans = oil({"18:1t": 100}, 80)
    assert trans.viscosity_mpa_s == approx(oil("tristearin", 80).viscosity_mpa_s)
    assert "untested" in codes(trans, "viscosity_mpa_s")


@pytest.mark.parametrize(
    ("fat", "solid_c", "liquid_c"),
    # Well below and above their measured melting points: 36, 33, 25, 33, 37, 61, 66 and 5 °C.
    [
        ("palm", 25, 50),
        ("cocoa-butter", 25, 45),
        ("coconut", 20, 40),
        ("butter", 25, 50),
        ("lard", 25, 50),
        ("cottonseed-hydrogenated", 50, 70),
        ("tripalmitin", 60, 70),
        ("triolein", 0, 15),
    ],
)
def test_it_says_when_the_fat_would_not_be_liquid(fat, solid_c, liquid_c):
    assert "supercooled" in codes(oil(fat, solid_c))
    assert not codes(oil(fat, liquid_c)) & {"supercooled", "may_crystallise"}


def test_a_tag_whose_melting_the_model_cannot_know_may_be_solid():
    # Tripetroselinin melts at 26 °C, where the model would guess 5.
    assert "may_crystallise" in codes(oil("tripetroselinin", 20))
    assert "may_crystallise" not in codes(oil("tripetroselinin", 100))


def test_the_state_goes_by_the_tags_that_the_curve_has():
    # Palm olein is sold as a liquid oil, and hardened palm kernel oil slips at about 40 °C.
    assert "supercooled" not in codes(oil("palm-olein", 25))
    assert "supercooled" in codes(oil("palm-kernel-hydrogenated", 35))


@pytest.mark.parametrize(
    "name", ["olive", "soybean", "sunflower", "canola", "peanut", "corn", "cottonseed"]
)
def test_a_salad_oil_is_not_called_solid_at_room_temperature(name):
    assert not codes(oil(name)) & {"supercooled", "may_crystallise"}


def test_a_profile_of_unknown_placing_is_judged_under_both_rules():
    stearin = {"16:0": 62, "18:0": 5, "18:1": 27, "18:2": 6}
    assert "supercooled" in codes(oil(stearin, 35))
    assert codes(oil(stearin, 50)) & {"supercooled", "may_crystallise"}


@pytest.mark.parametrize("name", PRESET_NAMES)
def test_a_preset_at_the_defaults_has_at_most_one_warning(name):
    assert sum(note.level == "warning" for note in oil(name).notes) <= 1


@pytest.mark.parametrize("name", CURVES)
def test_a_curve_passes_through_the_single_values(name):
    (curve,) = oil_curves("palm", name)
    assert all(0 < b.t_c - a.t_c <= 10 for a, b in pairwise(curve.points))
    for point in curve.points[::5]:
        single = oil("palm", point.t_c, basis=curve.basis)
        assert point.value == approx(getattr(single, curve.property))
        assert point.liquid != bool(codes(single) & {"supercooled", "may_crystallise"})


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"property": "conductivity"}, "no curve"),
        ({"model": "alhanif"}, "gives no viscosity"),
        ({"model": "joback"}, "one temperature"),
    ],
)
def test_a_curve_that_does_not_exist_is_refused(arguments, message):
    with pytest.raises(TpcError, match=message):
        oil_curves("olive", **arguments)


def test_a_mistyped_preset_is_not_taken_for_a_triglyceride():
    with pytest.raises(TpcError, match="Did you mean olive"):
        oil_properties("olve")


def test_an_oils_record_is_plain_data():
    assert json.loads(json.dumps(asdict(oil("palm"))))["sample"] == "palm"


def test_the_papers_comparison_comes_out_as_printed():
    paper = {(score.panel, score.model): score for score in compare_methods().paper}
    printed = {
        ("dhvap", "ceriani"): 17.84,
        ("dhvap", "oliveira"): 5.66,
        ("dhvap-tb", "joback"): 10.96,
        ("volume", "stefanis-2005"): 8.03,
        ("volume", "gcvol-ol-60"): 0.32,
        ("volume-tb", "schotte"): 12.60,
        ("log-kow", "marrero-gani"): 7.693,
    }
    for key, aard in printed.items():
        assert (paper[key].printed_error, paper[key].reference_error) == approx(
            (aard, aard), abs=0.02
        )
    assert paper["dhvap-tb", "kolska"].reference_error is None
    # The paper's worst method against its references is its best against measurement.
    rivals = [s for (panel, model), s in paper.items() if panel == "dhvap" and model != "best"]
    assert min(rivals, key=lambda score: score.measured_error).model == "ceriani"
    assert len({s.measured_count for (panel, _), s in paper.items() if panel == "volume"}) == 1


def test_the_error_figures_are_the_default_methods():
    figures = {figure.label: figure for figure in error_figures()}
    assert figures["Viscosity, oils"].method == "rabelo-refitted"
    assert figures["Molar volume, triglycerides"].held_out
    assert figures["Hansen distance, acids from C8"].held_out is None


def test_chains_unlike_any_measured_get_a_warning_or_no_viscosity():
    assert oil("triacetin", 25).viscosity_mpa_s is None
    assert "unlike_oils_measured" in codes(oil("tributyrin", 25), "viscosity_mpa_s")
    assert "unlike_oils_measured" in codes(oil("trilinolenin", 25), "viscosity_mpa_s")
