"""Whether the rows and vehicles have room where they stand."""

from itertools import permutations

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import overlapping
from rules_core.hull.shapes import Polygon
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition
from rules_core.plan.securing import ContainerRow, Unit, Vehicle, hold_of
from rules_core.rules.inland_securing import requirements
from rules_core.rules.inland_securing.vehicles import LEAST_GAPS
from rules_core.text import _
from rules_core.working.sheet import Sheet, concerning
from rules_core.working.values import Unknown, Value, derived, unknown_among

ROUNDING_M = 0.001
RESTING_M = 0.1  # No deck or hatch cover fits in a smaller gap.
HIGHEST_FOOT_M = 0.5  # Above the deck at the side: camber and sockets.
EXTENTS = "x_m", "y_m", "z_m"
RAISED = _("It stands {height:.2f} m above the deck or the hold's floor. Show what bears it and holds its gear.")


def check_place(unit: Unit, ship: Ship, sheet: Sheet) -> None:
    if unknown := unknown_among(unit.lacks(*EXTENTS), ship.hull):
        return sheet.not_made(requirements.INBOARD, unknown)
    assert unit.x_m and unit.y_m and unit.z_m and not isinstance(ship.hull, Unknown)
    sheet.holds(requirements.INBOARD, all(_spans(ship.hull.deck, x, unit.y_m) for x in unit.x_m))
    hold = hold_of(unit, ship.vessel)
    floor = hold.floor_z_m if hold and hold.floor_z_m is not None else ship.vessel.depth_m
    if floor is not None and unit.z_m[0] - floor > HIGHEST_FOOT_M:
        sheet.not_made(requirements.FOOTING, Unknown(reasons=(RAISED.format(height=unit.z_m[0] - floor),)))
    if isinstance(unit, ContainerRow) and unit.method == "cones":
        sheet.holds(requirements.BELOW_COAMING, hold is not None and unit.z_m[1] <= hold.coaming_top_z_m + ROUNDING_M)
    return None


def _spans(deck: Polygon, x: float, across: tuple[float, float]) -> bool:
    edges = zip(deck, [*deck[1:], deck[0]], strict=True)
    ys = [
        y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in edges if x0 != x1 and (x0 - x) * (x1 - x) <= 0
    ]
    return bool(ys) and min(ys) - ROUNDING_M <= across[0] and across[1] <= max(ys) + ROUNDING_M


def check_room(plan: Plan, condition: Condition, sheet: Sheet) -> None:
    units, cargo = plan.units_aboard(condition), plan.aboard(condition)
    if names := overlapping(units):
        sheet.holds(requirements.CLEAR, False, concerning(names))
    if stacked := [box.name for pair in permutations([*units, *cargo], 2) if _rests_on(*pair) for box in pair]:
        sheet.holds(requirements.UNSTACKED, False, concerning(dict.fromkeys(stacked)))
    if names := [unit.name for unit in units if any(_fouls(unit, item) for item in cargo)]:
        sheet.holds(requirements.CLEAR_OF_CARGO, False, concerning(names))
    if units and condition.transfer:
        sheet.holds(requirements.CLEAR_OF_TRANSFER, False)
    vehicles = [unit for unit in units if isinstance(unit, Vehicle)]
    if len(vehicles) > 1 and condition.is_under_way:
        _check_gaps(vehicles, plan, sheet)


def _rests_on(upper: Unit | Cargo, lower: Unit | Cargo) -> bool:
    if isinstance(upper, Cargo):
        foot = upper.support.deck_z_m if upper.support and not isinstance(lower, Cargo) else None
    else:
        foot = upper.z_m[0] if upper.z_m else None
    if foot is None or not lower.z_m or abs(foot - lower.z_m[1]) > RESTING_M:
        return False
    pairs = (upper.x_m, lower.x_m), (upper.y_m, lower.y_m)
    return all(a and b and min(a[1], b[1]) - max(a[0], b[0]) > ROUNDING_M for a, b in pairs)


def _fouls(unit: Unit, item: Cargo) -> bool:
    if unit.lacks(*EXTENTS):
        return False
    low, high = np.array([unit.x_m, unit.y_m, unit.z_m]).T
    ends = [(each.cargo_point_m, each.deck_point_m) for each in item.lashings or []]
    leads = (np.linspace(np.array(a), np.array(b), 200) for a, b in ends if a and b)
    return bool(overlapping([unit, item])) or any(((low <= at) & (at <= high)).all(axis=1).any() for at in leads)


def _check_gaps(vehicles: list[Vehicle], plan: Plan, sheet: Sheet) -> None:
    """Two vehicles are far enough apart if either their gap along the ship or that across it suffices."""
    if unknown := unknown_among(plan.securing.lacks("service"), *(each.lacks(*EXTENTS) for each in vehicles)):
        return sheet.not_made(requirements.SPACING, unknown)
    least = LEAST_GAPS.get(str(plan.securing.service))
    if least is None:
        return sheet.state(requirements.SPACING, "not_applicable")
    boxes = np.array([[each.x_m, each.y_m, each.z_m] for each in vehicles])
    gaps = np.maximum(boxes[:, None, :, 0] - boxes[None, :, :, 1], boxes[None, :, :, 0] - boxes[:, None, :, 1])
    shares = gaps[..., :2] / [each.number for each in least]
    is_neighbour = (gaps[..., 2] < 0) & ~np.eye(len(vehicles), dtype=bool)  # On the same deck.
    nearest = np.where(is_neighbour, shares.max(axis=2), np.inf).argmin(axis=1)
    pairs: dict[str, tuple[Value, Value]] = {}
    for index, other in enumerate(nearest):
        if is_neighbour[index, other]:
            axis = int(shares[index, other].argmax())
            method = _('Between "{one}" and "{other}".').format(one=vehicles[index].name, other=vehicles[other].name)
            gap = derived(max(gaps[index, other, axis], 0), "s", "m", _("Gap between vehicles"), method)
            pairs[vehicles[index].name] = gap, least[axis]
    return sheet.each(requirements.SPACING, ">=", pairs)
