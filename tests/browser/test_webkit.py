"""The main jobs in Safari's engine, all after an offline reload."""

from contextlib import ExitStack

import pytest

from tests.browser.main_jobs import do_main_jobs_offline
from toolchain.server import serving
from toolchain.webkit import find_webkit, webkit_page

pytestmark = pytest.mark.skipif(not find_webkit(), reason="WebKitGTK is not installed")


def test_the_main_jobs_work_offline(site):
    with ExitStack() as server, webkit_page() as page:
        do_main_jobs_offline(page, server.enter_context(serving(site)), server.close)
