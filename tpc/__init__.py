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
    "api.batch": ["batch"],
    "api.blend": ["Blend", "best_blend"],
    "api.composition": ["Composition", "tag_composition"],
    "api.fit": ["Fit", "fit"],
    "api.methods": ["MethodComparison", "compare_methods"],
    "api.oil": ["oil_properties"],
    "api.presets": ["Preset", "list_presets"],
    "api.search": ["SearchResult", "search"],
    "api.sfc": ["SolidFatContent", "solid_fat_content"],
    "api.solvents": ["rank_solvents"],
    "api.tag": ["melting_properties"],
    "api.validate": ["Validation", "validate"],
    "core.errors": ["AmbiguousInputError", "TpcError"],
    "core.notes": ["Note", "Reference"],
    "fats.solution": ["ConvergenceError"],
    "liquids.hansen": ["Hansen"],
    "liquids.properties": ["AcidProperties", "OilProperties"],
    "liquids.ranking": ["SolventRanking"],
    "liquids.solvents": ["Solvent", "SolventFilter"],
    "melting.properties": ["FailedName", "FormProperties", "MeltingProperties"],
    "molecules.acid": ["DoubleBond", "FattyAcid"],
    "molecules.acid_names": ["parse_acid"],
    "molecules.name_errors": ["BadNameError"],
    "molecules.tag_names": ["parse_tag"],
    "molecules.triglyceride": ["Triglyceride"],
    "tables.options": ["ReadOptions"],
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}

if TYPE_CHECKING:
    # The same names again, for type checkers and editors. A test keeps the two lists equal.
    from tpc.api.acid import acid_properties as acid_properties
    from tpc.api.arrays import melting_arrays as melting_arrays
    from tpc.api.batch import batch as batch
    from tpc.api.blend import Blend as Blend
    from tpc.api.blend import best_blend as best_blend
    from tpc.api.composition import Composition as Composition
    from tpc.api.composition import tag_composition as tag_composition
    from tpc.api.fit import Fit as Fit
    from tpc.api.fit import fit as fit
    from tpc.api.methods import MethodComparison as MethodComparison
    from tpc.api.methods import compare_methods as compare_methods
    from tpc.api.oil import oil_properties as oil_properties
    from tpc.api.presets import Preset as Preset
    from tpc.api.presets import list_presets as list_presets
    from tpc.api.search import SearchResult as SearchResult
    from tpc.api.search import search as search
    from tpc.api.sfc import SolidFatContent as SolidFatContent
    from tpc.api.sfc import solid_fat_content as solid_fat_content
    from tpc.api.solvents import rank_solvents as rank_solvents
    from tpc.api.tag import melting_properties as melting_properties
    from tpc.api.validate import Validation as Validation
    from tpc.api.validate import validate as validate
    from tpc.core.errors import AmbiguousInputError as AmbiguousInputError
    from tpc.core.errors import TpcError as TpcError
    from tpc.core.notes import Note as Note
    from tpc.core.notes import Reference as Reference
    from tpc.fats.solution import ConvergenceError as ConvergenceError
    from tpc.liquids.hansen import Hansen as Hansen
    from tpc.liquids.properties import AcidProperties as AcidProperties
    from tpc.liquids.properties import OilProperties as OilProperties
    from tpc.liquids.ranking import SolventRanking as SolventRanking
    from tpc.liquids.solvents import Solvent as Solvent
    from tpc.liquids.solvents import SolventFilter as SolventFilter
    from tpc.melting.properties import FailedName as FailedName
    from tpc.melting.properties import FormProperties as FormProperties
    from tpc.melting.properties import MeltingProperties as MeltingProperties
    from tpc.molecules.acid import DoubleBond as DoubleBond
    from tpc.molecules.acid import FattyAcid as FattyAcid
    from tpc.molecules.acid_names import parse_acid as parse_acid
    from tpc.molecules.name_errors import BadNameError as BadNameError
    from tpc.molecules.tag_names import parse_tag as parse_tag
    from tpc.molecules.triglyceride import Triglyceride as Triglyceride
    from tpc.tables.options import ReadOptions as ReadOptions
else:
    __all__ = sorted(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'tpc' has no attribute '{name}'")
        globals()[name] = getattr(import_module(f"tpc.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
