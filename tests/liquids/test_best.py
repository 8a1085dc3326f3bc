"""`best` against measurement, and its soundness over every acid that TPC can name."""

import csv
import json
import subprocess
import sys
from itertools import pairwise

import numpy as np
import pytest

from tests.conftest import ROOT
from tpc.api.acid import acid_properties
from tpc.api.methods import compare_methods
from tpc.api.oil import oil_properties
from tpc.core.errors import TpcError
from tpc.fats.presets import PRESET_NAMES
from tpc.liquids.correlations import fits
from tpc.liquids.hansen import Hansen
from tpc.liquids.registry import LIQUID_MODELS
from tpc.molecules.acid import DoubleBond, FattyAcid
from tpc.molecules.acid_names import parse_acid

TRIOLEIN = Hansen(16.0, 3.8, 3.2)
EVERY_SIZE = [
    FattyAcid(carbons, tuple(DoubleBond(2 + 2 * i, "Z") for i in range(bonds)))
    for carbons in range(2, 31)
    for bonds in range(min(6, (carbons - 1) // 2) + 1)
]


@pytest.fixture(scope="module")
def comparison():
    return compare_methods()


def score(comparison, trial, model="best"):
    return next(s for s in comparison.scores if (s.trial, s.model) == (trial, model))


def reference_rows(shared, *properties):
    with (shared / "data/fatty-acid-measured.csv").open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if row["property"] in properties]


def test_leave_one_out_errors_meet_their_targets(comparison):
    assert score(comparison, "dhvap").error <= 4
    assert score(comparison, "volume").error <= 2


def test_best_is_first_in_every_trial_but_the_one_where_it_follows_alhanif(comparison):
    for other in comparison.scores:
        margin = 1 if other.trial == "dhvap-tb" else 1e-9
        assert score(comparison, other.trial).error <= other.error + margin, other


def test_the_stated_dhvap_error_is_that_of_an_independent_leave_one_out(comparison):
    data = [p for trial in ("dhvap", "dhvap-short") for p in score(comparison, trial).points]
    acids = [parse_acid(point.name).acid for point in data]
    terms = np.array([[1, a.carbons, len(a.double_bonds), a.carbons**2] for a in acids])
    scaled = terms / np.array([[point.measured] for point in data])
    errors = []
    for acid, row in zip(acids, scaled, strict=True):
        others = scaled[[other != acid for other in acids]]
        if acid.carbons >= 8:
            errors.append(row @ np.linalg.lstsq(others, np.ones(len(others)), rcond=None)[0] - 1)
    assert score(comparison, "dhvap").error == pytest.approx(100 * np.abs(errors).mean(), abs=0.01)


def test_every_reference_dhvap_from_8_carbons_is_met_within_5_percent(shared):
    rows = reference_rows(shared, "dHvap_298")
    long = [row for row in rows if parse_acid(row["acid"]).acid.carbons >= 8]
    assert len(long) > 25
    for row in long:
        found = acid_properties(row["acid"]).dhvap_kj_mol
        assert found == pytest.approx(float(row["value"]), rel=0.05), row


def test_every_reference_liquid_density_is_met_within_2_percent(shared):
    rows = [row for row in reference_rows(shared, "density") if "BELOW" not in row["note"]]
    assert len(rows) > 20
    for row in rows:
        found = acid_properties(row["acid"], temperature_c=float(row["t_k"]) - 273.15)
        assert 1000 * found.density_g_cm3 == pytest.approx(float(row["value"]), rel=0.02), row


@pytest.mark.parametrize(
    ("name", "dhvap", "volume"), [("16:0", 61.70, 391.00), ("18:1", 66.47, 435.37)]
)
def test_at_the_boiling_point_it_meets_alhanifs_reference_values(name, dhvap, volume):
    result = acid_properties(name, temperature_c="tb")
    assert (result.dhvap_kj_mol, result.molar_volume_cm3_mol) == pytest.approx(
        (dhvap, volume), rel=0.04
    )


def test_triolein_is_near_its_tabulated_values_even_when_left_out_of_the_fit(comparison):
    (triolein,) = oil_properties({"oleic": 100})
    assert triolein.hansen_mpa05.distance(TRIOLEIN) <= 2.5
    (unseen,) = (p for p in score(comparison, "hansen-tag").points if p.measured == TRIOLEIN)
    assert unseen.deviation <= 2.5


def test_triolein_has_its_textbook_mass_iodine_and_saponification_values():
    (oil,) = oil_properties({"oleic": 100})
    (acid,) = oil_properties({"oleic": 100}, basis="acids")
    assert oil.basis == "triglycerides"
    assert (oil.molar_mass_g_mol, oil.iodine_value, oil.saponification_value) == pytest.approx(
        (885.4, 86.0, 190.1), abs=0.06
    )
    assert (acid.iodine_value, acid.saponification_value) == pytest.approx((89.9, 198.6), abs=0.06)


def test_presets_against_published_ranges(comparison):
    densities = [check for check in comparison.ranges if check.property.endswith("density")]
    assert len(densities) == 8
    assert all(abs(check.outside_percent) <= 1.5 for check in densities)
    others = [check for check in comparison.ranges if check not in densities]
    assert others
    assert [check for check in others if check.outside_percent] == []


def test_shares_are_by_mass():
    (oil,) = oil_properties({"16:0": 20, "18:1": 40, "18:1t": 10, "18:2": 25, "22:6": 5})
    shares = oil.saturated_percent, oil.monounsaturated_percent, oil.polyunsaturated_percent
    assert (*shares, oil.trans_percent) == pytest.approx((20, 50, 30, 10))


def test_a_list_of_triglycerides_is_the_oil_of_its_acids():
    (listed,) = oil_properties({"POP": 100})
    (profile,) = oil_properties({"16:0": 2 * 256.43, "18:1": 282.47})
    assert listed.molar_mass_g_mol == pytest.approx(833.4, abs=0.05)
    assert listed.density_g_cm3 == pytest.approx(profile.density_g_cm3, rel=1e-5)


def test_what_is_unsound_for_an_oil_is_left_out_with_a_note():
    (oil,) = oil_properties("olive", temperature_c=60)
    absent = {"tb_k", "tc_k", "dhvap_kj_mol", "log_kow", "hildebrand_mpa05"}
    assert all(getattr(oil, key) is None for key in absent)
    assert {key for note in oil.notes if note.code == "no_method" for key in note.about} == absent
    assert "at_25_c" in {note.code for note in oil.notes}


def test_each_property_names_its_method_and_error(comparison):
    methods = {used.property: used for used in acid_properties("linoleic").methods}
    assert methods["dhvap_kj_mol"].error == score(comparison, "dhvap").error
    assert methods["tb_k"].error == score(comparison, "tb").error
    assert (methods["hansen_mpa05"].method, methods["hansen_mpa05"].error_unit) == (
        "alhanif",
        "MPa½",
    )


@pytest.mark.parametrize("acid", EVERY_SIZE, ids=lambda a: f"{a.carbons}:{len(a.double_bonds)}")
def test_every_acid_is_physical_from_0_c_to_its_boiling_point(acid):
    boiling = acid_properties(acid, temperature_c="tb")
    curve = [acid_properties(acid, temperature_c=t) for t in (0, 25, 80, boiling.tb_k - 273.15)]
    for cooler, warmer in pairwise(curve):
        assert cooler.dhvap_kj_mol > warmer.dhvap_kj_mol > 0
        assert cooler.density_g_cm3 > warmer.density_g_cm3 > 0.5
    room = curve[1]
    assert boiling.tb_k < boiling.tc_k
    # Trouton's constant, which for hydrogen-bonded liquids lies near 100 J/(mol·K).
    assert 85 < 1000 * boiling.dhvap_kj_mol / boiling.tb_k < 115
    assert 0.84 < room.density_g_cm3 < 1.15
    assert 14 < room.hansen_mpa05.d < 18
    assert min(room.hansen_mpa05.p, room.hansen_mpa05.h) > 1


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("30:0", "extrapolated"),
        ("DHA", "extrapolated"),
        ("12:1", "extrapolated"),
        ("acetic", "dimers"),
        ("stearic", "supercooled"),
        ("caproleic", "terminal_bond"),
    ],
)
def test_weak_ground_is_noted(name, code):
    assert code in {note.code for note in acid_properties(name).notes}


def test_a_well_measured_liquid_acid_has_no_such_notes():
    codes = {note.code for note in acid_properties("caprylic").notes}
    assert not codes & {"extrapolated", "dimers", "supercooled", "estimated"}


@pytest.mark.parametrize(("temperature_c", "exceeds"), [(25, True), (250, False), ("tb", False)])
def test_hildebrand_is_said_to_exceed_the_hansen_total_only_where_it_does(temperature_c, exceeds):
    acid = acid_properties("oleic", temperature_c=temperature_c)
    assert (acid.hildebrand_mpa05 > acid.hansen_total_mpa05) == exceeds
    assert ("hildebrand_high" in {note.code for note in acid.notes}) == exceeds


@pytest.mark.parametrize("model", ["joback", "constantinou-gani"])
def test_an_older_methods_dhvap_of_an_oil_is_called_untested(model):
    (oil,) = oil_properties("olive", model=model, basis="triglycerides")
    assert any("dhvap_kj_mol" in note.about and "untested" in note.text for note in oil.notes)


def test_a_note_on_a_minor_acid_names_it_and_its_share():
    (oil,) = oil_properties({"4:0": 3, "18:1": 97}, basis="acids")
    (note,) = (note for note in oil.notes if note.code == "dimers")
    assert note.text.startswith("For 4:0 (3.0 % of the sample)")


@pytest.mark.parametrize("temperature", [-1, 301, -300, float("nan"), float("inf"), "hot"])
def test_a_temperature_out_of_range_is_refused(temperature):
    with pytest.raises(TpcError, match=r"out of range|A temperature is a number"):
        oil_properties("olive", temperature_c=temperature)


# Stefanis and Panayiotou's method refuses 24:0, of which several presets hold a trace.
@pytest.mark.parametrize("model", sorted(LIQUID_MODELS.keys() - {"stefanis-panayiotou"}))
def test_every_model_describes_every_preset(model):
    for name in PRESET_NAMES:
        (oil,) = oil_properties(name, model=model)
        assert sum(acid.mass_percent for acid in oil.composition) == pytest.approx(100)
        # Schotte's is at the boiling point, and Stefanis's volume is a tenth too low (Table 4).
        low, high = {"schotte": (0.65, 0.85), "stefanis-2005": (0.9, 1.05)}.get(model, (0.83, 0.98))
        assert oil.density_g_cm3 is None or low < oil.density_g_cm3 < high


def test_the_packaged_constants_are_those_that_the_fit_gives(tmp_path):
    pytest.importorskip("scipy")
    subprocess.run([sys.executable, ROOT / "build/fit_liquids.py", tmp_path / "f.json"], check=True)
    refit = json.loads((tmp_path / "f.json").read_text(encoding="utf-8"))
    for part in ("constants", "left_out"):
        assert refit[part].keys() == fits()[part].keys()
        for name, value in refit[part].items():
            assert value == pytest.approx(fits()[part][name], rel=1e-4, abs=0.002), name
