"""From a table's rows to samples of fat, whichever way the table is turned."""
