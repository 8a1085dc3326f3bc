"""Asking the browser to keep the user's data, and saving and restoring all of it as one file."""

import json

import pytest
from playwright.sync_api import expect

ENTRIES = {
    "tpc:units": '{"version":1,"value":{"temperature":"K","enthalpy":"J/g"}}',
    "tpc:measurements": (
        '{"version":1,"value":{"name":"läb <b>.csv","rows":'
        '[{"tag":"MOM","form":"beta","tm_c":28.4,"dh_kj_mol":null,"source":"Notebook 7"}]}}'
    ),
    "tpc:of-a-later-release": '{"version":7,"value":[1.10]}',
}
# A file as version 1 of the format has it. Every later release must open it.
BACKUP = {"format": "tpc-saved-data", "version": 1, "entries": ENTRIES}
STORAGE = "({ ...localStorage })"


def restore(page, content):
    text = content if isinstance(content, str) else json.dumps(content)
    file = {"name": "copy.json", "mimeType": "application/json", "buffer": text.encode()}
    page.get_by_label("Restore from a file").set_input_files(file)


def test_everything_moves_to_another_browser_unchanged(visit):
    first, second = visit(), visit()
    page = first.open("#view=about")
    expect(page.get_by_role("button", name="Save all as a file")).to_be_disabled()
    page.evaluate("(entries) => Object.assign(localStorage, entries)", ENTRIES | {"other": "x"})
    page.reload()
    expect(first.view).to_contain_text("holds your measurements")
    saved = first.download("Save all as a file")[1].decode()
    assert json.loads(saved).items() >= BACKUP.items()

    page = second.open("#view=about")
    restore(page, saved)
    expect(second.view).to_contain_text("Restored your measurements")
    assert page.evaluate(STORAGE) == ENTRIES
    expect(page.get_by_role("radio", name="K", exact=True)).to_be_checked()
    second.assert_accessible()
    page.evaluate("location.hash = 'tag=MOM'")
    expect(second.view).to_contain_text("Notebook 7")


def test_nothing_is_replaced_unasked_or_by_a_bad_file(visitor):
    page = visitor.open("#view=about")
    page.get_by_role("radio", name="K", exact=True).check()
    before = page.evaluate(STORAGE)
    for content, message in [
        ("tag,tm_c\nPOP,37", "is not a file of saved TPC data"),
        (json.dumps(BACKUP)[:-9], "is damaged"),
        (BACKUP | {"version": 2}, "is from a later version"),
        (BACKUP | {"entries": ENTRIES | {"another-site": "x"}}, "is damaged"),
        (BACKUP | {"entries": {}}, "holds no data"),
        (BACKUP, "would replace your choice of units"),
    ]:
        restore(page, content)
        expect(visitor.view).to_contain_text(message)
        assert page.evaluate(STORAGE) == before
    page.get_by_role("button", name="Replace").click()
    assert page.evaluate(STORAGE) == ENTRIES


def test_what_the_browser_would_not_store_can_still_be_saved(visitor):
    visitor.context.add_init_script("Storage.prototype.setItem = () => { throw new Error(); }")
    page = visitor.open("#view=about")
    restore(page, BACKUP)
    expect(page.locator("#banners")).to_contain_text("full or blocked")
    assert json.loads(visitor.download("Save all as a file")[1])["entries"] == ENTRIES


@pytest.mark.parametrize("promises", [True, False])
def test_the_browser_is_asked_to_keep_data_once_there_are_any(visit, promises):
    visitor = visit(promises_storage=promises)
    page = visitor.open("#view=about")
    page.get_by_role("radio", name="K", exact=True).check()
    examples = '{"version":1,"value":[{"example":true}]}'
    restore(page, BACKUP | {"entries": {"tpc:of-a-later-release": examples}})
    expect(visitor.view).to_contain_text("Restored")
    assert page.evaluate("storageRequests") == 0
    restore(page, BACKUP | {"entries": {"tpc:measurements": ENTRIES["tpc:measurements"]}})
    expect(visitor.view).to_contain_text("has promised" if promises else "has not promised")
    assert page.evaluate("storageRequests") == 1
    expect(page.locator(".banner:visible")).to_have_count(0 if promises else 1)
    if not promises:
        saved = visitor.download("Save a copy", within=page.locator("#banners"))[1]
        assert "tpc:measurements" in json.loads(saved)["entries"]
        page.reload()
        expect(page.locator(".colophon")).to_contain_text("may erase", use_inner_text=True)
