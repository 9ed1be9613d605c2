"""Faults that lie between the fields of a semi-submersible's plan."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from rules_core.plan.booklet import Columns
from rules_core.plan.consistency import ROUNDING_M, hull_faults
from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.fields import Named, Part
from rules_core.plan.hull_loading import FileSource
from rules_core.plan.semi_submersible.contradictions import cargo_contradictions, voyage_contradictions
from rules_core.plan.semi_submersible.operations import MARKER, TABLES, Loaded, Procedures
from rules_core.plan.semi_submersible.schema import SemiSubmersiblePlan
from rules_core.plan.semi_submersible.stowage import stowage_faults, wrong
from rules_core.plan.semi_submersible.vessel import SemiSubmersible
from rules_core.plan.semi_submersible.voyage import OperatorRows
from rules_core.plan.vessel import Box
from rules_core.text import Text, _


def inconsistencies(plan: SemiSubmersiblePlan, files: FileSource | None) -> Iterator[Fault]:
    vessel = plan.vessel
    yield from hull_faults(vessel.as_hull_owner(), files)
    yield from _vessel(vessel)
    yield from _tables(plan)
    volumes = [box for item in plan.cargo for box in item.buoyancy]
    for boxes in [*vessel.tanks, *vessel.compartments], [*vessel.casings, *plan.cargo], volumes:
        yield from _overlaps(boxes)
    for item in plan.cargo:
        yield from list(stowage_faults(item, vessel)) or cargo_contradictions(item, vessel)
    yield from voyage_contradictions(plan)
    yield from _references(plan)
    yield from _unused(plan)
    yield from _markers(plan.procedures)


def _vessel(vessel: SemiSubmersible) -> Iterator[Fault]:
    for field in ("design_draught_m", "over_ballast_draught_m"):
        if vessel.depth_m and (getattr(vessel, field) or 0) > vessel.depth_m:
            yield wrong(vessel, field, _("This exceeds the depth, {depth:g} m.").format(depth=vessel.depth_m))
    needs_shape = _("Submerging and flooding are calculated from shapes. Give the geometry in place of tables.")
    if vessel.hull and vessel.hull.form == "tables":
        yield wrong(vessel.hull, "form", needs_shape)
    if vessel.hull and vessel.hull.holds:
        yield wrong(vessel.hull, "holds", _("A semi-submersible has no open holds. Remove them."))
    yield from (wrong(tank, "soundings", needs_shape) for tank in vessel.tanks if tank.soundings)
    yield from _same_names(vessel.tanks, vessel.compartments)


def _same_names(first: Sequence[Named], second: Sequence[Named]) -> Iterator[Fault]:
    paths = {part.name: part.path() for part in first}
    for part in second:
        if part.name in paths:
            yield wrong(part, "name", _("{path} has this name already. Choose another.").format(path=paths[part.name]))


def _overlaps(boxes: Sequence[Box]) -> Iterator[Fault]:
    for one, other in combinations(boxes, 2):
        pairs = (one.x_m, other.x_m), (one.y_m, other.y_m), (one.z_m, other.z_m)
        if all(a and b and min(a[1], b[1]) - max(a[0], b[0]) > ROUNDING_M for a, b in pairs):
            yield wrong(other, "x_m", _('This overlaps "{name}". Correct the extents of one.').format(name=one.name))


def _tables(part: Part) -> Iterator[Fault]:
    if isinstance(part, Columns):
        faults = list(part.faults() if part.ascending else _uneven(part))
        yield from faults or (_operator_grid(part) if isinstance(part, OperatorRows) else ())
    for _field, child in part.children():
        yield from _tables(child)


def _uneven(table: Columns) -> Iterator[Fault]:
    (key, first), *others = table
    message = _("This needs one entry for each of {field}: {count} in all.").format(field=key, count=len(first))
    yield from (wrong(table, field, message) for field, column in others if len(column) != len(first))


def _operator_grid(table: OperatorRows) -> Iterator[Fault]:
    headings = [heading % 360 for heading in table.heading_deg]
    rows = set(zip(headings, table.period_s, strict=True))
    if not len(rows) == len(headings) == len(set(headings)) * len(set(table.period_s)):
        yield wrong(table, "period_s", _("Give every heading the same periods, each of them once. 360° is 0°."))


def _unknown(field: str, name: str | None, parts: Iterable[Named], message: Text) -> Iterator[Fault]:
    names = [part.name for part in parts]
    if name is not None and name not in names:
        yield fault(field, name, with_suggestion(message.format(name=name), name, names))


def _references(plan: SemiSubmersiblePlan) -> Iterator[Fault]:
    no_cargo, no_tank = _("The plan has no cargo of this name."), _('The vessel has no tank named "{name}".')
    states: list[Loaded] = [*plan.conditions, *(step for operation in plan.operations for step in operation.steps)]
    for state in states:
        for name in state.tank_fill:
            yield from _unknown(state.path(f"tank_fill.{name}"), name, plan.vessel.tanks, no_tank)
    for operation in plan.operations:
        yield from _unknown(operation.path("floating_cargo"), operation.floating_cargo, plan.cargo, no_cargo)
        for index, name in enumerate(operation.cargo or []):
            yield from _unknown(operation.path(f"cargo[{index}]"), name, plan.cargo, no_cargo)
    for leg in plan.route.legs:
        no_area = _("The route has no sea area of this name.")
        yield from _unknown(leg.path("sea_area"), leg.sea_area, plan.route.sea_areas, no_area)
    yield from _same_names(plan.conditions, plan.operations)


def _unused(plan: SemiSubmersiblePlan) -> Iterator[Fault]:
    """Figures that the chosen source would pass over in silence."""
    message = _('This is used only when the source is "{source}". Remove it, or change the source.')
    motions, weather = plan.motions, plan.weather
    given: list[tuple[Part, str, str | None, str]] = [
        (weather, field, weather.source, "given") for field in ("wave_height_m", "wind_speed_m_s")
    ]
    for direction in motions.transverse, motions.longitudinal:
        given += [(direction, field, motions.source, "given") for field, _content in direction]
    given += [(condition, "operators", motions.source, "imported") for condition in plan.conditions]
    for part, field, source, wanted in given:
        if getattr(part, field) is not None and source not in (None, wanted):
            yield wrong(part, field, message.format(source=wanted))


def _markers(procedures: Procedures) -> Iterator[Fault]:
    for field, words in procedures:
        for name in MARKER.findall(words or ""):
            if name not in TABLES:
                message = with_suggestion(_("There is no calculated table of this name."), name, TABLES)
                yield fault(procedures.path(field), f"[[{name}]]", message)
