"""The torque on a large-hatch ship and the distortion of her hatches (8.2.4, 8.2.5), and the hull's deflection."""

from math import pi

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, cos, degrees, minimum, sqrt, total
from rules_core.working.values import Known, Reading

WAVE, HATCHES, BENDING = clause("8.2.4.6"), clause("8.2.5.1"), clause("14.3.2.11", "2012")
SLENDER = 15  # Above this L/D the 2012 amendment limits the deflection.

ELEMENTS = Reading(
    "hull-torsion-elements",
    clause("8.2.4.5"),
    _(
        "The warping stress is the greater of two solutions: with warping continuous along the ship, and with it "
        "prevented at the ends of the hatches. Distortion comes from the first. The bow is taken to have a bulb "
        "unless the hull is a barge's."
    ),
)
CARGO_TORQUE = Reading(
    "hull-cargo-torque",
    clause("8.2.4.7"),
    _(
        "The rule gives a cargo torque only for containers and dense bulk. A heavy cargo's is its weight times its "
        "offset from the centreline, spread as the rule spreads theirs, and adds to the wave's."
    ),
)
CONTAINER_TORQUE = Reading(
    "hull-container-torque",
    clause("8.2.4.7"),
    _(
        "The stacks and tiers are counted where their product is greatest, even if that is not amidships. Vehicles, "
        "and containers whose common centre is off the centreline, add their torque as a heavy cargo does."
    ),
)

TWIST = Requirement(
    "girder.hatch_twist",
    HATCHES,
    _("Mean twist of a hatch with covers"),
    _("The hatch twists too much for its covers. Widen the wings, or shorten the hatch."),
    (ELEMENTS,),
)
STRETCH = Requirement(
    "girder.hatch_stretch", HATCHES, _("Stretch of the diagonal of a hatch with covers"), TWIST.breach, (ELEMENTS,)
)
DEFLECTION = Requirement(
    "girder.deflection",
    BENDING,
    _("Deflection amidships"),
    _("The hull is too flexible. Add steel at the deck and the bottom."),
)
MOST_TWIST = Known(0.015, "phi_max", "deg/m", _("Limit by the rule"), HATCHES)
MOST_STRETCH = Known(35, "delta_max", "mm", _("Limit by the rule"), HATCHES)


@formula(WAVE, "K_w", "-", _("Coefficient of the wave torque"))
def torque_coefficient(L: Num, B: Num, D: Num) -> Num:
    return ((8.1 - 0.031 * L) * L / D + (0.178 * L - 54.5) * B / D + 0.0055 * L**2 - 2.11 * L + 287.7) / 10_000


@formula(WAVE, "M_T", "kN*m", _("Wave torque amidships"))
def wave_torque(a_w: Num, K_w: Num, K_b: Num, L: Num, B: Num, D: Num, C_b: Num, Z_s: Num) -> Num:
    return a_w * K_w * K_b * L * B**3 * C_b * (1.75 + 1.5 * Z_s / D)


@formula(clause("2.2.5.4", "2012"), "M_T", "kN*m", _("Wave torque amidships"))
def wave_torque_2012(zone: str, L: Num, B: Num, D: Num, Z_s: Num) -> Num:
    """The last factor of the rule's formula is 2 amidships."""
    a_T = {"A": 1.0, "B": 374 * L**-1.482, "C": 0.04 * L**0.366}[zone]
    return 2 * a_T * (-1.4 + 0.44 * L - 0.00255 * L**2) / 1000 * L * B**3 * (1.75 + 1.5 * Z_s / D)


@formula(clause("8.2.4.7"), "M_TC", "kN*m", _("Cargo torque amidships"), CARGO_TORQUE)
def cargo_torque(M_i: Num, y_i: Num) -> Num:
    return 9.81 * total(mass * abs(y) for mass, y in zip(M_i, y_i, strict=True))


@formula(clause("8.2.4.7"), "M_TC", "kN*m", _("Cargo torque amidships"), CONTAINER_TORQUE)
def with_containers(M_0: Num, B: Num, n_s: Num, n_t: Num) -> Num:
    return M_0 + 15.7 * B * n_s * n_t


@formula(WAVE, "M_x", "kN*m", _("Torque"))
def torque_along(M_T: Num, M_TC: Num, x: Num, L: Num) -> Num:
    return M_T * (1 - cos(2 * pi * x / L)) / 2 + 2 * M_TC * minimum(x, L - x) / L


@formula(None, "sigma_w", "N/mm2", _("Warping stress"))
def warping_stress(B_w: Num, omega: Num, I_w: Num) -> Num:
    return abs(B_w * omega) / I_w / 1000


@formula(HATCHES, "phi", "deg/m", TWIST.title)
def mean_twist(theta: Num, l_H: Num) -> Num:
    return degrees(abs(theta)) / l_H


@formula(HATCHES, "delta", "mm", STRETCH.title)
def diagonal_stretch(u: Num, v: Num, l_H: Num, b: Num) -> Num:
    """u and v are how far one corner moves from the opposite one, along the ship and across her, in mm."""
    return abs(u * l_H + v * b) / sqrt(l_H**2 + b**2)


@formula(clause("14.3.2.12", "2012"), "V", "m", DEFLECTION.title)
def deflection(M: Num, L: Num, I_n: Num) -> Num:
    return 4.85 * M * L**2 / I_n / 1_000_000


@formula(BENDING, "V_max", "m", _("Limit by the rule"))
def most_deflection(L: Num) -> Num:
    return L / 400
