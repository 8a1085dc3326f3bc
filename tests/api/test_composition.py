import csv
from collections import Counter
from statistics import fmean

import pytest

from tpc.api.composition import tag_composition
from tpc.core.errors import TpcError
from tpc.molecules.tag_names import parse_tag


def trisaturated_percent(composition):
    tags = composition.triglycerides
    return sum(tag.mass_percent for tag in tags if parse_tag(tag.name).tag.is_saturated)


def test_cocoa_butter_is_mostly_three_tags_until_it_is_interesterified():
    (natural,) = tag_composition("cocoa-butter")
    assert [tag.short_name for tag in natural.triglycerides[:3]] == ["POS", "SOS", "POP"]
    assert trisaturated_percent(natural) == pytest.approx(1.2, abs=0.2)  # as measured
    (shuffled,) = tag_composition(natural, interesterify=True)
    assert trisaturated_percent(shuffled) == pytest.approx(25, abs=1)


def test_presets_know_their_rule():
    fats = tag_composition(["palm", "cocoa-butter", "lard", "olive", "beef-tallow"])
    assert [fat.rule for fat in fats] == ["auto", "sn2", "sn2", "auto", "auto"]
    assert fats[2].triglycerides[0].short_name in ("OPO", "SPO")


def test_a_rule_asked_for_comes_before_a_presets_sn2_profile():
    (fat,) = tag_composition("cocoa-butter", rule="random")
    assert fat.rule == "random"
    assert trisaturated_percent(fat) == pytest.approx(25, abs=1)


def test_treatments_apply_in_order():
    fats = [{"OOO": 100}, {"PPP": 100}]
    (fat,) = tag_composition(fats, hydrogenate=True, blend=[1, 1], interesterify=True)
    assert {tag.short_name for tag in fat.triglycerides} == {
        "PPP",
        "PPS",
        "PSP",
        "PSS",
        "SPS",
        "SSS",
    }
    assert sum(tag.mass_percent for tag in fat.triglycerides) == pytest.approx(100)
    assert sum(tag.mole_percent for tag in fat.triglycerides) == pytest.approx(100)


def test_a_rule_for_an_earlier_result_is_not_dropped_silently():
    (fat,) = tag_composition(tag_composition("palm"), rule="random")
    assert (fat.rule, fat.notes[-1].code) == ("auto", "rule_not_used")


def test_no_fats_is_an_error():
    with pytest.raises(TpcError, match="empty"):
        tag_composition([])


def rows_of(path, fat):
    with path.open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if row["fat"] == fat]


def isomers_summed(pairs):
    summed = Counter()
    for name, percent in pairs:
        summed[tuple(sorted(parse_tag(name, letters="common").tag.acids))] += percent
    return summed


@pytest.mark.parametrize("with_sn2", [True, False])
@pytest.mark.parametrize("oil", ["sunflower VIR-2233", "sunflower VIR-3599"])
def test_sunflower_tags_are_near_the_measured_ones(shared, oil, with_sn2):
    amounts = {"all": Counter(), "sn-2": Counter()}
    for row in rows_of(shared / "data/positional-profiles.csv", oil):
        amounts[row["position"]][row["acid"]] += float(row["percent"])
    lines = ["acid,mass %" + ",sn-2 %" * with_sn2]
    for acid, percent in amounts["all"].items():
        lines.append(f"{acid},{percent}" + f",{amounts['sn-2'][acid]}" * with_sn2)
    (fat,) = tag_composition("\n".join(lines))
    predicted = isomers_summed((tag.name, tag.mass_percent) for tag in fat.triglycerides)
    rows = rows_of(shared / "data/tag-profiles.csv", oil)
    measured = isomers_summed((row["tag"], float(row["percent"])) for row in rows)
    error = fmean(abs(predicted[acids] - percent) for acids, percent in measured.items())
    print(f"{oil}, {fat.rule}: {error:.2f} points")
    assert fat.rule == ("sn2" if with_sn2 else "auto")
    assert error <= 1.5
