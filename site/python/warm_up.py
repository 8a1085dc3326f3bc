"""What is done before the snapshot is taken, so that a return visit need not do it again."""

import base64  # noqa: F401 (for PyScript)
import html  # noqa: F401 (for PyScript)

from tpc.melting.registry import DEFAULT_MODEL
from tpc.web import dispatch, tag, wire  # noqa: F401

# This reads the models' data, which the first view needs in any case.
wire.encode(tag.describe("POP", DEFAULT_MODEL))
