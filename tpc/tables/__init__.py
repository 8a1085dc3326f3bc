"""Users' files in; CSV, XLSX and JSON out."""
