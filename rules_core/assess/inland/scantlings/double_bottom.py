"""The double bottom's height, girders and plate floors, and the webs of a double side."""

from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.bulkheads import TANK, check_wall
from rules_core.assess.inland.scantlings.hull import around, metres
from rules_core.assess.inland.scantlings.shell import bottom_thickness, is_flat
from rules_core.assess.inland.scantlings.sizes import check_thickness, cited, material_factor
from rules_core.assess.inland.scantlings.tally import Item, measured, stated
from rules_core.plan.structure import Diaphragm, Row
from rules_core.plan.structure_members import Field
from rules_core.plan.structure_pieces import Frame, Interval, Surface, Wall, holds
from rules_core.rules.inland_hull.scantlings import bottom, ends, general, plating, side
from rules_core.text import _
from rules_core.working.values import Known, Value, derived, known, largest

BOTTOM = Surface("bottom", True, 0.0)


def hold_head(bay: Bay, surface: Surface, across: Interval) -> Value:
    """On the inner bottom: the depth of the hold, or the head of the cargo if that is more."""
    depth = measured(bay.top - surface.at, "h", "m", _("Depth of the hold"))
    return largest([depth, *filter(None, [bay.hull.cargo_head(surface, bay.x, across)])])


def girder_thickness(bay: Bay, field: Field) -> list[Value]:
    strake = field.strake
    if strake.surface.is_level or bay.hull.inner_bottom(bay.steel, strake.surface.at) is None:
        return []
    item = bay.item("double_bottom", "plating", strake.source)
    if field.breadth >= strake.across[1] - strake.across[0] - 1e-6 or not field.is_framed_lengthwise:
        _check_web_stiffeners(item, strake.source, strake.across, field.length)
    else:
        _check_web_stiffeners(item, strake.source, (0, field.breadth), field.length)
    below = thickest_bottom(bay)
    is_keel = strake.surface.at == 0 and not is_flat(bay.hull)
    own = plating.keel(below) if is_keel else below
    return [ends.machinery_double_bottom(own) if bay.has_machinery else own, floor_thickness(bay)]


def check_double_bottom(bay: Bay) -> None:
    if height := bay.hull.inner_bottom(bay.steel, 0):
        fitted = measured(1000 * height, "h", "mm", _("Height of the double bottom"))
        bay.item("double_bottom").at_least("height", fitted, _least_height(bay))
        highest = stated(bottom.HIGHEST_DOUBLE_BOTTOM, "h_max", "mm", "2.6.1.2")
        bay.item("double_bottom").at_most("greatest_height", fitted, highest)
    seen = set()
    for frame in bay.frames:
        for wall in (wall for wall in frame.walls if isinstance(wall.source, Diaphragm)):
            assert isinstance(wall.source, Diaphragm)
            aft, fore = around(bay.web_lines(BOTTOM, sum(wall.y) / 2), frame.x)
            if (key := (wall.source.path(), round(fore - aft, 6))) not in seen:
                seen.add(key)
                (_check_floor if wall.source.role == "floor" else _check_wing_web)(bay, frame, wall)


def _check_floor(bay: Bay, frame: Frame, wall: Wall) -> None:
    hull, row = bay.hull, wall.source
    item = hull.tally.of("double_bottom", "floor", row, (frame.x, frame.x))
    height = hull.inner_bottom(bay.steel, sum(wall.y) / 2)
    if height is None:
        beside = hull.inner_bottom(bay.steel, 0)
        if hull.is_deck_ship or not beside or not bay.inner_side or not holds((bay.inner_side, 1e9), wall.y[0]):
            return item.unchecked("thickness")
        item.at_least("depth", _depth(wall.z), bottom.wing_floor_depth(hull.edition, _depth((0, beside))))
    due = floor_thickness(bay)
    check_thickness(item, row, bottom.tight_floor(due) if wall.solid == 1 and bay.has_hold else due)
    spacing = row.stiffener_spacing_m or bay.hold_breadth
    is_due = _check_web_stiffeners(item, row, wall.z, spacing)
    if bay.has_machinery and height:
        item.at_most("spacing", metres(spacing, "c"), cited(metres(height, "h"), "2.14.3.3"))
        is_due = True
    if is_due and row.stiffener and row.stiffener_spacing_m:
        depth = measured(wall.uprights[0].profile.web[0] if wall.uprights else 0, "h_w", "mm", _("Depth of the web"))
        hull.tally.of("double_bottom", "stiffener", row, item.x).at_least(
            "depth", depth, bottom.web_stiffener_depth(row.value("thickness_mm", "t"))
        )
    return None


def _check_wing_web(bay: Bay, frame: Frame, wall: Wall) -> None:
    """A plate that fills the wing is a web frame of the wing's breadth. The plating at its edges is not counted."""
    hull, row, layout = bay.hull, wall.source, bay.hull.layout
    item = hull.tally.of("wing", "web_frame", row, (frame.x, frame.x))
    if hull.is_deck_ship or not (
        bay.inner_side and holds(wall.y, bay.inner_side) and holds(wall.y, layout.half_breadth)
    ):
        return item.unchecked("modulus")
    outer = Surface("side", False, layout.half_breadth)
    aft, fore = around(bay.web_lines(outer, sum(wall.z) / 2), frame.x)
    place = metres(fore - aft, "s"), hull.d, metres(layout.depth / 2, "z"), hull.r, hull.D
    breadth, thickness = _depth(wall.y), row.value("thickness_mm", "t")
    method = _("Of the plate alone, less the share that its manholes take.")
    modulus = wall.solid * wall.thickness * breadth.number**2 / 6000
    title = _("Section modulus of {profile}").format(profile=row.name)
    item.at_least("modulus", derived(modulus, "W_f", "cm3", title, method, breadth, thickness), side.wing_web(*place))
    if breadth.number > known(general.deepest_web(hull.edition, thickness, material_factor(row))).number:
        # Upright stiffeners run along this web, as the level ones of 1.2.2.5 do along a floor.
        panel = measured(1000 * (row.stiffener_spacing_m or 1e3), "h_w", "mm", _("Depth of the web"))
        widest = general.deepest_web(hull.edition, thickness, material_factor(row))
        item.at_most("web_depth", min(panel, breadth, key=lambda each: each.number), widest)
    if wall.solid == 1:
        check_wall(hull, frame, wall, TANK, "wing")
    return None


def _check_web_stiffeners(item: Item, row: Row, extent: Interval, spacing: float) -> bool:
    """Returns whether the web is so slender as to need them."""
    depth, thickness, factor = _depth(extent), row.value("thickness_mm", "t"), material_factor(row)
    if depth.number / known(thickness).number <= bottom.STOCKY * factor.number**0.5:
        return False
    item.at_most("spacing", metres(spacing, "c"), bottom.web_stiffener_spacing(depth, thickness, factor))
    return True


def floor_thickness(bay: Bay) -> Value:
    due = bottom.plate_floor(bay.framing("bottom"), _least_height(bay))
    due = largest([due, thickest_bottom(bay)]) if bay.has_hold else due
    return ends.machinery_double_bottom(due) if bay.has_machinery else due


def thickest_bottom(bay: Bay) -> Value:
    return largest(bottom_thickness(bay, field) for field in bay.fields_on("bottom"))


def _least_height(bay: Bay) -> Value:
    return bottom.double_bottom_height(metres(bay.hold_breadth, "B_1"))


def _depth(extent: Interval) -> Known:
    return measured(1000 * (extent[1] - extent[0]), "h_w", "mm", _("Depth of the web"))
