"""The built site under a sub-path, and a real browser that watches what the page does."""

import sys
from contextlib import ExitStack

sys.path.append(__file__.rpartition("tests")[0] + "build")  # UNFINISHED

import pytest
from assembly.site import make_site
from playwright.sync_api import expect, sync_playwright
from toolchain.browsers import launch_chromium
from toolchain.server import serving

from tests.browser.visitor import PATIENCE_MS, Visitor

expect.set_options(timeout=PATIENCE_MS)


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

        def make(folder=site, *, faulty=False, handler=None, **context_options):
            server = cleanup.enter_context(ExitStack())
            url = server.enter_context(serving(folder, **({"handler": handler} if handler else {})))
            context = cleanup.enter_context(browser.new_context(**context_options))
            visitors.append((Visitor(context, url, server.close), faulty))
            return visitors[-1][0]

        yield make
    for visitor, faulty in visitors:
        assert visitor.foreign_requests == []
        assert faulty or visitor.console == []


@pytest.fixture
def visitor(visit):
    return visit()
