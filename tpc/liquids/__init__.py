"""Fatty acids and oils as liquids: group contributions, mixing rules and solvents."""
