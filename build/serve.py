"""Build the site and serve it on this machine."""

import argparse
import errno
import time
from contextlib import ExitStack

from assembly.site import make_site
from toolchain.project import ROOT, BuildError, errors_as_exit
from toolchain.server import serving

FOLDER = ROOT / "_site"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes a free one")
    port = parser.parse_args().port
    with errors_as_exit(), ExitStack() as stack:
        make_site(FOLDER)
        try:
            address = stack.enter_context(serving(FOLDER, port))
        except (OSError, OverflowError) as error:
            busy = isinstance(error, OSError) and error.errno == errno.EADDRINUSE
            problem = "is in use" if busy else "cannot be used"
            raise BuildError(f"Port {port} {problem}. Choose another with --port.") from error
        print(f"TPC is at {address} (Ctrl-C stops it)", flush=True)
        while True:
            time.sleep(3600)


if __name__ == "__main__":
    main()
