"""What every layer shares: errors, notes, references, units and packaged data."""
