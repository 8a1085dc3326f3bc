"""The main jobs in Firefox, all after an offline reload."""

import pytest

from tests.browser.main_jobs import do_main_jobs_offline
from toolchain.browsers import find_firefox, launch_firefox

pytestmark = pytest.mark.skipif(not find_firefox(), reason="Firefox is not installed")


@pytest.fixture(scope="module")
def browser(playwright):
    with launch_firefox(playwright) as launched:
        yield launched


def test_the_main_jobs_work_offline(visitor):
    do_main_jobs_offline(visitor.page, visitor.url, visitor.stop_server)
