"""The page's front door: a module for each view, whose functions ``dispatch`` calls."""
