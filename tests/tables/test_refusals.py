"""What is asked, what is refused, and what is left out with its share stated."""

import io
import zipfile
from dataclasses import replace

import pytest

from tests.tables.helpers import L, O, P, only, read, workbook
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.compositions.mixing import LeftOutError
from tpc.tables.options import DESKTOP_LIMITS, PAGE_LIMITS, ReadOptions
from tpc.tables.samples import read_samples, sample_from_amounts
from tpc.tables.source import Content
from tpc.tables.tag_list import read_tag_list

PROFILE = [["FA", "%"], ["C16:0", 40], ["C18:1", 60]]


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("table", "option", "answer", "expected"),
    [
        ("FA\tArea\nC16:0\t1,500\nC18:1\t500", "decimal", "point", {P: 75, O: 25}),
        ("FA;Area\nC16:0;1,500\nC18:1;4,500", "decimal", "comma", {P: 25, O: 75}),
        ("FA;Area\nC16:0;1.500\nC18:1;500", "decimal", "comma", {P: 75, O: 25}),
        ("FA,Area %,Amount\nC16:0,40,3\nC18:1,60,7", "column", "Amount", {P: 30, O: 70}),
        ("FA,%,%\nC16:0,40,30\nC18:1,60,70", "column", "C", {P: 30, O: 70}),
        ("C16:0,14.8,300\nC18:1,19.6,700", "column", "C", {P: 30, O: 70}),
        ("FA,Area,Foo\nC16:0,300,8\nC18:1,700,5", "column", "Area", {P: 30, O: 70}),
        ("FA,x,y\nC16:0,14.2,3000\nC18:1,19.1,7000", "column", "y", {P: 30, O: 70}),
        ("FA,x,y\nC16:0,14.2,30\nC18:1,19.1,70", "column", "y", {P: 30, O: 70}),
        ("FA,min,max\nC16:0,10,30\nC18:1,40,90", "column", "min", {P: 20, O: 80}),
        ("In mol % or mass %\nFA,A\nC16:0,40\nC18:1,60", "amounts", "mass", {P: 40, O: 60}),
        ("TAG,%\nOOL,60\nOOO,40\nSUU,0\nUUU,100", "letters", "common", {"OOJ": 60, "OOO": 40}),
        ("TAG,%\nOOL,60\nOOO,40\nDAG,0\nSFA,0", "letters", "common", {"OOJ": 60, "OOO": 40}),
        ("TAG,%\nOOL,60\nOOO,40\nMMD,0", "letters", "tpc", {"LaOO": 60, "OOO": 40}),
        ("TAG,%\nOOL,60\nOOO,40\nTOT,100", "letters", "common", {"OOJ": 60, "OOO": 40}),
        ("FA,%\nP,40\nO,20\nL,40", "letters", "common", {P: 40, O: 20, L: 40}),
        ("FA,%\nP,40\nO,20\nJ,40", "letters", "tpc", {P: 40, O: 20, L: 40}),
        ("A,B,%\nPOP,SOS,40\nPPP,OOO,60", "name_column", "B", {"SOS": 40, "OOO": 60}),
        (workbook(Palm=PROFILE, Olive=[["C18:2", 1]]), "sheet", "Olive", {L: 100}),
    ],
)
def test_a_question_names_the_option_that_settles_it(table, option, answer, expected):
    with pytest.raises(AmbiguousInputError) as asked:
        read_samples(table)
    assert asked.value.option == option
    assert answer in [choice.value for choice in asked.value.choices]
    assert list(read(table, **{option: answer}).values()) == [expected]


def test_one_answer_picks_the_measure_under_every_sample():
    table = "FA,A,,B,\n,%,mg/g,%,mg/g\nC16:0,40,3,20,1\nC18:1,60,7,80,9"
    with pytest.raises(AmbiguousInputError, match="column="):
        read_samples(table)
    assert read(table, column="mg/g") == {"A": {P: 30, O: 70}, "B": {P: 10, O: 90}}
    assert len(read(table, column="all")) == 4


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("FA,%\nC16:0,40\nOleik acid,60", r'Row 3: .*Did you mean "oleic acid"'),
        ("FA,%\nPalmitc,40\nC18:1,60", r'Row 2: .*Did you mean "palmitic"'),
        ("Palmitc,40\nC18:1,60", r'Row 1: .*Did you mean "palmitic"'),
        ("FA,%\nxyz,1\nC18:1,99", r'Row 2: "xyz" is not a known'),
        ("FA,%\nC18:1,99.9\nxyz,0.1", r'Row 3: "xyz" is not a known'),
        ("FA,%\nC18:1,99\nTotal,99\nUnobtainic acid,1", r"Row 4: .*not a known"),
        ("id,C16:0,C18:1,Linoleik\nA,20,50,30", r"Row 2, column D: .*linoleic"),
        ("TAG,%\nPOP,40\nPXP,60", r"Row 3: .*X is not"),
        ("FA,%\nC16:0,40\nLinolenic acid (C18:2),60", r"Row 3: .*conflict"),
        ("Name,Code,%\nPalmitic,16:0,1\nOleic,18:1,1\nLinolenic,18:2,1", r"Row 4: .*conflict"),
        ("FA,%\nC16:0,-4\nC18:1,60", r'Row 2: the amount of "C16:0" is negative'),
        ("FA,Amount,Unit\nC16:0,20,g\nC20:0,500,mg", r'differ in unit: "g" in row 2, "mg" in'),
        ("id,C16:0 (g),C22:6 (mg)\nX,20,800", r"differ in unit"),
        ("FA,A\nC16:0 (g),20\nC22:6 (mg),800", r"differ in unit"),
        ("Name,Initials,Score\nPamela,PAM,3\nSamuel,SAM,5", r"Found no names"),
        ("FA,%\nC16:0,−4\nC18:1,60", r"negative"),
        ("FA,%\nC16:0,4O\nC18:1,60", r'Row 2: .*"4O", is not a number'),
        ("FA,%\nC16:0,inf\nC18:1,60", r"is not a number"),
        ("FA,%\nC16:0,1e999\nC18:1,60", r"is not a number"),
        ("FA,%\nC16:0,#DIV/0!\nC18:1,60", r"is not a number"),
        ("FA;%\nC16:0;01. Mai\nC18:1;60", r"is a date"),
        ("FA,%\nC16:0,7.5-20\nC18:1,55-83", r"is a range"),
        ("FA,%\nC16:0,40,5\nC18:1,59,5", r"Row 2.*more cells"),
        ("C16:0,40,5\nC18:1,59,5", r"Row 1.*more cells"),
        ("TAG,%\nPOP,60\nPOO,40\nSMS,60\nSMM,40", r"Row 4: the rows above sum to 100"),
        ("FA,%\nC16:0,20\nC18:1;50\nC18:2,30", r"Row 3: .*one cell"),
        ("FA A B\nC16:0 20 10\nC18:1 80\nC18:2 0 90", r"Row 3.*fewer numbers"),
        ("FA,%\nC16:0,0\nC18:1,n.d.", r"no amount above zero"),
        ("FA,%\nC16:0,40\nC18:1,60\nC16:0,30\nC18:1,70", r"several samples"),
        ("FA,sn-2 %\nC16:0,40\nC18:1,60", r"none for the whole fat"),
        ("FA,%,sn-2\nC16:0,40,80\nC18:1,60,45", r"sn-2 amounts .* sum to 125"),
        ("FA\nC16:0\nC18:1", r"no column of amounts"),
        ("TAG,form,tm_c\nPPP,beta,66\nSSS,beta,73", r"table of melting points"),
        ("apples,3\npears,4", r"Found no names"),
        (workbook([["FA", "%"], ["C16:0", "=4*10"], ["C18:1", 60]]), r"Row 2: .*formula"),
    ],
)
def test_a_bad_table_gets_a_message_that_says_where(table, message):
    with pytest.raises(TpcError, match=message):
        read_samples(table)


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n,,\r\n", "empty"),
        (workbook([]), "empty"),
        (b"%PDF-1.7\n", "a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(64), r"an old Excel file \(\.xls\)"),
        (b"\x89PNG\r\n", "an image"),
        (b"\x1f\x8b\x08", "a compressed archive"),
        (bytes(range(256)), "binary"),
        (b"<html><table>", "HTML"),
        (b'[\n{"input": "POP"}]', "JSON"),
        (zipped(**{"word/document.xml": ""}), "a Word document"),
        (zipped(**{"content.xml": ""}), "an OpenDocument"),
        (zipped(**{"a.csv": ""}), "a ZIP archive"),
        (workbook(PROFILE)[:-200], "a workbook that is damaged"),
        ("C16:0,1".encode("utf-16")[:-1], "cut off"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.parametrize("reader", [read_samples, read_tag_list])
def test_other_kinds_of_file_are_refused_by_name(reader, content, kind):
    with pytest.raises(TpcError, match=f'"upload.csv": it is {kind}'):
        reader(Content(content, "upload.csv"))


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(TpcError, match="There is no file"):
        read_samples(tmp_path / "none.csv")
    with pytest.raises(TpcError, match="Cannot read"):
        read_samples(tmp_path)


def test_the_limits_allow_what_is_promised():
    assert DESKTOP_LIMITS.rows > 1_000_000
    assert DESKTOP_LIMITS.file_mb >= 50
    assert PAGE_LIMITS.rows > 100_000


@pytest.mark.parametrize(
    ("content", "limit", "message"),
    [
        (b"POP\n" * 11, {"rows": 10}, "limit of 10 rows"),
        (workbook([["POP"]] * 11), {"rows": 10}, "limit of 10 rows"),
        (b"POP,1,2\n" * 10, {"cells": 10}, "limit of 10 cells"),
        (b"POP\n" * 250_001, {"file_mb": 1}, "limit of 1 MB"),
        (zipped(**{"[Content_Types].xml": " " * 1_000_001}), {"unpacked_mb": 1}, "unpacked"),
        (b"POP\n" + b"x" * 40_000, {}, "Row 2 has a cell of over 32,767"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_input_past_a_limit_is_refused(content, limit, message):
    with pytest.raises(TpcError, match=message):
        read_tag_list(content, ReadOptions(limits=replace(DESKTOP_LIMITS, **limit)))


def test_input_at_the_limit_is_read():
    options = ReadOptions(limits=replace(DESKTOP_LIMITS, rows=10))
    assert read_tag_list(b"POP\n" * 10, options).count == 10


@pytest.mark.parametrize("label", ["Others", "15:0 anteiso", "Ricinoleic acid", "22_x", "", "n.i."])
def test_what_the_models_lack_is_left_out_with_its_share(label):
    sample = only(f"FA,Area\nC16:0,380\n{label},50\nC18:1,570")
    assert [part.percent for part in sample.left_out] == pytest.approx([5])
    assert sum(sample.mass_percent.values()) == pytest.approx(100)
    assert "5.00 % was left out" in sample.notes[0].text


def test_over_a_tenth_left_out_is_refused_unless_allowed():
    assert only("FA,%\nC18:1,90\nOther,10").left_out[0].percent == 10
    castor = "FA,%\nRicinoleic,88\nC18:1,12"
    with pytest.raises(LeftOutError, match=r"88 % .*allow_left_out=True"):
        read_samples(castor)
    assert read(castor, allow_left_out=True) == {"sample": {O: 100}}


def test_a_row_can_be_ignored():
    assert read("FA,%\nC17:0,50\nC18:1,50", ignore=["c17:0"]) == {"sample": {O: 100}}


def test_another_encoding_can_be_named():
    table = "FA,Масло\nC18:1,100".encode("cp1251")
    assert list(read(table, encoding="cp1251")) == ["Масло"]
    with pytest.raises(TpcError, match="no text encoding"):
        read(table, encoding="runes")


def test_a_dict_follows_the_rules_of_a_file():
    sample = sample_from_amounts("Oil", {"palmitic": 0.19, "18:1": "0,76", "Other": 0.05})
    assert list(sample.mass_percent.values()) == pytest.approx([20, 80])
    assert sample.left_out[0].percent == pytest.approx(5)
    for amount in (-1, float("nan"), float("inf"), "many"):
        with pytest.raises(TpcError, match="18:1"):
            sample_from_amounts("Oil", {"16:0": 1, "18:1": amount})


def test_a_class_without_its_acids_is_left_out_not_passed_over():
    with pytest.raises(LeftOutError, match=r"30 % .*ΣPUFA"):
        read_samples("FA,%\nC16:0,20\nC18:1,50\nΣMUFA,50\nΣPUFA,30")
    (part,) = only("FA,%\nC16:0,20\nC18:1,76\nTrans fatty acids,4").left_out
    assert (part.label, part.percent) == ("Trans fatty acids", 4)


def test_letters_that_one_stray_name_settled_are_a_note_on_the_sample():
    table = "TAG,%\nOOL,60\nOLL,39\nOLG,1"
    assert '"OLG"' in only(table).notes[0].text
    assert only(table, letters="tpc").notes == ()
    assert only(table.replace("OLG", "OLJ")).notes == ()


def test_amounts_by_letter_from_the_library():
    sample = sample_from_amounts("oil", {"P": 20, "O": 50, "L": 30}, ReadOptions(letters="common"))
    assert [acid.shorthand for acid in sample.mass_percent] == [P, O, L]


def test_text_in_another_script_names_the_option_for_its_encoding():
    table = "FA,Пальмовое\nC16:0,40\nC18:1,60".encode("cp1251")
    assert "encoding=" in read_samples(table).summary.lines[0]
    assert only(table, encoding="cp1251").name == "Пальмовое"
