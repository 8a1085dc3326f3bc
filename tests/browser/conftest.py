"""The built site under a sub-path, and a real browser that watches what the page does."""

import json
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from assembly.site import make_site
from tests.browser.visitor import PATIENCE_MS, Visitor
from toolchain.browsers import launch_chromium
from toolchain.server import SiteHandler, serving

expect.set_options(timeout=PATIENCE_MS)

# A real browser's answer depends on its history of visits, or on the user.
ANSWER_STORAGE_REQUEST = """globalThis.storageRequests = 0;
if (navigator.storage) navigator.storage.persist = async () => (storageRequests++, %s);"""


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    make_site(folder)
    return folder


# Playwright holds an event loop, which must be gone before other tests run theirs.
@pytest.fixture(scope="module")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="module")
def browser(playwright):
    with launch_chromium(playwright) as launched:
        yield launched


@pytest.fixture
def visit(browser, site):
    """Make a visitor with a new profile and a server of its own.

    When the test ends, no request has left the origin, and the console is clean unless the
    visitor was made with ``faulty=True``.
    """
    visitors = []
    with ExitStack() as cleanup:

        def make(
            folder=site, *, faulty=False, handler=SiteHandler, promises_storage=True, **options
        ):
            server = cleanup.enter_context(ExitStack())
            url = server.enter_context(serving(folder, handler=handler))
            context = cleanup.enter_context(browser.new_context(**options))
            context.add_init_script(ANSWER_STORAGE_REQUEST % json.dumps(promises_storage))
            visitor = Visitor(context, url, server.close)
            visitors.append((visitor, faulty))
            return visitor

        yield make
    for visitor, faulty in visitors:
        assert visitor.foreign_requests == []
        assert faulty or visitor.console == []


@pytest.fixture
def visitor(visit):
    return visit()
