"""TPC, the Triglyceride Property Calculator.

The names in ``__all__`` are the public interface; the modules below ``tpc`` are not.
Each name is imported when first used, so that ``import tpc`` costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from tpc.core.version import __version__ as __version__

_EXPORTS = {
    "api.acid": ["acid_properties"],
    "api.arrays": ["melting_arrays"],
    "api.batch": ["Batch", "BatchResult", "FailedRow", "batch"],
    "api.blend": ["best_blend"],
    "api.composition": ["Composition", "KindShare", "TagShare", "tag_composition"],
    "api.fit": ["Fit", "fit"],
    "api.frames": ["to_frame"],
    "api.iso_solid": ["IsoSolid", "IsoSolidLine", "IsoSolidPoint", "iso_solid"],
    "api.methods": [
        "Deviation",
        "MethodComparison",
        "MethodScore",
        "RangeCheck",
        "compare_methods",
    ],
    "api.my_fats": ["MyFats", "my_fats"],
    "api.oil": ["oil_curves", "oil_properties"],
    "api.presets": ["Preset", "list_presets"],
    "api.read": ["preview_table", "save_layout"],
    "api.recipes": ["Blend", "BlendPoint", "Ingredient", "Obstacle", "Recipe"],
    "api.search": ["SearchHit", "SearchResult", "search"],
    "api.sfc": ["Fraction", "Fractionation", "SfcPoint", "SolidFatContent", "solid_fat_content"],
    "api.solvents": ["fit_sphere", "rank_solvents"],
    "api.tag": ["melting_properties"],
    "api.validate": ["Validation", "validate"],
    "charts": ["plot"],
    "core.errors": ["AmbiguousInputError", "Choice", "TpcError"],
    "core.notes": ["Note", "Reference"],
    "core.results": ["Result", "Results"],
    "fats.blend_grid": ["BlendGrid"],
    "fats.fat": ["Fat"],
    "fats.solution": ["ConvergenceError"],
    "liquids.curves": ["CurvePoint", "OilCurve"],
    "liquids.hansen": ["Hansen"],
    "liquids.paper_comparison": ["PaperScore"],
    "liquids.process.accuracy": ["ProcessScore"],
    "liquids.properties": ["AcidProperties", "AcidShare", "OilProperties"],
    "liquids.provenance": ["MethodUsed"],
    "liquids.ranking": ["RankedSolvent", "SolventBlend", "SolventRanking"],
    "liquids.solvent_agreement": ["ActivityAgreement", "SolubilityAgreement"],
    "liquids.solvents": ["Solvent", "SolventFilter"],
    "liquids.sphere_fit": ["SphereFit", "TestedSolvent"],
    "melting.accuracy": ["Comparison", "Errors"],
    "melting.arrays": ["MeltingArrays"],
    "melting.cited": ["MeasuredValue"],
    "melting.model": ["MeltingModel", "Step"],
    "melting.order": ["OrderedShare"],
    "melting.properties": ["FailedName", "FormProperties", "Forms", "MeltingProperties"],
    "melting.provenance": ["DataFile", "Method"],
    "molecules.acid": ["DoubleBond", "FattyAcid"],
    "molecules.acid_names": ["AcidReading", "parse_acid"],
    "molecules.mixtures": ["AcidProfile", "LeftOut", "TagMixture"],
    "molecules.name_errors": ["BadNameError"],
    "molecules.tag_names": ["TagReading", "parse_tag"],
    "molecules.triglyceride": ["Triglyceride"],
    "tables.layout.value": ["Block", "Column", "Layout", "RowMark"],
    "tables.options": ["ReadOptions"],
    "tables.own_fat": ["OwnFat"],
    "tables.preview": ["TablePreview"],
    "tables.summary": ["Summary"],
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}

if TYPE_CHECKING:
    # The same names again, for type checkers and editors. A test keeps the two lists equal.
    from tpc.api.acid import acid_properties as acid_properties
    from tpc.api.arrays import melting_arrays as melting_arrays
    from tpc.api.batch import Batch as Batch
    from tpc.api.batch import BatchResult as BatchResult
    from tpc.api.batch import FailedRow as FailedRow
    from tpc.api.batch import batch as batch
    from tpc.api.blend import best_blend as best_blend
    from tpc.api.composition import Composition as Composition
    from tpc.api.composition import KindShare as KindShare
    from tpc.api.composition import TagShare as TagShare
    from tpc.api.composition import tag_composition as tag_composition
    from tpc.api.fit import Fit as Fit
    from tpc.api.fit import fit as fit
    from tpc.api.frames import to_frame as to_frame
    from tpc.api.iso_solid import IsoSolid as IsoSolid
    from tpc.api.iso_solid import IsoSolidLine as IsoSolidLine
    from tpc.api.iso_solid import IsoSolidPoint as IsoSolidPoint
    from tpc.api.iso_solid import iso_solid as iso_solid
    from tpc.api.methods import Deviation as Deviation
    from tpc.api.methods import MethodComparison as MethodComparison
    from tpc.api.methods import MethodScore as MethodScore
    from tpc.api.methods import RangeCheck as RangeCheck
    from tpc.api.methods import compare_methods as compare_methods
    from tpc.api.my_fats import MyFats as MyFats
    from tpc.api.my_fats import my_fats as my_fats
    from tpc.api.oil import oil_curves as oil_curves
    from tpc.api.oil import oil_properties as oil_properties
    from tpc.api.presets import Preset as Preset
    from tpc.api.presets import list_presets as list_presets
    from tpc.api.read import preview_table as preview_table
    from tpc.api.read import save_layout as save_layout
    from tpc.api.recipes import Blend as Blend
    from tpc.api.recipes import BlendPoint as BlendPoint
    from tpc.api.recipes import Ingredient as Ingredient
    from tpc.api.recipes import Obstacle as Obstacle
    from tpc.api.recipes import Recipe as Recipe
    from tpc.api.search import SearchHit as SearchHit
    from tpc.api.search import SearchResult as SearchResult
    from tpc.api.search import search as search
    from tpc.api.sfc import Fraction as Fraction
    from tpc.api.sfc import Fractionation as Fractionation
    from tpc.api.sfc import SfcPoint as SfcPoint
    from tpc.api.sfc import SolidFatContent as SolidFatContent
    from tpc.api.sfc import solid_fat_content as solid_fat_content
    from tpc.api.solvents import fit_sphere as fit_sphere
    from tpc.api.solvents import rank_solvents as rank_solvents
    from tpc.api.tag import melting_properties as melting_properties
    from tpc.api.validate import Validation as Validation
    from tpc.api.validate import validate as validate
    from tpc.charts import plot as plot
    from tpc.core.errors import AmbiguousInputError as AmbiguousInputError
    from tpc.core.errors import Choice as Choice
    from tpc.core.errors import TpcError as TpcError
    from tpc.core.notes import Note as Note
    from tpc.core.notes import Reference as Reference
    from tpc.core.results import Result as Result
    from tpc.core.results import Results as Results
    from tpc.fats.blend_grid import BlendGrid as BlendGrid
    from tpc.fats.fat import Fat as Fat
    from tpc.fats.solution import ConvergenceError as ConvergenceError
    from tpc.liquids.curves import CurvePoint as CurvePoint
    from tpc.liquids.curves import OilCurve as OilCurve
    from tpc.liquids.hansen import Hansen as Hansen
    from tpc.liquids.paper_comparison import PaperScore as PaperScore
    from tpc.liquids.process.accuracy import ProcessScore as ProcessScore
    from tpc.liquids.properties import AcidProperties as AcidProperties
    from tpc.liquids.properties import AcidShare as AcidShare
    from tpc.liquids.properties import OilProperties as OilProperties
    from tpc.liquids.provenance import MethodUsed as MethodUsed
    from tpc.liquids.ranking import RankedSolvent as RankedSolvent
    from tpc.liquids.ranking import SolventBlend as SolventBlend
    from tpc.liquids.ranking import SolventRanking as SolventRanking
    from tpc.liquids.solvent_agreement import ActivityAgreement as ActivityAgreement
    from tpc.liquids.solvent_agreement import SolubilityAgreement as SolubilityAgreement
    from tpc.liquids.solvents import Solvent as Solvent
    from tpc.liquids.solvents import SolventFilter as SolventFilter
    from tpc.liquids.sphere_fit import SphereFit as SphereFit
    from tpc.liquids.sphere_fit import TestedSolvent as TestedSolvent
    from tpc.melting.accuracy import Comparison as Comparison
    from tpc.melting.accuracy import Errors as Errors
    from tpc.melting.arrays import MeltingArrays as MeltingArrays
    from tpc.melting.cited import MeasuredValue as MeasuredValue
    from tpc.melting.model import MeltingModel as MeltingModel
    from tpc.melting.model import Step as Step
    from tpc.melting.order import OrderedShare as OrderedShare
    from tpc.melting.properties import FailedName as FailedName
    from tpc.melting.properties import FormProperties as FormProperties
    from tpc.melting.properties import Forms as Forms
    from tpc.melting.properties import MeltingProperties as MeltingProperties
    from tpc.melting.provenance import DataFile as DataFile
    from tpc.melting.provenance import Method as Method
    from tpc.molecules.acid import DoubleBond as DoubleBond
    from tpc.molecules.acid import FattyAcid as FattyAcid
    from tpc.molecules.acid_names import AcidReading as AcidReading
    from tpc.molecules.acid_names import parse_acid as parse_acid
    from tpc.molecules.mixtures import AcidProfile as AcidProfile
    from tpc.molecules.mixtures import LeftOut as LeftOut
    from tpc.molecules.mixtures import TagMixture as TagMixture
    from tpc.molecules.name_errors import BadNameError as BadNameError
    from tpc.molecules.tag_names import TagReading as TagReading
    from tpc.molecules.tag_names import parse_tag as parse_tag
    from tpc.molecules.triglyceride import Triglyceride as Triglyceride
    from tpc.tables.layout.value import Block as Block
    from tpc.tables.layout.value import Column as Column
    from tpc.tables.layout.value import Layout as Layout
    from tpc.tables.layout.value import RowMark as RowMark
    from tpc.tables.options import ReadOptions as ReadOptions
    from tpc.tables.own_fat import OwnFat as OwnFat
    from tpc.tables.preview import TablePreview as TablePreview
    from tpc.tables.summary import Summary as Summary
else:
    __all__ = sorted(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'tpc' has no attribute '{name}'")
        found = getattr(import_module(f"tpc.{_HOMES[name]}"), name)
        if not isinstance(found, type):
            found = import_module("tpc.api.door").opened(found)
        return globals().setdefault(name, found)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
