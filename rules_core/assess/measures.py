"""Geometry and statics that belong to no rule."""

from collections.abc import Sequence
from itertools import combinations

from rules_core.plan.cargo import Cargo
from rules_core.plan.fields import Part
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.vessel import Box
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, total
from rules_core.working.values import Known, Value


@formula(None, "x", "m", _("Midpoint"))
def midpoint(a: Num, b: Num) -> Num:
    return (a + b) / 2


@formula(None, "s", "m", _("Distance"))
def distance(a: Num, b: Num) -> Num:
    return abs(b - a)


@formula(None, "A", "m2", _("Area"))
def rectangle(a_1: Num, a_2: Num, b_1: Num, b_2: Num) -> Num:
    return (a_2 - a_1) * (b_2 - b_1)


@formula(None, "W", "kN", _("Weight"))
def weight(M: Num) -> Num:
    return 9.81 * M


@formula(None, "N", "kN", _("Sum of the loads"))
def load_sum(N_i: Num) -> Num:
    return total(N_i)


def count(things: Sequence[object], symbol: str, title: Text, field: str) -> Known:
    return Known(len(things), symbol, "-", title, field=field)


def overlapping(boxes: Sequence[Box]) -> list[str]:
    """The names of those boxes that reach more than a millimetre into another."""

    def overlap(one: Box, other: Box) -> bool:
        pairs = (one.x_m, other.x_m), (one.y_m, other.y_m), (one.z_m, other.z_m)
        return all(a and b and min(a[1], b[1]) - max(a[0], b[0]) > 0.001 for a, b in pairs)

    return list(dict.fromkeys(box.name for pair in combinations(boxes, 2) if overlap(*pair) for box in pair))


def wind_centre(cargo: Part) -> Value:
    """As given, or else halfway up the box round the cargo."""
    if not cargo.lacks("wind_centre_z_m"):
        return cargo.value("wind_centre_z_m", "z_w")
    middle = midpoint(cargo.value("z_m", "z_1", 0), cargo.value("z_m", "z_2", 1))
    return middle.named("z_w", cargo.title_of("wind_centre_z_m"))


def has_low_wind_centre(cargo: Cargo | SeaCargo) -> bool:
    """Whether one is given in the lowest quarter of the cargo, as if it were measured from the deck."""
    given = cargo.wind_centre_z_m
    return bool(cargo.z_m and given is not None and given < (3 * cargo.z_m[0] + cargo.z_m[1]) / 4)


def has_small_windage(cargo: Cargo | SeaCargo) -> bool:
    """Whether an area is given that is under half of the cargo's outline."""
    height = cargo.z_m[1] - cargo.z_m[0] if cargo.z_m else 0
    views = (cargo.side_area_m2, cargo.x_m), (cargo.end_area_m2, cargo.y_m)
    return any(area and along and area < (along[1] - along[0]) * height / 2 for area, along in views)
