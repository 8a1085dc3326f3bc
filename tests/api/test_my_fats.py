import io

import openpyxl
import pytest

from tpc.api.my_fats import my_fats
from tpc.api.samples import load_samples
from tpc.api.sfc import solid_fat_content
from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.molecules.acid import FattyAcid

TABLE = """My fats,Olein,=Flakes,Bought oil
Supplier,"Mill, north",007,
Price per tonne,"1,250.5",900,
Preset,,,Sunflower oil
Form,,beta,
C16:0,40,,
C18:1,60,,
tristearin,,100,
sn-2 C16:0,10,,
sn-2 C18:1,90,,
SFC at 10 °C,27.5,n.d.,
N20,2,99,
"""


def facts(source):
    return [
        (s.name, s.price, s.measured_sfc, dict(s.mass_percent))
        for s in load_samples(source).samples
    ]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_each_fat_has_its_composition_curve_and_price():
    olein, flakes, oil = my_fats(TABLE).samples
    assert (olein.price, olein.measured_sfc) == (1250.5, ((10, 27.5), (20, 2)))
    assert (olein.mass_percent[FattyAcid(16)], olein.sn2_mass_percent[FattyAcid(16)]) == (40, 10)
    assert (flakes.name, flakes.form, flakes.measured_sfc) == ("=Flakes", "beta", ((20, 99),))
    assert (oil.name, oil.price, oil.measured_sfc) == ("Bought oil", None, ())
    assert oil.mass_percent == load_samples("sunflower").samples[0].mass_percent


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
@pytest.mark.parametrize("source", [TABLE, None])
def test_a_workbook_is_written_back_whole(tmp_path, source, extension):
    first = my_fats(source)
    first.save(path := tmp_path / f"lab.{extension}")
    again = my_fats(path)
    assert [(fat.name, dict(fat.cells)) for fat in again.fats] == [
        (fat.name, dict(fat.cells)) for fat in first.fats
    ]
    assert facts(path) == facts(first)


def test_the_example_is_anchored_without_a_warning():
    results = solid_fat_content(my_fats(), temperatures_c=[20])
    assert [note for each in results for note in each.notes if note.level == "warning"] == []


def test_the_table_may_lie_on_its_side_or_over_several_sheets():
    plain = facts("My fats,A,B\nPrice,1,2\nC16:0,40,5\nC18:1,60,95\nSFC 20 °C,9.5,")
    assert facts("My fats;Price;C16:0;C18:1;SFC 68 °F\nA;1;40;60;9,5\nB;2;5;95;") == plain
    book = workbook(
        Acids=[["Our fats"], [], ["My fats", "A", "B"], ["C16:0", 40, 5], ["C18:1", 60, 95]],
        Curves=[["My fats", "N20", "Price"], ["b", None, 2], ["a", 9.5, 1]],
        Orders=[["C16:0", 3]],
    )
    assert facts(book) == plain
    assert '"Orders"' in my_fats(book).messages[1]


def test_fats_named_like_tags_or_remarks_do_not_turn_the_table():
    fats = my_fats("My fats,Unit,PKO,HPO,Lot 7\nPreset,,palm-kernel,palm,shea")
    assert [sample.name for sample in fats.samples] == ["PKO", "HPO", "Lot 7"]
    assert '"Unit"' in fats.messages[1]


def test_fats_are_picked_by_name_and_a_bad_one_that_is_not_picked_does_no_harm(tmp_path):
    (path := tmp_path / "lab #2.csv").write_text(TABLE.replace("27.5", "1"), "utf-8")
    assert [fat[0] for fat in facts(f"{path}#bought_oil, =flakes")] == ["Bought oil", "=Flakes"]
    with pytest.raises(TpcError, match="Olein rises from 1 % at 10 °C to 2 % at 20 °C"):
        facts(path)
    with pytest.raises(TpcError, match='no fat "Stearin"'):
        facts(f"{path}#Stearin")


def test_a_table_that_only_has_my_fats_as_its_title_is_read_as_any_other():
    (sample,) = load_samples("My fats\nAcid,Olein\nC16:0,40\nC18:1,60").samples
    assert sample.name == "Olein"


def test_a_price_that_may_be_thousands_raises_a_question():
    with pytest.raises(AmbiguousInputError, match="two ways"):
        my_fats("My fats\tA\nPrice\t1.250\nC18:1\t100")
    assert my_fats("My fats;A\nPrice;1.250\nC18:1;99,5\nC16:0;0,5").samples[0].price == 1250


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("Acid,A\nC18:1,100", "no corner cell"),
        ("My fats (version 2),A\nC18:1,100", "version 2"),
        ("My fats,A,a\nC18:1,100,100", "two fats are called"),
        ("My fats,A,,B\nC18:1,100,100,100", "column C has no name"),
        ("My fats,A,B\nC18:1,100,", "B.* no composition"),
        ("My fats,A\nC18:1,50\nC18:1,50", "given twice"),
        ("My fats,A\nPrice,5", "A: It has no composition"),
        ("My fats,A\nPreset,palm\nC18:1,100", "names a preset"),
        ("My fats,A\nC18:1,100\nPrice,cheap", '"cheap" is not a number'),
        ("My fats,A\nC18:1,100\nPrice,-5", "zero or more"),
        ("My fats,A\nC18:1,100\nN10,120", "from 0 to 100"),
        ("My fats,A\nC18:1,100\nN10,0.5\nN20,0.2", "in percent"),
        ("My fats,A\nC18:1,100\nN10,50\nSFC 50 °F,40", "two values at 10 °C"),
        ("My fats,A\nC18:1,100\nSCF 20,12", "SCF 20"),
        ("My fats,A\nC18:1,100\nSFC twenty,12", "SFC twenty"),
        ("My fats,A\nC18:1,100\nSFC 20 °C tempered,12", "SFC 20 °C tempered"),
    ],
)
def test_a_fault_is_named(rows, message):
    with pytest.raises(TpcError, match=message):
        my_fats(rows)


def test_a_fault_in_a_composition_names_its_fat_and_label_and_no_row():
    with pytest.raises(TpcError, match=r'^B: the amount of "C18:1" is negative'):
        my_fats("My fats,A,B\nPrice,1,2\nC16:0,40,\nC18:1,60,-5\nC18:0,,105")
