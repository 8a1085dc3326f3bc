"""Fats' triglycerides as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.composition import Composition, TagShare
from tpc.tables.report import Block, Cell, Column, Report, Table, notes_cell

SAMPLE_COLUMN = Column("sample", "Sample")
TAG_COLUMNS = (
    Column("name", "TAG"),
    Column("short_name", "Short name"),
    Column("mass_percent", "Mass %", 2),
    Column("mole_percent", "Mole %", 2),
)

_MOST_ON_SCREEN = 20


def tag_row(tag: TagShare) -> list[Cell]:
    """The cells under ``TAG_COLUMNS``."""
    return [tag.name, tag.short_name, tag.mass_percent, tag.mole_percent]


def leading_tags(title: str, tags: Sequence[TagShare]) -> Iterator[Block]:
    """The largest TAGs, for a screen, and a line for the rest."""
    # The full name comes last, where its length cannot push the numbers off the screen.
    rows = (
        [None if "/" in tag.short_name else tag.short_name, *tag_row(tag)[2:], tag.name]
        for tag in tags[:_MOST_ON_SCREEN]
    )
    yield Table(title, (Column("short_name", "Short"), *TAG_COLUMNS[2:], TAG_COLUMNS[0]), rows)
    if rest := tags[_MOST_ON_SCREEN:]:
        percent = sum(tag.mass_percent for tag in rest)
        yield f"and {len(rest):,} more, {percent:.2f} % together; JSON and .xlsx list them all."


def composition_report(results: Sequence[Composition], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc composition``."""
    columns = (SAMPLE_COLUMN, *TAG_COLUMNS, Column("rule", "Rule"), Column("notes", "Notes"))
    # Thousands of rows would each repeat the notes, so a sample's first row holds them.
    rows = (
        [fat.sample, *tag_row(tag), fat.rule, None if index else notes_cell(fat.notes)]
        for fat in results
        for index, tag in enumerate(fat.triglycerides)
    )
    screen = (
        block
        for fat in results
        for block in (*leading_tags(fat.sample, fat.triglycerides), *fat.notes)
    )
    return Report(results, [Table("Triglycerides", columns, rows)], screen, messages)
