"""``python -m tpc``."""

from tpc.cli import main

raise SystemExit(main())
