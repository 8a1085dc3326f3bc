import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import acids, name_like_text
from tpc.molecules.acid_catalogue import NAMED_ACIDS
from tpc.molecules.acid_names import parse_acid
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError

SPELLINGS = {
    "18:1(9Z)": (
        "18:1|C18:1|c18:1 cis|C18:1n-9|C18:1n9c|C18:1 (n-9)|18:1ω9|18:1w9c|C 18:1, ω−9, cis|"
        "18:1(9Z)|FA 18:1(9Z)|18:1Δ9c|18:1 cis-9|C18.1n.9c|Oleic|oleic acid|Oleic acid (C18:1)|"
        "Methyl oleate|9-Octadecenoic acid (Z)-, methyl ester|(9Z)-octadec-9-enoic acid|"
        "cis-9-Oleic acid methyl ester|C18:1c|9c-18:1|c9-18:1|C₁₈:₁|X18.1|C18_1|Oleic (O)|"
        "18_1_w9c|18_1n9|OleicAcid|AG 18:1 9c (n-9), oléique|MUFA 18:1|18:1 undifferentiated|F18D1|"
        "18:1 omega-9|C18:1 d9|C18:1cis9|18:1(n-9)*|c9-C18:1|C18:1 Methyl Oleate|18:1Δ⁹"
    ),
    "18:1(9E)": (
        "TFA 18:1|TFA 18:1 t|18:1t|C18:1 Trans|C18:1n9t|"
        "trans-C18:1|18:1(9E)|elaidic|t18:1|18:1 tr|C18:1tn9"
    ),
    "18:1(11Z)": "18:1n-7|cis-vaccenic acid|Vaccenic (C18:1n7c)|11-Octadecenoic acid, methyl ester",
    "18:1(11E)": "trans-vaccenic|18:1 t11",
    "18:2(9Z,12Z)": (
        "C18:2ω6,9c|C18:2 n-6,9,12|LA 18:2|"
        "18:2|C18:2n6c|18:2 n-6 c,c|9,12-Octadecadienoic acid (Z,Z)-, methyl ester|C18:2cc|"
        "Linoleic acid (LA)|octadeca-9,12-dienoic acid|18:2Δ9,12"
    ),
    "18:2(9E,12E)": "18:2 t,t|C18:2n6t|linolelaidic",
    "18:2(9Z,11E)": "18:2 c9,t11|CLA cis-9, trans-11|rumenic|C18:2 9c11t|t11,c9-18:2",
    "18:3(9Z,12Z,15Z)": (
        "C18:3ω3,6,9c|AlphaLinolenicAcid|"
        "18:3|C18:3n-3|ALA|α-linolenic|alpha linolenic acid|Linolenic|a-Linolenic|"
        "18:3 n-3 c,c,c (ALA)|Methyl linolenate"
    ),
    "18:3(6Z,9Z,12Z)": "C18:3 n6|GLA|γ-linolenic|Linolenic acid (C18:3n-6)|Methyl γ-linolenate",
    "20:3(8Z,11Z,14Z)": "20:3|DGLA|Dihomo-gamma-linolenic acid|cis-8,11,14-Eicosatrienoic",
    "20:1(11Z)": "20:1|Gondoic acid|Eicosenoic|Gadoleic (C20:1n-9)|Methyl cis-11-eicosenoate",
    "16:1(9Z)": "16:1|C16:1n7|Palmitoleic acid",
    "16:0": "Hexadecanoic acid, methyl ester|n-Hexadecanoic acid|C16.0|C16|Palmitic (P)|16:0 FAME",
    "24:0": "C24: 0|lignoceric",
    "22:0": "Behinic|behenic",
    "26:0": "Ceric|cerotic",
    "17:0": "margaric|17:0|heptadecanoic",
    "6:0": "caproic|Methyl caproate|hexanoic",
    "8:0": "caprylic|Methyl caprylate",
    "10:0": "capric|Methyl caprate|decanoic",
    "20:5(5Z,8Z,11Z,14Z,17Z)": "EPA|20:5|Eicosapentaenoic acid (EPA)",
    "22:6(4Z,7Z,10Z,13Z,16Z,19Z)": (
        "DHA|4,7,10,13,16,19-Docosahexaenoic acid, methyl ester, (all-Z)-"
    ),
}


@pytest.mark.parametrize(
    ("text", "shorthand"),
    [(text, shorthand) for shorthand, texts in SPELLINGS.items() for text in texts.split("|")],
)
def test_spellings(text, shorthand):
    assert parse_acid(text).acid.shorthand == shorthand


@pytest.mark.parametrize(
    ("english", "others"),
    [
        (
            "oleic",
            "Ölsäure|Oelsaeure|Acide oléique (C18:1)|ácido oleico|\u042118:1",
        ),
        ("oleic", "Олеиновая кислота|油酸 C18:1|oliezuur"),
        (
            "linoleic",
            "亚油酸|Линолевая|Linolsäure|Ácido linoleico C18:2|acide linoléique|C18:2n-6 (LA)",
        ),
        ("α-linolenic", "Linolensäure|ácido alfa-linolénico|C18:3 alpha"),
        ("γ-linolenic", "gamma-Linolensäure|Linolenic acid, gamma|C18:3 gamma|γ-C18:3"),
        ("palmitic", "Palmitinsäure (C16:0)|Acido palmitico|Palmitic Acid, TMS derivative"),
        ("stearic", "Stearik asit|Kwas stearynowy|Stearinsäure|ácido esteárico|acide stéarique"),
        ("caproic", "Capronsäure|ácido caproico"),
        ("caprylic", "Caprylsäure|ácido caprílico"),
        ("capric", "Caprinsäure|acide caprique"),
        ("arachidic", "Arachinsäure|ácido araquídico|Arachic acid"),
        ("arachidonic", "Arachidonsäure|ácido araquidónico|C20:4 n-6 (AA)"),
    ],
)
def test_other_languages_and_symbols(english, others):
    assert {parse_acid(text).acid for text in others.split("|")} == {NAMED_ACIDS[english]}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("Linolenic acid (C18:2)", r"linolenic \(18:3\) is not 18:2"),
        ("18:1(25Z)", "at carbon 25"),
        ("4:9", "room for 1 double bond, not 9"),
        ("31:0", "2 to 30 carbons"),
        ("Oleic (C18:1n9t)", r"oleic is 18:1\(9Z\), not 18:1\(9E\)"),
        ("ALA (18:3n-6)", "conflict"),
        ("18:1(9Z) n-7", "is n-9"),
        ("GLA, alpha", "conflict"),
        ("Linolsäure (C18:3)", "conflict"),
        ("18:0 trans", "has none"),
        ("18:2(9Z)", "gives 1 position"),
        ("18:2(9Z,10Z)", "share a carbon"),
        ("SFA 18:1", "not understood"),
        ("OA 16:0", "not understood"),
        ("Dilution 20:1", "not understood"),
        ("C18:3 jacaric", "not understood"),
        ("C18:1 other", "not understood"),
        ("C18:1 4", "a footnote or a position"),
        ("12.3", "not a known fatty acid"),
        ("palm olein", "not a known fatty acid"),
        ("C18:1 + C18:2", "not understood"),
        ("", "empty"),
    ],
)
def test_a_bad_name_says_what_is_wrong(text, complaint):
    with pytest.raises(BadNameError, match=complaint) as caught:
        parse_acid(text)
    assert not isinstance(caught.value, UnsupportedNameError)


@pytest.mark.parametrize(
    "text",
    [
        "15:0 anteiso",
        "i-15:0",
        "a15:0",
        "iso-C17:0",
        "ricinoleic",
        "22_x",
        "18:1-OH",
        "18:1(9Z);O",
        "CLA",
        "18:2 CLAs",
        "18:3i",
        "Hexadecanoic acid, 14-methyl-, methyl ester",
        "10Me16:0",
        "cy19:0",
        "C15:0 (a)",
        "18:1(d7)",
        "CE 18:2",
        "PC 34:1",
        "OxTG(16:0_18:1_18:2(OH))",
        "C16:0 aldehyde",
        "C18:1 hydroperoxide",
        "Nonanedioic acid",
        "Ximenynic acid",
    ],
)
def test_real_acids_outside_the_models_are_told_apart(text):
    with pytest.raises(UnsupportedNameError):
        parse_acid(text)


@pytest.mark.parametrize(
    ("typo", "meant"),
    [
        ("palmitc acid", "palmitic acid"),
        ("C18-1", "18:1"),
        ("Margaroelic 17:1", "margaroleic 17:1"),
        ("Palmitc 18:1", None),
        ("Eleic acetate", None),
        ("Taxodic", None),
    ],
)
def test_suggestions(typo, meant):
    with pytest.raises(BadNameError) as caught:
        parse_acid(typo)
    assert caught.value.suggestion == meant


@pytest.mark.parametrize(
    ("text", "shorthand", "word"),
    [
        ("tridecyl (C13:0)", "13:0", "tridecyl"),
        ("18:1 including oleic", "18:1(9Z)", "including"),
        ("16:1 cis-9 4", "16:1(9Z)", "4"),
    ],
)
def test_a_word_or_a_footnote_beside_a_clear_code_is_passed_over_with_a_note(text, shorthand, word):
    reading = parse_acid(text)
    assert reading.acid.shorthand == shorthand
    assert [f'"{word}"' in note.text for note in reading.notes] == [True]


def test_an_assumed_isomer_is_noted():
    assert [note.code for note in parse_acid("20:3").notes] == ["isomer_assumed"]
    assert parse_acid("20:3n-3").notes == ()
    assert parse_acid("C16:1").notes == ()


@pytest.mark.parametrize("name", NAMED_ACIDS)
def test_every_shown_name_reads_back(name):
    assert parse_acid(name).acid == NAMED_ACIDS[name]


@given(acids)
def test_the_normal_name_reads_back(acid):
    assert parse_acid(acid.name).acid == acid


@given(st.text() | name_like_text)
def test_any_text_is_read_or_refused_with_the_parsers_own_error(text):
    try:
        acid = parse_acid(text).acid
    except BadNameError as error:
        assert str(error)  # noqa: PT017
    else:
        assert 2 <= acid.carbons <= 30


def test_an_abbreviation_with_two_meanings_is_refused_with_both():
    with pytest.raises(BadNameError, match="12:0 or 18:2"):
        parse_acid("LA")
