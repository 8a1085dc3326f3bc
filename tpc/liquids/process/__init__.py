"""What a process engineer needs of a liquid: one module for each property."""
