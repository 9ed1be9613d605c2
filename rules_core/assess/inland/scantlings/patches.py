"""The heads that cargo, container rows and vehicles put on the plating under them (2.8.1.1)."""

from dataclasses import dataclass

from rules_core.assess.inland.scantlings.tally import measured
from rules_core.assess.inland.units import mass_of
from rules_core.assess.measures import distance, rectangle
from rules_core.plan.cargo import Cargo, StripBase
from rules_core.plan.schema import Plan
from rules_core.plan.securing import Unit
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, common
from rules_core.rules.inland_hull.scantlings import deck
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, total
from rules_core.working.values import Known, Value, smallest

Load = Cargo | Unit


@formula(None, "V", "m3", _("Volume of the cargo's outline"))
def outline_volume(F: Num, H: Num) -> Num:
    return F * H


@formula(None, "Q", "t", _("Mass, with what is stacked on it"))
def stacked_mass(Q_i: Num) -> Num:
    return total(Q_i)


@dataclass(frozen=True)
class Patch:
    """Where a load stands, folded onto the port side. `z` is None if the plan does not say."""

    load: Load
    x: Interval
    y: Interval
    z: float | None
    head: Value


def patches_of(plan: Plan, layout: Layout) -> list[Patch]:
    loads: list[Load] = [*plan.cargo, *plan.units]
    return [_patch(load, [each for each in loads if _is_over(plan, each, load)], layout) for load in loads]


def _patch(load: Load, above: list[Load], layout: Layout) -> Patch:
    x, (low, high) = load.x_m or layout.ends, load.y_m or (-layout.half_breadth, layout.half_breadth)
    outline = area = _area(load)
    along, across = common(x, layout.ends), common((low, high), (-layout.half_breadth, layout.half_breadth))
    if isinstance(outline, Known) and along and across and (along, across) != (x, (low, high)):
        aboard = (along[1] - along[0]) * (across[1] - across[0])
        area = measured(aboard, "F", "m2", _("Area of the outline, less its overhang"))
    if isinstance(load, Cargo):
        z = load.support.deck_z_m if load.support else None
        if isinstance(base := load.support, StripBase):
            area = smallest([area, base.value("area_m2", "F") if base.area_m2 else _area(base)])
    else:
        z = load.z_m[0] if load.z_m else None
    mass = stacked_mass([_mass(each) for each in (load, *above)]) if above else _mass(load)
    height = distance(load.value("z_m", "z_1", 0), load.value("z_m", "z_2", 1))
    head = deck.cargo_head(mass, area, outline_volume(outline, height))
    return Patch(load, x, (max(low, -high, 0), max(-low, high)), z, head)


def _is_over(plan: Plan, upper: Load, lower: Load) -> bool:
    if upper is lower or not (upper.x_m and upper.y_m and upper.z_m and lower.x_m and lower.y_m and lower.z_m):
        return False
    if upper.z_m[0] < lower.z_m[0] + SAME_PLACE_M or not (
        common(upper.x_m, lower.x_m) and common(upper.y_m, lower.y_m)
    ):
        return False
    loadings = [{each.name for each in (*plan.aboard(c), *plan.units_aboard(c))} for c in plan.conditions]
    return not loadings or any({upper.name, lower.name} <= names for names in loadings)


def _mass(load: Load) -> Value:
    return load.value("mass_t", "Q") if isinstance(load, Cargo) else mass_of(load)[0]


def _area(part: Load | StripBase) -> Value:
    return rectangle(*(part.value(field, field[0], end) for field in ("x_m", "y_m") for end in (0, 1)))
