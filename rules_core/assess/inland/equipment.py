"""The equipment number with the cargo aboard, and the anchors, cables and mooring lines that it calls for."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.anchors import Due, check_anchors, check_stern
from rules_core.assess.inland.motions import excused
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.units import outline, silhouette
from rules_core.assess.measures import distance, rectangle
from rules_core.plan.cargo import Cargo
from rules_core.plan.equipment import Equipment
from rules_core.plan.schema import Condition
from rules_core.plan.vessel import Windage
from rules_core.rules.inland_hull import equipment as rule
from rules_core.rules.inland_hull import readings
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, largest, smallest, unknown_among

WATERS = {"river": _("River"), "lake": _("Lake or reservoir")}
NOTHING_ABOVE_DECK = Known(0, "b", "m", _("Breadth above the deck"))
NO_VOYAGE = Unknown(("conditions",), (_("Add a departure or an arrival condition."),))


@dataclass(frozen=True)
class Erection:
    """Something that stands above the deck and catches the wind."""

    area: Value
    top: Value
    breadth: Value


def check_equipment(ship: Ship, voyages: list[tuple[Condition, Afloat]], sheet: Sheet) -> None:
    """`voyages` are the conditions under way. The largest of their numbers governs."""
    vessel = ship.vessel
    fitted = vessel.equipment or Equipment()
    fitted.locate(vessel.path("equipment"))
    edition = vessel.girder.edition if vessel.girder else "2016"
    numbers = [
        _number(ship, fitted, condition, afloat, sheet.at(condition=condition.name)) for condition, afloat in voyages
    ]
    number = largest(numbers) if numbers else NO_VOYAGE
    if edition == "2012":
        number = number.read_as(readings.OLDER_EDITION)
    sheet.at_most(rule.IN_TABLE, sheet.quantity("equipment.number", number), rule.LARGEST_NUMBER)
    due = Due.at(number, ship.length, edition)
    check_anchors(rule.BOW, "bow_anchors", fitted, due, sheet)
    check_stern(fitted, due, sheet)
    _check_mooring(fitted, due, sheet)


def _number(ship: Ship, fitted: Equipment, condition: Condition, afloat: Afloat, sheet: Sheet) -> Value:
    draught, length, freeboard = map(excused, (afloat.draught, afloat.waterline_length, afloat.freeboard_amidships))
    erections = list(_erections(ship, fitted, condition))
    area = sheet.quantity("equipment.side_area", rule.side_area(freeboard, length, [each.area for each in erections]))
    top = largest([ship.depth, *(each.top for each in erections)])
    height = sheet.quantity("equipment.height", rule.height(top, draught))
    widest = largest([NOTHING_ABOVE_DECK, *(each.breadth for each in erections)])
    breadth = sheet.quantity("equipment.breadth", widest.named("b", NOTHING_ABOVE_DECK.title))
    current = rule.current_coefficient(Choice(fitted.waters, WATERS[fitted.waters]), ship.zone, ship.length)
    wind = rule.wind_coefficient(ship.zone, ship.length)
    number = rule.number(current, draught, ship.breadth, length, wind, breadth, height, area)
    return sheet.quantity("equipment.condition_number", number)


def _erections(ship: Ship, fitted: Equipment, condition: Condition) -> Iterator[Erection]:
    vessel, depth = ship.vessel, ship.vessel.depth_m or 0
    if "windage" not in vessel.model_fields_set:
        unstated = Unknown((vessel.path("windage"),))
        yield Erection(unstated, unstated, unstated)
    for tier in vessel.windage:
        yield Erection(_box_area(tier), tier.value("z_m", "z_t", 1), fitted.value("superstructure_breadth_m", "b"))
    for hold in vessel.hull.holds if vessel.hull else []:
        if hold.coaming_top_z_m > depth:
            top = hold.value("coaming_top_z_m", "z_t")
            area = rectangle(hold.value("x_m", "x_1", 0), hold.value("x_m", "x_2", 1), ship.depth, top)
            yield Erection(area, top, distance(hold.value("y_m", "y_1", 0), hold.value("y_m", "y_2", 1)))
    cargo, units = ship.plan.aboard(condition), ship.plan.units_aboard(condition)
    seen = {item.name for item in (*cargo, *silhouette(units))}
    if exposed := [item for item in (*cargo, *map(outline, units)) if not item.z_m or item.z_m[1] > depth]:
        starboard = smallest(item.value("y_m", "y_1", 0) for item in exposed)
        across_all = distance(starboard, largest(item.value("y_m", "y_2", 1) for item in exposed))
        exposed = [item for item in exposed if item.name in seen]
        yield from (Erection(_cargo_area(item, ship), item.value("z_m", "z_t", 1), across_all) for item in exposed)


def _box_area(part: Windage | Cargo) -> Value:
    corners = [part.value(f"{axis}_m", f"{axis}_{end + 1}", end) for axis in "xz" for end in (0, 1)]
    return rectangle(*corners).named("A", _("{name}: {title}").format(name=part.name, title=_("Side windage area")))


def _cargo_area(item: Cargo, ship: Ship) -> Value:
    area = item.value("side_area_m2", "A") if item.side_area_m2 else _box_area(item)
    if item.z_m and item.z_m[0] >= (ship.vessel.depth_m or 0):
        return area
    ends = item.value("x_m", "x_1", 0), item.value("x_m", "x_2", 1)
    return rule.exposed_area(area, *ends, item.value("z_m", "z_2", 1), ship.depth)


def _check_mooring(fitted: Equipment, due: Due | Unknown, sheet: Sheet) -> None:
    groups = fitted.mooring_lines or []
    gaps = [fitted.lacks("mooring_lines"), *(group.lacks("count", "breaking_load_kn") for group in groups)]
    if isinstance(due, Due):
        for index, (count, load) in enumerate(due.row.mooring, start=1):
            sheet.at(subject=str(index)).quantity(
                "equipment.lines_due", due.cell(count, "n", "-", _("Number of lines"))
            )
            sheet.at(subject=str(index)).quantity("equipment.line_load_due", _line_load(due, load))
    if unknown := unknown_among(due, *gaps):
        sheet.not_made(rule.MOORING_COUNT, unknown)
        return sheet.not_made(rule.MOORING_STRENGTH, unknown)
    assert isinstance(due, Due)
    lines = [
        group
        for group in sorted(groups, key=lambda group: -(group.breaking_load_kn or 0))
        for _line in range(group.count or 0)
    ]
    loads = [load for count, load in due.row.mooring for _line in range(count)]
    counted = Known(len(lines), "n", "-", _("Number of lines"), field=fitted.path("mooring_lines"))
    sheet.at_least(rule.MOORING_COUNT, counted, due.cell(len(loads), "n_min", "-", _("Number of lines")))
    if not lines:
        return sheet.holds(rule.MOORING_STRENGTH, False)
    # A group meets its heaviest duty first, and the reversal lets that one stand.
    matched = reversed(list(zip(lines, loads, strict=False)))
    pairs = {group.name: (group.value("breaking_load_kn", "P"), _line_load(due, load)) for group, load in matched}
    return sheet.each(rule.MOORING_STRENGTH, ">=", pairs)


def _line_load(due: Due, load: int) -> Known:
    return due.cell(load, "P_min", "kN", _("Least breaking load"))
