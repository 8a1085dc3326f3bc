"""Recipes and iso-solid diagrams as tables."""

from collections.abc import Iterator, Sequence

from tpc.api.iso_solid import IsoSolid
from tpc.api.recipes import Blend, BlendPoint, Ingredient, Obstacle, Recipe
from tpc.core.tabular import Column, Joined, Table, columns, tabulate, without_empty
from tpc.molecules.forms import FORM_SYMBOLS
from tpc.reports.sfc import melting_line
from tpc.tables.report import Block, Report

_NUMBER = Column("recipe", "Recipe")


def blend_report(blend: Blend, messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc blend``."""
    tables = [Blend.flat_table([blend]), tabulate("Curve", columns(BlendPoint), blend.curve)]
    if numbered := list(enumerate(blend.recipes, start=1)):
        points = (Joined(point, recipe=n) for n, each in numbered for point in each.curve)
        tables.append(Recipe.flat_table(blend.recipes))
        tables.append(tabulate("Recipe curves", columns(BlendPoint, _NUMBER, "*"), points))
    if blend.obstacles:
        tables.append(tabulate("In the way", columns(Obstacle), blend.obstacles))
    return Report(blend, tables, _screen(blend), messages)


def iso_solid_report(diagram: IsoSolid, messages: Sequence[str] = ()) -> Report:
    """The report of ``tpc iso-solid``."""
    grid = diagram.grid
    shown = [Column("share_percent", "Share", 0, "%"), *columns(BlendPoint, "t_c")]
    rows = (
        [share, t_c, sfc]
        for share, curve in zip(grid.shares_percent, grid.sfc_percent, strict=True)
        for t_c, sfc in zip(grid.temperatures_c, curve, strict=True)
    )
    curves = Table("Curves", [*shown, Column("sfc_percent", "SFC", 1, "%")], rows)
    softest = (
        f"At most {diagram.softening_points:z.0f} points softer than the two fats' weighted mean, "
        f"with {diagram.softening_share_percent:.0f} % {diagram.second} at "
        f"{diagram.softening_t_c:g} °C"
    )
    if round(diagram.softening_points) <= 0:
        softest = "No blend is softer than the two fats' weighted mean"
    form = FORM_SYMBOLS[diagram.form] if diagram.form else "by the share"
    how = f"Form {form}; method {diagram.method}; model {diagram.model}"
    screen: list[Block] = [diagram.overview(), softest, how, *diagram.notes]
    return Report(diagram, [IsoSolid.flat_table([diagram]), curves], screen, messages)


def _screen(blend: Blend) -> Iterator[Block]:
    treatment = ", to be interesterified" if blend.interesterified else ""
    recipes: Sequence[Recipe | Blend] = blend.recipes or [blend]
    is_banded = any(point.target_low_percent is not None for point in blend.curve)
    for number, recipe in enumerate(recipes, start=1):
        title = f"Recipe {number}" if blend.fits else "Nearest blend"
        if blend.fits and number == 1 and not is_banded:
            title += ": Nearest blend to the target"
        title += treatment + ("" if blend.fits else ", which does not fit")
        yield tabulate(title, columns(Ingredient), (f for f in recipe.fats if f.mass_percent))
        wanted = "t_c target_low_percent target_percent target_high_percent sfc_percent"
        shown = columns(BlendPoint, wanted, spans=True)
        yield without_empty(
            tabulate(f"Its curve, in {FORM_SYMBOLS[recipe.form]}", shown, recipe.curve)
        )
        yield f"{recipe.rms_deviation_points:.1f} points from the target (root mean square)"
        cost = "" if recipe.cost is None else f"; cost {recipe.cost:,.2f}"
        acids = f"Saturated {recipe.saturated_percent:.1f} %; trans {recipe.trans_percent:.1f} %"
        yield acids + cost
        if number == 1:
            yield melting_line(blend.clear_point_c, blend.slip_point_c, blend.model)
    yield from blend.notes
