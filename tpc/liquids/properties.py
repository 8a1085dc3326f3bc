"""The properties of a fatty acid, and of an oil from its fatty-acid profile.

A property is one line in a record below: its key, its ``Quantity`` and the function of a
``Liquid`` that gives it. Every table, file and view then shows it.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple, Self

from tpc.core.notes import Note
from tpc.core.quantities import MASS_PERCENT, MOLAR_MASS, MOLE_PERCENT, TEMPERATURE, Quantity
from tpc.core.results import Result
from tpc.core.tabular import (
    Column,
    Table,
    columns,
    tabulate,
)
from tpc.liquids.hansen import Hansen
from tpc.liquids.method_words import methods_cell
from tpc.liquids.mixing import Liquid
from tpc.liquids.model import ROOM_C, Temperature
from tpc.liquids.provenance import MethodUsed
from tpc.liquids.registry import BEST
from tpc.liquids.species import Basis
from tpc.molecules.acid import FattyAcid
from tpc.molecules.mixtures import (
    LeftOut,
    mass_percents,
)

_IODINE_G_MOL = 253.809
_KOH_G_MOL = 56.106

HANSEN = Quantity("Hansen parameters", "MPa½", 1, parts={axis: f"δ{axis}" for axis in "dph"})


class Predicted(NamedTuple):
    """Marks a property that a model gives, whose method and error the result names."""

    value: Callable[[Liquid], object]


class Derived(NamedTuple):
    """Marks a property that follows from the composition, or from other properties."""

    value: Callable[[Liquid], object]


class Process:
    """Marks a property whose methods ``process/estimates.py`` lists under its key."""


def _hansen_total_mpa05(liquid: Liquid) -> float | None:
    hansen = liquid.hansen_mpa05()
    return hansen.total if hansen else None


def _hildebrand_mpa05(liquid: Liquid) -> float | None:
    """From ΔHv; where that is unknown, best takes the Hansen total, which holds at 25 °C."""
    from_dhvap = liquid.hildebrand_mpa05()
    if from_dhvap is None and liquid.model is BEST and liquid.conditions.temperature == ROOM_C:
        return _hansen_total_mpa05(liquid)
    return from_dhvap


def _chains_mol_g(liquid: Liquid) -> float:
    return (1 if liquid.conditions.basis == "acids" else 3) / liquid.molar_mass_g_mol()


def _iodine_value(liquid: Liquid) -> float:
    bonds_per_chain = sum(x * len(acid.double_bonds) for acid, x in liquid.acids.items())
    return 100 * _IODINE_G_MOL * bonds_per_chain * _chains_mol_g(liquid)


def _saponification_value(liquid: Liquid) -> float:
    return 1000 * _KOH_G_MOL * _chains_mol_g(liquid)


def _share_of(counts: Callable[[FattyAcid], object]) -> Derived:
    """The mass percent of the acids that count."""
    return Derived(
        lambda liquid: sum((m for a, m in mass_percents(liquid.acids).items() if counts(a)), 0.0)
    )


class _HoldsSample(Result):
    """Lets a result be passed on as the sample that it describes.

    That is no field, so that the record stays plain data for ``asdict`` and ``pickle``.
    """

    __slots__ = ("profile",)


@dataclass(frozen=True, slots=True, kw_only=True)
class LiquidProperties(_HoldsSample):
    """What acids and oils share. A property without a method is None, and a note says why.

    ``t_c`` is None where each acid is taken at its own boiling point.
    """

    name: str
    model: str
    t_c: Annotated[float | None, TEMPERATURE]
    molar_mass_g_mol: Annotated[float, MOLAR_MASS, Derived(Liquid.molar_mass_g_mol)]
    tb_k: Annotated[
        float | None,
        Quantity("Boiling point", "K", 0, absolute=True),
        Predicted(lambda liquid: liquid.fixed_points_k()[0]),
    ]
    tc_k: Annotated[
        float | None,
        Quantity("Critical temperature", "K", 0, absolute=True),
        Predicted(lambda liquid: liquid.fixed_points_k()[1]),
    ]
    dhvap_kj_mol: Annotated[
        float | None, Quantity("ΔHv", "kJ/mol", 1), Predicted(Liquid.dhvap_kj_mol)
    ]
    molar_volume_cm3_mol: Annotated[
        float | None, Quantity("Molar volume", "cm³/mol", 1), Predicted(Liquid.molar_volume_cm3_mol)
    ]
    density_g_cm3: Annotated[
        float | None, Quantity("Density", "g/cm³", 3), Predicted(Liquid.density_g_cm3)
    ]
    hildebrand_mpa05: Annotated[
        float | None, Quantity("Hildebrand δ", "MPa½", 1), Predicted(_hildebrand_mpa05)
    ]
    hansen_mpa05: Annotated[Hansen | None, HANSEN, Predicted(Liquid.hansen_mpa05)]
    hansen_total_mpa05: Annotated[
        float | None, Quantity("Hansen total", "MPa½", 1), Derived(_hansen_total_mpa05)
    ]
    log_kow: Annotated[float | None, Quantity("log Kow", "", 2), Predicted(Liquid.log_kow)]
    viscosity_mpa_s: Annotated[float | None, Quantity("Viscosity", "mPa·s", 1), Process()] = None
    kinematic_viscosity_mm2_s: Annotated[
        float | None, Quantity("Kinematic viscosity", "mm²/s", 1), Process()
    ] = None
    heat_capacity_j_g_k: Annotated[
        float | None, Quantity("Heat capacity", "J/(g·K)", 2), Process()
    ] = None
    refractive_index: Annotated[float | None, Quantity("Refractive index", "", 3), Process()] = None
    gross_heat_of_combustion_mj_kg: Annotated[
        float | None, Quantity("Gross heat of combustion", "MJ/kg", 1), Process()
    ] = None
    net_heat_of_combustion_mj_kg: Annotated[
        float | None, Quantity("Net heat of combustion", "MJ/kg", 1), Process()
    ] = None
    vapour_pressure_pa: Annotated[
        float | None, Quantity("Vapour pressure", "Pa", significant=2), Process()
    ] = None
    methods: tuple[MethodUsed, ...]
    notes: tuple[Note, ...]

    @property
    def temperature(self) -> Temperature:
        """As ``temperature_c`` takes it: in °C, or ``"tb"``."""
        return "tb" if self.t_c is None else self.t_c


@dataclass(frozen=True, slots=True, kw_only=True)
class AcidProperties(LiquidProperties):
    """A free fatty acid as a liquid. A property without a method is None, and a note says why.

    It has the properties of ``OilProperties`` up to ``vapour_pressure_pa``, in the same units.

    Attributes:
        input: The name as it was given.
        name: Its LIPID MAPS name.
        common_name: Its common name, if it has one.
        formula: Its sum formula.
        methods: The method behind each property, with its tested error.
        notes: Caveats, such as a temperature below the melting point.
    """

    TITLE = "Fatty acids"
    BRIEF = "name model t_c density_g_cm3 dhvap_kj_mol"

    input: str
    common_name: str | None
    formula: str

    @classmethod
    def flat_table(cls, results: Sequence[object]) -> Table:
        """A result that failed has only its ``input`` and its ``error``."""
        last = *_context_columns(), Column("error", "Error")
        return tabulate(
            cls.TITLE, columns(cls, "input name formula * -common_name", *last), results
        )


@dataclass(frozen=True, slots=True)
class AcidShare:
    """One acid's share of an oil's acids."""

    name: str
    common_name: str | None
    mass_percent: Annotated[float, MASS_PERCENT]
    mole_percent: Annotated[float, MOLE_PERCENT]


@dataclass(frozen=True, slots=True, kw_only=True)
class OilProperties(LiquidProperties):
    """An oil, as triglycerides or as its free acids. A property without a method is None.

    Attributes:
        sample: The oil's name, as is ``name``.
        model: The liquid model.
        basis: ``"triglycerides"`` or ``"acids"``: the molecules that are described.
        t_c: The temperature in °C; None where each acid is at its own boiling point.
        molar_mass_g_mol: The mean molar mass.
        tb_k: The mean normal boiling point of the free acids.
        tc_k: Their mean critical temperature.
        dhvap_kj_mol: The enthalpy of vaporisation.
        molar_volume_cm3_mol: The molar volume.
        density_g_cm3: The density.
        hildebrand_mpa05: Hildebrand's solubility parameter, in MPa½.
        hansen_mpa05: Hansen's three parameters at 25 °C, in MPa½.
        hansen_total_mpa05: The root of the sum of their squares.
        log_kow: The octanol–water partition coefficient at 25 °C, as log₁₀.
        viscosity_mpa_s: The dynamic viscosity.
        kinematic_viscosity_mm2_s: That over the density.
        heat_capacity_j_g_k: The specific heat capacity at constant pressure.
        refractive_index: At the sodium D line.
        gross_heat_of_combustion_mj_kg: At 25 °C, with the water condensed.
        net_heat_of_combustion_mj_kg: At 25 °C, with the water as vapour.
        vapour_pressure_pa: Of the triglycerides, or the acids, alone.
        iodine_value: In g I₂ per 100 g.
        saponification_value: In mg KOH per g.
        saturated_percent: In mass percent of the acids, as are the other three shares.
        composition: Each acid's share.
        left_out: The parts of the sample that no model describes.
        methods: The method behind each property, with its tested error and its range.
        notes: Caveats, such as that the fat would not be liquid.
    """

    TITLE = "Oils"
    BRIEF = "sample model basis t_c density_g_cm3 iodine_value"

    sample: str
    basis: Basis
    iodine_value: Annotated[float, Quantity("Iodine value", "g/100 g", 1), Derived(_iodine_value)]
    saponification_value: Annotated[
        float, Quantity("Saponification value", "mg KOH/g", 1), Derived(_saponification_value)
    ]
    saturated_percent: Annotated[
        float, Quantity("Saturated", "%", 1), _share_of(lambda acid: not acid.double_bonds)
    ]
    monounsaturated_percent: Annotated[
        float,
        Quantity("Monounsaturated", "%", 1),
        _share_of(lambda acid: len(acid.double_bonds) == 1),
    ]
    polyunsaturated_percent: Annotated[
        float,
        Quantity("Polyunsaturated", "%", 1),
        _share_of(lambda acid: len(acid.double_bonds) > 1),
    ]
    trans_percent: Annotated[
        float, Quantity("Trans", "%", 1), _share_of(lambda acid: acid.trans_bonds)
    ]
    composition: tuple[AcidShare, ...]
    left_out: tuple[LeftOut, ...]

    @classmethod
    def flat_table(cls, results: Sequence[Self]) -> Table:
        left_out = Column("left_out_percent", "Left out", 2, "%", "left_out", total_percent)
        shown = columns(cls, "sample basis * -name", left_out, *_context_columns())
        return tabulate(cls.TITLE, shown, results)


def total_percent(parts: Iterable[LeftOut]) -> float:
    return sum((part.percent for part in parts), 0.0)


def _context_columns() -> list[Column]:
    (t_c,) = columns(LiquidProperties, "t_c")
    methods = Column("methods", "Methods", pick=methods_cell)
    return columns(LiquidProperties, replace(t_c, path="temperature"), "model", methods, "notes")
