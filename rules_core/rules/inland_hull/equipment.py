"""The equipment number, and what anchors, cables and mooring lines must meet (3.4). Lengths in m."""

from dataclasses import dataclass, replace
from typing import Literal

from rules_core.rules.gd008_2026 import clause as guideline
from rules_core.rules.inland_hull import clause, readings
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, banded, maximum, minimum, total
from rules_core.working.values import Known

NUMBER, TABLE, ANCHORS = clause("3.4"), clause("3.4.3.1"), clause("3.4.1")

LARGEST_NUMBER = Known(7000, "N_max", "-", _("End of the equipment table"), TABLE)
SHORTEST_CABLE = Known(20, "l_min", "m", _("Least length of any cable"), TABLE)
UNEVEN = _("One anchor has much less than its half of the cable. Confirm that it holds in the route's depths.")
SINGLE_ANCHOR_UP_TO = (60, 3500)  # L and N.
ROPE_UP_TO = {"2016": 800, "2012": 600}  # N.

# By zone: (up to 45 m long, longer).
_CURRENT = {
    "river": {"A": (0.122, 0.341), "B": (0.131, 0.368), "C": (0.162, 0.452)},
    "lake": {"A": (0.032, 0.089), "B": (0.018, 0.051), "C": (0.010, 0.029)},
}
_WIND = {"A": (3.50, 9.77), "B": (2.91, 8.12), "C": (1.83, 5.12)}
_MASS_SHARES = {"hall": 1.0, "high_holding": 0.75, "multi_fluke": 0.8}

IN_TABLE = Requirement(
    "equipment.number",
    guideline("3.1.1"),
    _("Equipment number"),
    _("The number lies beyond the rule's table. Agree the equipment with the society."),
    is_capacity=False,
)
STERN_MASS = Requirement(
    "equipment.stern_anchor_mass", clause("3.4.3.2"), _("Mass of the stern anchor"), _("Fit heavier anchors.")
)
STERN_ROPE = Requirement(
    "equipment.stern_rope", clause("3.4.3.2"), _("Diameter of the stern anchor's rope"), _("Fit a thicker cable.")
)
STERN_ANCHORING = Requirement("equipment.stern_anchoring", clause("3.4.3.2"), _("Anchoring by the stern"))
MOORING_COUNT = Requirement(
    "equipment.mooring_count",
    clause("3.4.5.1"),
    _("Number of mooring lines"),
    _("There are fewer lines than the table lists. That needs the owner's request."),
    (readings.MOORING,),
    "advisory",
    is_capacity=False,
)
MOORING_STRENGTH = Requirement(
    "equipment.mooring_strength",
    clause("3.4.5.1"),
    _("Breaking load of the mooring lines"),
    _("Fit stronger mooring lines."),
    (readings.MOORING,),
)


@dataclass(frozen=True)
class Anchoring:
    """What is asked of the anchors that hold the ship against the current, at one of her ends."""

    count: Requirement
    mass: Requirement
    each: Requirement
    length: Requirement
    shortest: Requirement
    shared: Requirement
    kind: Requirement
    size: Requirement

    @classmethod
    def at(cls, end: Literal["bow", "stern"], name: Text) -> "Anchoring":
        def asked(id: str, source: str, title: Text, breach: Text) -> Requirement:
            return Requirement(
                f"equipment.{end}_{id}", source, _("{name}: {title}").format(name=name, title=title), breach
            )

        count = asked("count", TABLE, _("Number of anchors"), _("Fit another anchor."))
        length = asked("cable_length", TABLE, _("Total length of cable"), _("Lengthen the cables."))
        size = asked("cable_size", TABLE, _("Size of the cables"), _("Fit a thicker cable."))
        shared = asked("cable_share", TABLE, _("Cable shared between the anchors"), UNEVEN)
        return cls(
            replace(count, is_capacity=False),
            asked("mass", TABLE, _("Total mass"), _("Fit heavier anchors.")),
            asked(
                "share", ANCHORS, _("Mass of each anchor"), _("Each of two anchors needs 45% of the mass that is due.")
            ),
            replace(length, readings=(readings.CABLES,)),
            asked("cable_each", TABLE, _("Length of each cable"), _("Lengthen the cables.")),
            replace(shared, readings=(readings.SHARED_CABLE,), severity="advisory", is_capacity=False),
            asked("cable_kind", clause("3.4.3.1, 3.4.3.10"), _("Kind of cable"), _("Fit stud-link chain.")),
            replace(size, readings=(readings.CABLES,)),
        )


BOW, STERN = Anchoring.at("bow", _("Bow anchors")), Anchoring.at("stern", _("Stern anchors"))


@formula(NUMBER, "K_1", "-", _("Coefficient for the current"))
def current_coefficient(waters: str, zone: str, L: Num) -> Num:
    return banded(L, 0, 45, *_CURRENT[waters][zone])


@formula(NUMBER, "K_2", "-", _("Coefficient for the wind"))
def wind_coefficient(zone: str, L: Num) -> Num:
    return banded(L, 0, 45, *_WIND[zone])


@formula(IN_TABLE.clause, "A_c", "m2", _("Side area of the cargo above the deck"), readings.WINDAGE)
def exposed_area(A: Num, x_1: Num, x_2: Num, z_2: Num, z_d: Num) -> Num:
    """For cargo in a hold: its side area, but no more than the part of its box that stands clear."""
    return minimum(A, (x_2 - x_1) * maximum(z_2 - z_d, 0))


@formula(NUMBER, "S", "m2", _("Side area above the water"), readings.WINDAGE)
def side_area(F: Num, L_s: Num, A_i: Num) -> Num:
    return F * L_s + total(A_i)


@formula(NUMBER, "H", "m", _("Height above the water"), readings.WINDAGE)
def height(z_t: Num, d: Num) -> Num:
    return z_t - d


@formula(NUMBER, "N", "-", _("Equipment number"))
def number(K_1: Num, d: Num, B: Num, L_s: Num, K_2: Num, b: Num, H: Num, S: Num) -> Num:
    return K_1 * (2 * d + B) * L_s + K_2 * (b * H + 0.1 * S)


@formula(ANCHORS, "m_H", "kg", _("Mass of the Hall anchor that it equals"))
def hall_mass(kind: str, m: Num) -> Num:
    return m if kind == "hall" else m / _MASS_SHARES[kind]


@formula(ANCHORS, "m", "kg", _("Total mass, as Hall anchors"))
def total_mass(m_H: Num) -> Num:
    return total(m_H)


@formula(ANCHORS, "m_min", "kg", _("Least mass of one of two anchors"))
def least_share(m: Num) -> Num:
    return 0.45 * m


@formula(clause("3.4.1.7"), "l_min", "m", _("Length of a single anchor's cable"))
def single_cable(l_t: Num) -> Num:
    return 0.55 * l_t


@formula(clause("3.4.3.10"), "l_e", "m", _("Length of chain that the rope equals"))
def rope_as_chain(l_r: Num) -> Num:
    return l_r / 1.5


@formula(TABLE, "l", "m", _("Total length of cable"))
def total_length(l_i: Num) -> Num:
    return total(l_i)


@formula(TABLE, "l_min", "m", _("Shorter cable of an even division"), readings.SHARED_CABLE)
def shorter_cable(l_t: Num) -> Num:
    return (l_t - 27.5) / 2
