"""Every kind of source that ``load_samples`` takes."""

import pytest

from tpc.api.samples import load_samples
from tpc.core.errors import TpcError
from tpc.fats.presets import preset

TABLE = "acid,mass %\n16:0,25\n18:1,75\n"


def percents(source):
    (sample,) = load_samples(source).samples
    return {acid.shorthand: share for acid, share in sample.mass_percent.items()}


def test_a_path_text_bytes_and_a_mapping_give_one_profile(tmp_path):
    file = tmp_path / "oil.csv"
    file.write_text(TABLE)
    for source in (file, str(file), TABLE, TABLE.encode(), {"palmitic": 1, "oleic": 3}):
        assert percents(source) == pytest.approx({"16:0": 25, "18:1(9Z)": 75})


@pytest.mark.parametrize("name", ["cocoa-butter", "Cocoa butter", "cocoa_butter"])
def test_a_preset_by_any_spelling(name):
    assert load_samples(name).samples == (preset("cocoa-butter"),)


def test_a_file_comes_before_a_preset_and_says_so(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "olive").write_text(TABLE)
    (tmp_path / "palm").mkdir()
    assert percents("olive") == pytest.approx({"16:0": 25, "18:1(9Z)": 75})
    assert "not the preset" in load_samples("olive").messages[0]
    assert load_samples("palm").samples == (preset("palm"),)


@pytest.mark.parametrize(
    ("source", "message"),
    [("sunflour", "Did you mean sunflower"), ("x" * 400, "no file or preset"), ("a.csv", "a.csv")],
)
def test_what_is_neither_file_nor_preset_is_named(source, message):
    with pytest.raises(TpcError, match=message):
        load_samples(source)


def test_a_list_gives_its_samples_in_order():
    loaded = load_samples(["olive", TABLE, {"oleic": 1}])
    assert [len(sample.mass_percent) for sample in loaded.samples[1:]] == [2, 1]
    assert loaded.samples[0] == preset("olive")
    assert loaded.messages == load_samples(TABLE).messages
    with pytest.raises(TpcError, match="empty"):
        load_samples([])
