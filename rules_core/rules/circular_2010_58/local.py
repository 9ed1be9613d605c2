"""The least thicknesses of section 2.4, in mm."""

from rules_core.rules.circular_2010_58 import clause
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, maximum


def _least(member: str, number: str, title: Text) -> Requirement:
    return Requirement(f"dock.{member}_thickness", clause(number), title, _("The plating is too thin."))


THICKNESSES = {
    "bottom": _least("bottom", "2.4.2.1", _("Thickness of the dock's bottom")),
    "pontoon_deck": _least("pontoon_deck", "2.4.3.1", _("Thickness of the pontoon deck")),
    "bulkhead": _least("bulkhead", "2.4.4.1", _("Thickness of the longitudinal bulkheads")),
    "wall": _least("wall", "2.4.5.1", _("Thickness of the inner and outer walls")),
}


@formula(THICKNESSES["bottom"].clause, "t_0", "mm", _("Least thickness of the bottom"))
def bottom_thickness(L_D: Num) -> Num:
    return maximum(0.066 * L_D - 0.53, 6)


@formula(THICKNESSES["pontoon_deck"].clause, "t_min", "mm", _("Least thickness of the pontoon deck"))
def deck_thickness(t_0: Num) -> Num:
    return 0.8 * t_0


@formula(THICKNESSES["bulkhead"].clause, "t_min", "mm", _("Least thickness of a longitudinal bulkhead"))
def bulkhead_thickness(t_0: Num) -> Num:
    return 0.9 * t_0


@formula(THICKNESSES["wall"].clause, "t_min", "mm", _("Least thickness of the walls"))
def wall_thickness(t_0: Num) -> Num:
    return 0.9 * t_0
