import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.strategies import name_like_text, triglycerides
from tpc.molecules.name_errors import BadNameError, UnsupportedNameError
from tpc.molecules.tag_names import parse_tag

OLEIC, LINOLEIC = "18:1(9Z)", "18:2(9Z,12Z)"

SPELLINGS = {
    f"16:0/{OLEIC}/18:0": (
        "POS|pos|P-O-S|POSt|POST|Post|p o s|16:0/18:1/18:0|C16:0-C18:1-C18:0|"
        "TG(16:0/18:1(9Z)/18:0)|TAG 16:0/18:1/18:0|TG(16:0/18:1(9Z)/18:0)[iso6]|"
        "palmitic, oleic, stearic|1-palmitoyl-2-oleoyl-3-stearoyl-glycerol|sn-POS|"
        "16:0-18:1n-9-18:0|16:0 18:1 18:0|palmitic acid, oleic acid, stearic acid|"
        "1-Palmitoyl-2-oleoyl-3-stearoyl-rac-glycerol|TG 16:0/18:1/18:0|P/18:1/St|"
        "TG(16:0/18:1/18:0)+NH4|TG 16:0/18:1/18:0 [M+Na]+|Triacylglycerol (16:0/18:1/18:0)|"
        "POS 52:1|POS: 16:0/18:1/18:0|POS (16:0_18:0_18:1)|TG(52:1) TG(16:0/18:1/18:0)|POS (C55)|"
        "[TG(16:0/18:1/18:0)+NH4]+|POS [M+Na]+|16:0-18:1-18:0 TG|TG[16:0/18:1/18:0]|P.O.S|"
        "TG 18:1(sn-2)_16:0_18:0|TG 16_0/18_1/18_0|(16:0)(18:1)(18:0)|TAG 16:0;0/18:1;0/18:0;0|"
        "1(3)-palmitoyl-3(1)-stearoyl-2-oleoylglycerol|"
        "POS (C52:1)|TAG 52:1 (16:0/18:1/18:0)|C16C18:1C18|"
        "1-palmitoyl-2-oleoyl-3-stearoyl glycerol (POS)|"
        "1-hexadecanoyl-2-(9Z-octadecenoyl)-3-octadecanoyl-sn-glycerol"
    ),
    "16:0/16:0/16:0": "tripalmitin|Glycerol tripalmitate|1,2,3-trihexadecanoyl-sn-glycerol",
    "18:0/18:0/18:0": "glyceryl tristearate|StStSt|STSTST|tristearoylglycerol",
    f"{OLEIC}/{OLEIC}/{OLEIC}": (
        "triolein|Trioleoyl glycerol|Triolein (C18:1)|Trioleína|Oleic acid triglyceride"
    ),
    f"16:0/{OLEIC}/16:0": (
        "1,3-dipalmitoyl-2-oleoylglycerol|2-oleoyl-1,3-dipalmitin|2-oleodipalmitin|Pop"
    ),
    "12:0/12:0/12:0": (
        "tri-C12:0|Propane-1,2,3-triyl tridodecanoate|Dodecanoic acid, 1,2,3-propanetriyl ester|"
        "LLL (trilaurin)|LLL (36:0)"
    ),
    f"{LINOLEIC}/{LINOLEIC}/{LINOLEIC}": (
        "Trilinolein (LLL)|LLL (C54:6)|LLL (18:2/18:2/18:2)|LLL[18:2/18:2/18:2]"
    ),
    "16:0/17:0/16:0": "P17P|P-17-P",
    "17:0/17:0/17:0": "171717|17-17-17|triheptadecanoin|trimargarin",
    "10:0/10:0/10:0": "tricaprin|tridecanoin",
    "13:0/13:0/13:0": "tritridecanoin",
    "6:0/6:0/6:0": "tricaproin|KKK",
    "2:0/2:0/2:0": "triacetin",
    f"12:0/{LINOLEIC}/{OLEIC}": "LaLO|LJO|lalo",
    f"{LINOLEIC}/{LINOLEIC}/{OLEIC}": f"JJO|{LINOLEIC}-{LINOLEIC}-{OLEIC}|18:2 n-6, 18:2 n-6, 18:1",
}


@pytest.mark.parametrize(
    ("text", "chains"),
    [(text, chains) for chains, texts in SPELLINGS.items() for text in texts.split("|")],
)
def test_spellings(text, chains):
    reading = parse_tag(text)
    assert (reading.tag.name, reading.form, reading.notes) == (f"TG {chains}", None, ())


def test_the_letters_of_table_1():
    table = "U4:0 K6:0 R8:0 C10:0 L12:0 M14:0 P16:0 S18:0 A20:0 B22:0 G24:0 F26:0 T16:1 O18:1 "
    for entry in (table + "J18:2 N18:3 D18:1 E22:1 H20:4").split():
        acid = parse_tag(entry[0] * 3, "tpc").tag.sn2
        assert f"{acid.carbons}:{len(acid.double_bonds)}" == entry[1:]
        assert acid.trans_bonds == (entry[0] == "D")


@pytest.mark.parametrize(
    ("text", "form"),
    [
        ("beta prime POP", "beta_prime"),
        ("β′ POP", "beta_prime"),
        ("b' POP", "beta_prime"),
        ("β’-POP", "beta_prime"),
        ("Beta POP", "beta"),
        ("POP (β)", "beta"),
        ("alpha 16:0/18:1/16:0", "alpha"),
    ],
)
def test_a_form_beside_the_name(text, form):
    reading = parse_tag(text)
    assert (reading.tag.name, reading.form) == (f"TG 16:0/{OLEIC}/16:0", form)


def test_alpha_linolenic_is_no_form():
    assert parse_tag("α-linolenic, oleic, stearic").form is None


def test_open_letters_are_read_as_tpc_and_the_other_reading_is_given():
    reading = parse_tag("LLL")
    assert reading.tag.name == "TG 12:0/12:0/12:0"
    assert reading.other_reading.sn1.shorthand == LINOLEIC
    (note,) = reading.notes
    assert LINOLEIC in note.text
    assert "write LiLiLi or choose the common letters" in note.text


def test_po_in_capitals_is_noted():
    assert [note.code for note in parse_tag("POSS").notes] == ["case_assumed"]
    assert parse_tag("PoSS").notes == ()


def test_a_word_that_spells_a_tag_is_noted():
    assert [note.code for note in parse_tag("bad").notes] == ["case_assumed"]
    assert parse_tag("BAD", "tpc").notes == ()


def test_a_tpc_letter_under_common_letters_is_noted():
    (note,) = parse_tag("OOG", "common").notes
    assert "G as lignoceric" in note.text
    assert parse_tag("OOJ", "common").notes == ()


@pytest.mark.parametrize(
    ("text", "meaning"), [("RRR", "ricinoleic"), ("OOG", "gadoleic"), ("DAG", "diglycerides")]
)
def test_letters_that_papers_use_otherwise_get_a_warning_until_tpc_is_chosen(text, meaning):
    (note,) = parse_tag(text).notes
    assert (note.level, meaning in note.text) == ("warning", True)
    assert parse_tag(text, "tpc").notes == ()


def test_a_second_name_that_fits_both_schemes_settles_neither():
    assert parse_tag("PLP (PLP)").other_reading is not None


@pytest.mark.parametrize(
    "text",
    [
        "Oleodipalmitin",
        "oleoyl-dipalmitoyl-glycerol",
        "TG.18.1.16.0.16.0",
        "TG 50:1|TG 18:1_16:0_16:0",
    ],
)
def test_other_names_that_leave_positions_open(text):
    reading = parse_tag(text)
    assert (reading.tag.name, reading.positions_known) == (f"TG {OLEIC}/16:0/16:0", False)


def test_chosen_letters_need_no_note():
    reading = parse_tag("PEL", "common")
    assert (reading.tag.name, reading.notes) == (f"TG 16:0/18:1(9E)/{LINOLEIC}", ())


@pytest.mark.parametrize("text", ["LJL", "SUS"])
def test_a_name_that_contradicts_the_chosen_letters_is_refused(text):
    with pytest.raises(BadNameError, match="common letters do not have"):
        parse_tag(text, "common")


def test_open_positions_are_taken_as_written_and_isomers_offered():
    reading = parse_tag("TG 16:0_18:1_18:2")
    assert reading.tag.name == f"TG 16:0/{OLEIC}/{LINOLEIC}"
    assert not reading.positions_known
    assert "PLiO or OPLi" in reading.notes[0].text


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("TG 52:2", "names no chains"),
        ("TG(52:2)", "names no chains"),
        ("TG 42:0-FA14:0", "only one of its three"),
        ("TG O-16:0/18:1/18:0", "ether lipid"),
        ("TG(P-16:0/18:1/18:0)", "ether lipid"),
        ("TG 16:0e/18:1/18:0", "ether lipid"),
        ("TG 18:1e/18:1/18:0", "ether lipid"),
        ("TG O-16:0_18:1", "ether lipid"),
        ("DG 16:0/18:1", "diglyceride"),
        ("DG(16:0/18:1/0:0)", "diglyceride"),
        ("1,3-diolein", "diglyceride"),
        ("monoolein", "monoglyceride"),
        ("PC 16:0/18:1", "phospholipid"),
        ("PGP(16:0/20:0)", "phospholipid"),
        ("NAPE 16:0/18:1/18:0", "phospholipid"),
        ("POPC", "phospholipid"),
        ("POPS", "phospholipid"),
        ("CerP(d18:1/20:0)", "sphingolipid"),
        ("MGDG(18:3/16:3)", "glycolipid"),
        ("CE 18:2", "sterol"),
        ("Xyz(16:0/18:1)", "another class"),
        ("OxTG(16:0_18:1_18:2(OH))", "oxidised"),
        ("TG(16:0_18:2_18:2<Hp>)", "oxidised"),
        ("d5-TG 16:0/18:0/16:0", "deuterated"),
        ("TG(16:0/18:1/0:0)", "diglyceride"),
        ("1,2-dioleoyl-sn-glycerol", "diglyceride"),
        ("1-O-hexadecyl-2,3-dipalmitoyl-glycerol", "ether lipid"),
        ("triricinolein", "oxygenated"),
    ],
)
def test_other_lipids_are_named_for_what_they_are(text, kind):
    with pytest.raises(UnsupportedNameError, match=kind):
        parse_tag(text)


@pytest.mark.parametrize(
    ("text", "complaint", "suggestion"),
    [
        ("tripalmitn", "not the name", "tripalmitin"),
        ("trioleiin", "not a known", "triolein"),
        ("P0S", "2 to 30 carbons", "POS"),
        ("PXS", "X is not the letter", None),
        ("PO", "two chains", None),
        ("PPSS", "4 chains", None),
        ("oleic acid", "one fatty acid", f"{OLEIC}/{OLEIC}/{OLEIC}"),
        ("palmitic, olic, stearic", "olic", "palmitic, oleic, stearic"),
        ("P2O", "counts its chains", "PPO"),
        ("PO2", "counts its chains", "POO"),
        ("CaLaLa", "Ca is not the letter", None),
        ("POP (52:1)", "different molecules", None),
        ("Triolein (PPP)", "different molecules", None),
        ("PPB (16:0/16:0/4:0)", "different molecules", "16:0/16:0/4:0"),
        ("POP (16:0/16:0/18:1)", "different molecules", "16:0/16:0/18:1"),
        ("TG 52:3|TG 16:0_18:1_18:1", "different molecules", "TG 16:0_18:1_18:1"),
        ("Triolein (18:2)", "different molecules", None),
        ("TG(16:0/0:0/18:1/18:0)", "not the name", None),
        ("Oxidised C16:0/18:1/18:0", "not understood", None),
        ("Spiked C16:0/18:1/18:0", "not understood", None),
        ("P-LA-O", "linoleic or lauric", "P/Li/O"),
        ("PLIP", "not the name", "PLiP"),
        ("POO+SOL", "not the name", None),
        ("StJSt", "mixes", None),
        ("POPO", "POPo or PoPO", None),
        ("<b>hello</b>", "not the name", None),
    ],
)
def test_a_bad_name_says_what_is_wrong_and_suggests_a_good_one(text, complaint, suggestion):
    with pytest.raises(BadNameError, match=complaint) as caught:
        parse_tag(text)
    assert caught.value.suggestion == suggestion


@given(triglycerides)
def test_the_normal_name_reads_back(tag):
    assert parse_tag(tag.name).tag == tag


@settings(max_examples=1500)
@given(st.text() | name_like_text)
def test_any_text_is_read_or_refused_with_the_parsers_own_error(text):
    try:
        tag = parse_tag(text).tag
    except BadNameError as error:
        suggestion = error.suggestion
        assert suggestion is None or parse_tag(suggestion)
    else:
        assert parse_tag(tag.name).tag == tag


@pytest.mark.parametrize("name", ["LPC 38:0", "LPS 46:0", "LPA 48:0"])
def test_a_lipid_class_is_no_tag_even_where_its_letters_fit_the_totals(name):
    with pytest.raises(BadNameError, match="phospholipid"):
        parse_tag(name)
