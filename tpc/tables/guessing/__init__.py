"""From a table to its layout. All weighing of evidence is here; `layout` has none."""
