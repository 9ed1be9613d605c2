"""The least section modulus and inertia amidships (2.2.2, 7.2.2, 8.2.1), and the material factor (1.3.2)."""

from collections.abc import Iterable

from rules_core.rules.inland_hull import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, banded, clamp, minimum

MODULUS = clause("2.2.2")

MATERIAL_FACTORS = {235: 1.0, 315: 0.78, 355: 0.72, 390: 0.68}  # By yield stress, in N/mm².
DUE_FROM = {"deck_ship": 50, "large_hatch": 40}  # The length from which the minimums hold, in m.
HOLD_STRUCTURES = {
    "double_hull": _("Double bottom and double sides"),
    "double_bottom_torsion_box": _("Double bottom, single sides and torsion boxes"),
    "double_side": _("Single bottom and double sides"),
    "single_hull": _("Single bottom and single sides"),
}

LEAST_MODULUS = Requirement(
    "girder.modulus",
    clause("7.2.2.1, 8.2.1.1"),
    _("Section modulus amidships"),
    _("The section modulus is too small. Add steel at the deck or the bottom."),
)
GENERAL_MODULUS = Requirement(
    "girder.general_modulus",
    MODULUS,
    _("Section modulus amidships, by chapter 2"),
    _("The section would fall short if the 2016 coefficient were that of chapter 2. Give it as modulus_factor."),
    (readings.DECK_SHIP_MODULUS,),
    "advisory",
)
LEAST_INERTIA = Requirement(
    "girder.inertia",
    clause("7.2.2.2, 8.2.1.2"),
    _("Moment of inertia amidships"),
    _("The hull is too flexible. Add steel at the deck and the bottom."),
)


def material_factor(members: Iterable[tuple[int, float]]) -> float:
    """K at a fibre, from each member's yield stress and its distance from the axis as a share of the fibre's."""
    needed = max(MATERIAL_FACTORS[steel] * min(share, 1) for steel, share in members)
    return min(factor for factor in MATERIAL_FACTORS.values() if factor >= round(needed, 9))


@formula(MODULUS, "C_b", "-", _("Block coefficient"))
def block_coefficient(V: Num, L: Num, B_wl: Num, d_s: Num) -> Num:
    return V / (L * B_wl * d_s)


@formula(MODULUS, "C_b", "-", _("Block coefficient, within the formulas' range"))
def bounded_block(C_b: Num) -> Num:
    return clamp(C_b, 0.6, 0.85)


@formula(MODULUS, "K_1", "-", _("Length coefficient of the modulus"))
def length_coefficient(L: Num) -> Num:
    return (8195 - 50.4 * L + 0.27 * L**2) / 100_000


@formula(clause("7.2.2.1", "2012"), "K_1", "-", _("Length coefficient of a deck ship's modulus"))
def deck_ship_coefficient(L: Num) -> Num:
    return (6619 - 40.7 * L + 0.22 * L**2) / 100_000


@formula(MODULUS, "K_2", "-", _("Fullness coefficient of the modulus"))
def fullness_coefficient(C_b: Num) -> Num:
    return 2.369 - 2.787 * C_b + 1.345 * C_b**2


@formula(MODULUS, "W_0", "cm2*m", _("Basic section modulus"))
def basic_modulus(zone: str, K_1: Num, K_2: Num, L: Num, B: Num) -> Num:
    return {"A": 1.0, "B": 0.85, "C": 0.75}[zone] * K_1 * K_2 * L**2 * B


@formula(clause("8.2.1.1"), "K_h", "-", _("Coefficient of a large-hatch ship's modulus"))
def hatch_coefficient(structure: str, L: Num) -> Num:
    if structure == "single_hull":
        return (58 + 1.09 * L) / 100
    if structure == "double_side":
        return banded(L, 0, 60, 1, (-253 + 28.1 * L - 0.12 * L**2) / 1000)
    return banded(L, 0, 80, 1, (-783 + 33.5 * L - 0.14 * L**2) / 1000)


@formula(clause("2.2.2, 1.3.2.4"), "W_min", "cm2*m", _("Least section modulus"))
def least_modulus(K: Num, K_h: Num, W_0: Num) -> Num:
    return K * K_h * W_0


@formula(MODULUS, "I_0", "cm2*m2", _("Least moment of inertia"))
def least_inertia(propulsion: str, W_0: Num, L: Num) -> Num:
    inertia = minimum(3.0, (1053 + 32.8 * L - 0.138 * L**2) / 1000) * W_0 * L / 100
    return inertia if propulsion == "self_propelled" else 0.75 * inertia


@formula(clause("2.2.2.2", "2012"), "I_0", "cm2*m2", _("Least moment of inertia"))
def least_inertia_2012(W_0: Num, L: Num) -> Num:
    return 3.0 * W_0 * L / 100
