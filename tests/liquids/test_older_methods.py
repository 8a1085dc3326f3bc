"""The older methods against values worked out apart from this code from their coefficients."""

import pytest

from tpc.api.acid import acid_properties
from tpc.api.oil import oil_properties
from tpc.core.errors import TpcError
from tpc.liquids.groups import Groups, groups_of
from tpc.liquids.species import species_of
from tpc.molecules.acid_names import parse_acid

ACIDS = ("16:0", "18:1", "18:2")
VOLUME = "molar_volume_cm3_mol"

# 16:0, 18:1, 18:2 and triolein. At Tb, the acids are at the boiling points of Alhanif's Table 2.
CHECKS = [
    ("joback", "tb", "dhvap_kj_mol", (68.374, 72.784, 72.742, 164.183)),
    ("constantinou-gani", 25, "dhvap_kj_mol", (119.09, 126.46, 124.53, 287.98)),
    ("constantinou-gani", 25, VOLUME, (290.31, 317.23, 311.33, 958.22)),
    ("halvorsen", 25, VOLUME, (291.25, 317.74, 310.65, None)),
    ("halvorsen", "tb", VOLUME, (324.23, 356.77, 349.75, None)),
    ("gcvol-ol-60", 25, VOLUME, (287.92, 314.74, 309.08, 952.10)),
    ("gcvol-ol-60", "tb", VOLUME, (375.16, 380.14, 337.77, None)),
    ("gcvol-elbro", 25, VOLUME, (289.31, 317.13, 312.19, 952.22)),
    ("gcvol-elbro", "tb", VOLUME, (370.49, 419.35, 422.00, None)),
    ("meylan-howard", 25, "log_kow", (6.962, 7.729, 7.514, 23.29)),
]
HANSEN_CHECKS = {
    "hansen-beerbower": [
        (17.48, 2.70, 6.33),
        (17.40, 2.67, 6.43),
        (17.31, 2.78, 6.85),
        (16.76, 4.30, 4.63),
    ],
    "hoftyzer-van-krevelen": [
        (16.46, 1.46, 5.90),
        (16.32, 1.34, 5.64),
        (16.14, 1.36, 5.69),
        (16.53, 0.90, 4.72),
    ],
    "stefanis-panayiotou": [(15.68, 2.35, 5.17), (15.69, 2.05, 5.13), (15.75, 2.36, 5.91), None],
}


def triglyceride(acid, model, temperature=None):
    return oil_properties(
        {acid: 100}, model=model, temperature_c=temperature, basis="triglycerides"
    )[0]


def test_the_groups_of_triolein():
    assert groups_of(species_of(parse_acid("18:1").acid, "triglycerides")) == Groups(
        ch3=3, ch2=44, ch=1, double_bonds=3, cooh=0, coo=3
    )


@pytest.mark.parametrize(("model", "temperature", "key", "expected"), CHECKS)
def test_check_values(model, temperature, key, expected):
    *acids, triolein = expected
    found = [
        getattr(acid_properties(a, model=model, temperature_c=temperature), key) for a in ACIDS
    ]
    assert found == pytest.approx(acids, abs=0.01)
    if triolein:
        oil = triglyceride("18:1", model, temperature)
        assert getattr(oil, key) == pytest.approx(triolein, abs=0.01)


@pytest.mark.parametrize("model", HANSEN_CHECKS)
def test_hansen_check_values(model):
    *acids, triolein = HANSEN_CHECKS[model]
    results = [(acid_properties(a, model=model), e) for a, e in zip(ACIDS, acids, strict=True)]
    if triolein:
        results.append((triglyceride("18:1", model), triolein))
    for result, expected in results:
        hansen = result.hansen_mpa05
        assert (hansen.d, hansen.p, hansen.h) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: triglyceride("18:1", "halvorsen"), "free acids only"),
        (lambda: triglyceride("18:1", "stefanis-panayiotou"), "free acids only"),
        (lambda: triglyceride("2:0", "constantinou-gani"), "CH2COO"),
        (lambda: triglyceride("18:1", "gcvol-ol-60", "tb"), "before it boils"),
        (lambda: acid_properties("30:0", model="stefanis-panayiotou"), "negative"),
        (lambda: acid_properties("18:1", model="joback", temperature_c=25), "only at the boiling"),
        (
            lambda: acid_properties("18:1", model="constantinou-gani", temperature_c=40),
            "only at 25",
        ),
        (lambda: acid_properties("18:1", model="unifac"), "no liquid model"),
    ],
)
def test_a_method_refuses_what_it_cannot_describe(call, message):
    with pytest.raises(TpcError, match=message):
        call()


def test_a_method_gives_only_its_own_properties_and_says_so():
    result = acid_properties("oleic", model="joback")
    assert result.dhvap_kj_mol == pytest.approx(72.784)
    assert (result.t_c, result.molar_volume_cm3_mol, result.hansen_mpa05) == (None, None, None)
    (note,) = (note for note in result.notes if note.code == "no_method")
    assert "molar_volume_cm3_mol" in note.about


@pytest.mark.parametrize(
    ("model", "temperature", "code"),
    [("gcvol-elbro", 25, "inferred_group"), ("gcvol-ol-60", "tb", "extrapolated")],
)
def test_weak_ground_is_noted(model, temperature, code):
    notes = acid_properties("oleic", model=model, temperature_c=temperature).notes
    assert code in {note.code for note in notes}


def test_a_method_without_volumes_still_mixes_by_volume():
    (oil,) = oil_properties({"4:0": 50, "18:1": 50}, model="meylan-howard", basis="acids")
    # By measured densities, equal masses take 48.3 and 51.7 % of the volume.
    assert oil.log_kow == pytest.approx(0.483 * 1.069 + 0.517 * 7.729, abs=0.03)
