"""What each release offered, asked of today's code. Additions pass; removals and changes fail."""

import shutil

import pytest

import tpc
from recording import interface, results
from tests.release import breaks
from tests.release.records import RELEASES, each, record
from tpc.core.note_codes import NOTE_CODES


@pytest.fixture
def inputs(release, tmp_path, monkeypatch):
    shutil.copytree(release / "inputs", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


@each("library")
def test_public_name(release, key, recorded):
    assert key in tpc.__all__
    assert list(breaks.in_public_name(recorded, interface.public_name(key))) == []


@each("flags")
def test_flags(release, key, recorded):
    assert list(breaks.in_flags(recorded, interface.flags(key))) == []


@each("calls")
def test_attributes_of_a_result(release, key, recorded, inputs):
    assert list(breaks.in_shape(recorded, results.of_call(key))) == []


@each("commands")
def test_json_and_csv_keys(release, key, recorded, inputs):
    now = results.of_command(key)
    assert now["status"] == recorded["status"]
    assert list(breaks.in_shape(recorded["json"], now["json"])) == []
    assert list(breaks.in_columns(recorded["csv"], now["csv"])) == []


@each("names")
def test_names_in_results_keep_their_spelling(release, key, recorded, inputs):
    now = results.identifiers(key)
    lost = {path: set(names) - set(now.get(path, ())) for path, names in recorded.items()}
    assert {path: names for path, names in lost.items() if names} == {}


@each("parameter-numbers")
def test_a_parameter_file_gives_the_numbers_that_it_gave(release, key, recorded):
    for tag, numbers in recorded.items():
        now = results.melting_numbers(tag, release / "parameters" / key)
        for quantity, number in numbers.items():
            assert now[quantity] == pytest.approx(number, abs=1e-3), (tag, quantity)


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
class TestLists:
    def test_note_codes(self, release):
        assert set(record(release, "note-codes")) - set(NOTE_CODES) == set()

    def test_liquid_models(self, release):
        for name in record(release, "liquid-models"):
            assert tpc.acid_properties("oleic", model=name).model == name
