"""The steps that turn ``site/`` and the package into a deployable folder."""

from typing import TypeAlias

# File contents by their path in the site, or in an archive.
Files: TypeAlias = dict[str, bytes]
