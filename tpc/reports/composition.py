"""Fats' triglycerides as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.composition import Composition, KindShare, TagShare
from tpc.core.tabular import (
    Column,
    columns,
    tabulate,
)
from tpc.fats.kinds import kinds_in_words
from tpc.tables.report import Block, Report

_MOST_ON_SCREEN = 20


def leading_tags(title: str, tags: Sequence[TagShare]) -> Iterator[Block]:
    """The largest TAGs, for a screen, and a line for the rest."""
    # The full name comes last, where its length cannot push the numbers off the screen.
    short = Column("display_name", "Short", pick=lambda name: None if "/" in name else name)
    yield tabulate(title, columns(TagShare, short, "* -short_name name"), tags[:_MOST_ON_SCREEN])
    if rest := tags[_MOST_ON_SCREEN:]:
        percent = sum(tag.mass_percent for tag in rest)
        yield f"and {len(rest):,} more, {percent:.2f} % together; JSON and .xlsx list them all."


def taken_for_line(kinds: Sequence[KindShare]) -> Iterator[str]:
    if kinds:
        yield f"Taken for {kinds_in_words({each.kind: each.percent / 100 for each in kinds})}."


def composition_report(results: Sequence[Composition], messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc composition``."""
    screen = (
        block
        for fat in results
        for block in (
            *leading_tags(fat.sample, fat.triglycerides),
            *taken_for_line(fat.taken_for),
            *fat.notes,
        )
    )
    return Report(results, [Composition.flat_table(results)], screen, messages)
