"""Faults between the fields of container rows, vehicles and their gear."""

from collections.abc import Iterator, Sequence

from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.fields import Named, Part
from rules_core.plan.schema import Plan
from rules_core.plan.securing import CONTAINER_LENGTHS_M, CONTAINER_WIDTH_M, ContainerRow, Unit, Vehicle, hold_of
from rules_core.text import Text, _

ROUNDING_M = 0.02
WIDEST_GAP_M = 0.5  # That a bridge fitting may be taken to span.
CAMBER_M = 0.5


def securing_inconsistencies(plan: Plan) -> Iterator[Fault]:
    first = {item.name: item.path() for item in plan.cargo}
    for units in plan.container_rows, plan.vehicles:
        for unit in units:
            if unit.name in first:
                message = _("{path} has this name already. Choose another.").format(path=first[unit.name])
                yield _fault(unit, "name", message)
            yield from _place(unit, plan)
            yield from _names(unit, "lashing_gear", plan.securing.gear)
        first |= {unit.name: unit.path() for unit in units}
    for row in plan.container_rows:
        yield from _row(row)
        yield from _row_gear(row, plan)
    for vehicle in plan.vehicles:
        yield from _vehicle(vehicle)
    for condition in plan.conditions:
        yield from _names(condition, "container_rows", plan.container_rows)
        yield from _names(condition, "vehicles", plan.vehicles)


def _fault(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), getattr(part, field), message)


def _listed(part: Part, field: str) -> list[str]:
    given = getattr(part, field) or []
    return [given] if isinstance(given, str) else given


def _names(part: Part, field: str, among: Sequence[Named]) -> Iterator[Fault]:
    names = [each.name for each in among]
    for name in _listed(part, field):
        if name not in names:
            message = _('The plan lists nothing named "{name}" that fits here.').format(name=name)
            yield _fault(part, field, with_suggestion(message, name, names))


def _place(unit: Unit, plan: Plan) -> Iterator[Fault]:
    vessel = plan.vessel
    if unit.z_m and vessel.depth_m:
        hold = hold_of(unit, vessel)
        is_beside_holds = vessel.hull and vessel.hull.holds and unit.x_m and unit.y_m and not hold
        if vessel.type == "deck_ship" or is_beside_holds:
            lowest = vessel.depth_m - CAMBER_M
        else:
            lowest = hold.floor_z_m - ROUNDING_M if hold and hold.floor_z_m else 0
        if unit.z_m[0] < lowest:
            message = _("This reaches below the deck or the bottom. Give heights above the baseline.")
            yield _fault(unit, "z_m", message)


def _row(row: ContainerRow) -> Iterator[Fault]:
    if row.size and row.x_m and abs(row.x_m[1] - row.x_m[0] - CONTAINER_LENGTHS_M[row.size]) > ROUNDING_M:
        message = _("A container of this size is {length:g} m long.").format(length=CONTAINER_LENGTHS_M[row.size])
        yield _fault(row, "x_m", message)
    for tier in row.tiers:
        if tier.masses_t and len(tier.masses_t) != row.columns:
            message = _("Every tier needs {count} masses. Give stacks of another height as a row of their own.")
            yield _fault(tier, "masses_t", message.format(count=row.columns))
    if row.y_m and row.columns:
        least = row.columns * CONTAINER_WIDTH_M
        most = least + (row.columns - 1) * WIDEST_GAP_M
        if not least - ROUNDING_M <= row.y_m[1] - row.y_m[0] <= most + ROUNDING_M:
            message = _("A row of {count} stacks is {least:.3f} to {most:.3f} m wide.")
            yield _fault(row, "y_m", message.format(count=row.columns, least=least, most=most))
    heights = [tier.height_m for tier in row.tiers if tier.height_m]
    has_every_height = heights and len(heights) == len(row.tiers)
    if row.z_m and has_every_height and abs(sum(heights) - (row.z_m[1] - row.z_m[0])) > ROUNDING_M:
        yield _fault(row, "z_m", _("The tiers are {height:.3f} m high together.").format(height=sum(heights)))
    for field, extent in ("lashing_height_m", row.z_m), ("lashing_run_m", row.y_m):
        if extent and (getattr(row, field) or 0) > extent[1] - extent[0] + ROUNDING_M:
            message = _("This exceeds the row's {size:.3f} m.").format(size=extent[1] - extent[0])
            yield _fault(row, field, message)


def _row_gear(row: ContainerRow, plan: Plan) -> Iterator[Fault]:
    gear = plan.securing.gear
    for field in "corner_gear", "bridge_gear":
        yield from _names(row, field, [each for each in gear if each.material in ("fitting", None)])
    if any(each.material == "fibre_rope" and each.name in _listed(row, "lashing_gear") for each in gear):
        yield _fault(row, "lashing_gear", _("Fibre rope may secure vehicles only."))


def _vehicle(vehicle: Vehicle) -> Iterator[Fault]:
    message = _("This lies outside the cargo, which spans {low:g} to {high:g} m in {axis}.")
    places = zip("xyz", vehicle.cog_m or (), (vehicle.x_m, vehicle.y_m, vehicle.z_m), strict=False)
    given = [("cog_m", *place) for place in places]
    given += [("axles_x_m", "x", x, vehicle.x_m) for x in vehicle.axles_x_m or []]
    for field, axis, number, extent in given:
        if extent and not extent[0] <= number <= extent[1]:
            yield _fault(vehicle, field, message.format(low=extent[0], high=extent[1], axis=axis))
