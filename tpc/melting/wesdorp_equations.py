"""Wesdorp's equations for ΔH and Tm, numbered as in the supplement to Moorthy et al. (2017).

    ΔH = h·n + h0′ + Σ h_i·n_i            (2, 20)   kJ/mol
    Tm = T∞·(1 + A/n − A·B/n²)            (21)      K

Each function takes floats or arrays; see ``chains``.
"""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from tpc.core.units import GAS_CONSTANT_J_MOL_K
from tpc.melting.chains import Chains, Maths, Number

# Where A, B and T∞ come from: eqs. 14-16, the same with a fitted T∞, or eqs. 17-19.
Series: TypeAlias = Literal["from_entropy", "from_entropy_own_limit", "polynomial"]
# Pairs of unlike chains number a·b, or max(0, a + b − 1). A set keeps the rule it was fitted with.
PairRule: TypeAlias = Literal["product", "sum"]
AsymmetryRule: TypeAlias = Literal["outer_acids", "outer_lengths"]

# One form's parameters, under the names of Table 2.
Parameters: TypeAlias = Mapping[str, Number]

_ASYMMETRY_J_MOL_K = GAS_CONSTANT_J_MOL_K * math.log(2)


class Attributes(NamedTuple):
    """A TAG as section 2.1.1 describes it. O, E, J, N: oleic, elaidic, linoleic, linolenic."""

    n: Number
    x: Number
    y: Number
    f_odd: Number
    f_asym: Number
    n_o: Number
    n_e: Number
    n_j: Number
    n_n: Number
    n_oo: Number
    n_ee: Number
    n_jj: Number
    n_nn: Number
    n_oj: Number
    n_on: Number
    n_jn: Number


class Terms(NamedTuple):
    """One form's result, with the terms that lead to it."""

    f_xy: Number
    h_chains: Number
    h_ends: Number
    h_unsaturation: Number
    s_saturated: Number
    t_inf: Number
    a_saturated: Number
    b_saturated: Number
    a: Number
    b: Number
    dh_kj_mol: Number
    tm_k: Number


def attributes(
    chains: Chains, maths: Maths, pair_rule: PairRule, asymmetry_rule: AsymmetryRule
) -> Attributes:
    """Each unsaturated chain counts as its nearest analogue among O, E, J and N."""
    first, middle, last = chains
    larger = maths.maximum
    shorter = maths.minimum(first.carbons, last.carbons)
    y = abs(first.carbons - last.carbons)
    asymmetric = y != 0
    if asymmetry_rule == "outer_acids":
        asymmetric = asymmetric | (first.cis != last.cis) | (first.trans != last.trans)
    odd = (first.carbons % 2 + middle.carbons % 2 + last.carbons % 2) > 0
    o = e = j = n = 0
    for _, cis, trans in chains:
        bonds = cis + trans
        o = o + (bonds == 1) * cis
        e = e + (bonds == 1) * trans
        j = j + (bonds == 2)
        n = n + (bonds > 2)
    alike = larger(0, o - 1), larger(0, e - 1), larger(0, j - 1), larger(0, n - 1)
    if pair_rule == "product":
        unlike = o * j, o * n, j * n
    else:
        unlike = larger(0, o + j - 1), larger(0, o + n - 1), larger(0, j + n - 1)
    carbons = first.carbons + middle.carbons + last.carbons
    x = middle.carbons - shorter
    return Attributes(carbons, x, y, 1 * odd, 1 * asymmetric, o, e, j, n, *alike, *unlike)


def terms(tag: Attributes, p: Parameters, maths: Maths, series: Series, *, is_beta: bool) -> Terms:
    """Eqs. 2 to 23 for one form. Every published s_odd is 0, so it is left out."""
    n, x, y, odd = tag.n, tag.x, tag.y, tag.f_odd
    f_xy = 2 - maths.exp(-(((x - p["x0"]) / p["k"]) ** 2)) - maths.exp(-((y / p["k"]) ** 2))
    h_ends = p["h0"] + p["hxy"] * f_xy + p["hodd"] * odd * is_beta
    s_ends = p["s0"] + p["sxy"] * f_xy + _ASYMMETRY_J_MOL_K * tag.f_asym * is_beta
    if series == "polynomial":
        a_sat = p["A0"] + p["Aodd"] * odd + (p["Ax"] + p["Ax2"] * x + p["Axy"] * y) * x
        a_sat = a_sat + (p["Ay"] + p["Ay2"] * y) * y
        b_sat = p["B0"] + p["Bodd"] * odd + (p["Bx"] + p["Bx2"] * x + p["Bxy"] * y) * x
        b_sat = b_sat + (p["By"] + p["By2"] * y) * y
    else:
        b_sat = s_ends / p["s"]
        a_sat = h_ends / p["h"] - b_sat
    # h is in kJ and s in J.
    t_inf = 1000 * p["h"] / p["s"] if series == "from_entropy" else p["T_inf"]
    a = (
        a_sat
        + (p["A_O"] * tag.n_o + p["A_E"] * tag.n_e + p["A_J"] * tag.n_j + p["A_N"] * tag.n_n)
        + (p["A_OO"] * tag.n_oo + p["A_EE"] * tag.n_ee)
        + (p["A_JJ"] * tag.n_jj + p["A_NN"] * tag.n_nn)
        + (p["A_OJ"] * tag.n_oj + p["A_ON"] * tag.n_on + p["A_JN"] * tag.n_jn)
    )
    b = b_sat + p["B_O"] * tag.n_o + p["B_J"] * tag.n_j + p["B_N"] * tag.n_n
    h_chains = p["h"] * n
    h_unsaturation = p["h_O"] * tag.n_o + p["h_E"] * tag.n_e + p["h_J"] * tag.n_j
    dh = h_chains + h_ends + h_unsaturation
    tm = t_inf * (1 + a / n - a * b / (n * n))
    s_sat = p["s"] * n + s_ends
    return Terms(f_xy, h_chains, h_ends, h_unsaturation, s_sat, t_inf, a_sat, b_sat, a, b, dh, tm)
