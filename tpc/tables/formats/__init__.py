"""File formats: from bytes to rows of text, and from a report to a workbook."""
