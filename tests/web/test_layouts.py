"""The marked rows: every change that the page offers, and the reading that follows from it."""

import json

import pytest

from tpc.core.errors import TpcError
from tpc.core.progress import finish
from tpc.web import batch, layouts
from tpc.web.importing import imported
from tpc.web.wire import encode

TWO = "Acid,Olive,Palm\nC16:0,10,45\nC18:1,90,55\n"


class Table:
    """An upload, changed as the page changes it: through JSON."""

    def __init__(self, text, read_as="samples"):
        self.upload, self.read_as = {"name": "", "data": text, "options": {}}, read_as

    @property
    def shown(self):
        return json.loads(encode(layouts.shown(self.upload, self.read_as, 40)))

    def change(self, function, *arguments, **details):
        answer = json.loads(encode(function(self.shown["layout"], *arguments, **details)))
        self.upload["options"][answer["option"]] = answer["value"]

    def column(self, place, role, **details):
        is_guess = not self.upload["options"]
        self.change(layouts.column_set, self.rows, 0, place, role, is_guess, **details)

    def row(self, number, role, name=None):
        self.change(layouts.row_set, self.rows, number, role, name)

    @property
    def rows(self):
        return [(row["number"], row["cells"]) for row in self.shown["rows"]]

    @property
    def samples(self):
        specs = imported(self.upload)["samples"]
        return {spec["name"]: {row[0]: float(row[1]) for row in spec["rows"]} for spec in specs}


def test_a_column_is_dropped_and_another_renamed_and_named_by_its_heading_again():
    table = Table(TWO)
    table.column(2, "unused")
    table.column(1, "amounts", sample="Lot 7")
    assert table.samples == {"Lot 7": {"16:0": 10, "18:1": 90}}
    table.column(1, "amounts", sample="")
    assert "Lot 7" not in table.samples


def test_a_refused_table_is_shown_and_a_name_mends_it():
    table = Table("Acid,%\nC16:0,30\nolleic,70\n")
    assert not table.shown["is_read"]
    assert [row["cells"][0] for row in table.shown["rows"]] == ["Acid", "C16:0", "olleic"]
    table.row(3, "data", "oleic")
    assert list(table.samples.values()) == [{"16:0": 30, "18:1": 70}]
    assert table.shown["rows"][2]["name"] == "oleic"


def test_a_table_in_which_no_name_is_known_can_be_marked_from_nothing():
    table = Table("Peak,Share\nfirst,30\nsecond,70\n")
    table.column(0, "names")
    table.row(1, "header")
    table.column(0, "names")
    table.column(1, "amounts")
    table.row(2, "data", "16:0")
    table.row(3, "data", "18:1")
    assert list(table.samples.values()) == [{"16:0": 30, "18:1": 70}]


def test_another_kind_of_table_gives_up_the_roles_that_it_lacks():
    table = Table("Acid,TAG,sn-2\nC16:0,30,10\nC18:1,70,90\n")
    table.change(layouts.table_set, "kind", "tag_composition")
    marked = table.shown["columns"]["0"][2]
    assert (marked["role"], marked["is_doubtful"]) == ("unused", True)


@pytest.mark.parametrize(
    ("text", "read_as"),
    [
        (TWO, "samples"),
        ("Sample,C16:0,C18:1\nOlive,10,90\nPalm,45,55\n", "samples"),
        ("TAG,lot\nPOP,1\nSOS,2\n", "tag_list"),
        ("tag,form,tm_c\nPOP,beta,36.7\nSSS,alpha,55\n", "measurements"),
        ("T,Palm\n10,50\n20,25\n", "curves"),
    ],
)
def test_every_choice_on_offer_can_be_made_and_leaves_the_rows_on_show(text, read_as):
    shown = Table(text, read_as).shown
    assert shown["is_read"]
    changes = [lambda t, r=role: t.column(1, r) for role, _ in shown["column_roles"]]
    changes += [lambda t, r=role: t.row(2, r) for role, _ in shown["row_roles"]]
    changes += [
        lambda t, k=field["key"], v=value: t.change(layouts.table_set, k, v)
        for field in shown["settings"]
        for value, _ in field["choices"]
    ]
    changes += [
        lambda t, c=column, k=field["key"], v=value: t.column(c["place"], c["role"], **{k: v})
        for column in shown["columns"]["0"]
        for field in column["details"]
        for value, _ in field.get("choices", ())
    ]
    for change in changes:
        table = Table(text, read_as)
        change(table)
        assert table.shown["rows"]


def test_a_layout_file_of_another_kind_or_no_layout_is_refused_by_name():
    curves = Table("T,Palm\n10,50\n20,25\n", "curves").shown["file"].encode()
    with pytest.raises(TpcError, match=r'"sfc\.json" is for solid fat content'):
        layouts.loaded("sfc.json", curves, "samples")
    with pytest.raises(TpcError, match=r'"gc\.csv": it is not JSON'):
        layouts.loaded("gc.csv", TWO.encode(), "samples")


def test_a_batch_gives_screen_names_and_whole_notes():
    found = finish(batch.compute(Table("TAG\ntrilaurin\n2:0/2:0/2:0\n").upload, "ordered"))
    laurin, acetin = found["tags"]
    assert (laurin["display_name"], acetin["tm_c"]) == ("LaLaLa", [None] * 3)
    assert found["notes"][acetin["notes"][0]].level == "warning"
    assert found["symbols"] == "La lauric"
