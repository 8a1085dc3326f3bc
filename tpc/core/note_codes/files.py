"""Codes of the notes on how a table was read."""

TITLE = "Files"

WARNINGS: dict[str, str] = {
    "codes_as_times": "A spreadsheet had turned acid codes into times, and they were turned back.",
    "hidden_cells": "Rows or columns that the workbook hides were counted.",
    "numbers_unused": "Numbers in the file were not used, and could change the result.",
    "sample_failed": "Another sample of the same source could not be computed, and is missing.",
    "total_apart": "A sample's amounts are far from 100 %, though they seem to be percentages.",
    "unmarked_standard": "An odd-chain acid is so abundant that it may be an internal standard.",
}

CAUTIONS: dict[str, str] = {
    "co_eluting": "A peak holds more than one compound.",
    "forms_differ": "The rows of one sample name different crystal forms.",
    "left_out": "Something was left out of the calculation; the text says what.",
    "normalised": "The amounts did not add up to 100, and were scaled.",
    "rows_added": "Rows for the same compound were added together.",
}

INFO: dict[str, str] = {
    "by_mole": "The amounts were read by mole, and converted to mass.",
    "from_positions": "The whole fat is the mean of its three positions.",
}
