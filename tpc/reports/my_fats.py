"""My fats as a list on the screen, and as their workbook in a file."""

from tpc.api.my_fats import MyFats
from tpc.tables.report import Block, Report


def my_fats_report(fats: MyFats, advice: str = "") -> Report:
    """The report of ``tpc my-fats``."""
    screen: list[Block] = [fats.overview(), *filter(None, [advice])]
    return Report(fats.fats, [MyFats.flat_table([fats])], screen, fats.messages)
