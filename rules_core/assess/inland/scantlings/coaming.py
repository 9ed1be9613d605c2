"""The lengthwise coamings of a large hatch: 8.8.5."""

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import metres, widest
from rules_core.assess.inland.scantlings.tally import Item, measured, stated
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import Strake
from rules_core.rules.inland_hull.scantlings import plating
from rules_core.text import _
from rules_core.working.values import Known, Unknown

NO_COAMING = Unknown(reasons=(_("Not checked: the structure has a hatch, but no coaming beside it."),))


def check_coaming(bay: Bay) -> None:
    upright, top, item = _strakes(bay, level=False), _strakes(bay, level=True), bay.item("coaming")
    if not upright:
        return item.at_most("height", NO_COAMING, NO_COAMING)
    depth, surface = bay.hull.layout.depth, upright[0].surface
    item.at_most("height", metres(bay.top - depth, "h"), stated(1.5, "h_max", "m", "8.8.5.1"))
    item.at_least("face_area", _area(top, 0), plating.coaming_top_area(_area(upright, depth)))
    for strake in top:
        thickness, factor = strake.source.value("thickness_mm", "t"), sizes.material_factor(strake.source)
        item.at_most("face_breadth", _breadth(top), plating.widest_coaming_top(bay.hull.edition, thickness, factor))
    stiffeners = [each.at for each in bay.steel.runners if each.surface == surface]
    gap = widest([depth, bay.top, *stiffeners], (depth, bay.top))
    item.at_most("spacing", metres(gap, "s"), stated(0.5, "s_max", "m", "8.8.5.4"))
    if bay.hull.is_2012:
        highest = max([depth, *(at for at in stiffeners if at < bay.top)])
        thickness = max(upright, key=lambda each: each.across[1]).source.value("thickness_mm", "t")
        item.at_most("spacing", metres(bay.top - highest, "s"), plating.top_stiffener_2012(thickness))
    girders = [each.at for each in bay.steel.runners if each.surface == surface and each.is_primary]
    item.at_most("unsupported", metres(0 if girders else bay.top - depth, "h"), stated(1, "h_max", "m", "8.8.5.4"))
    stays = [*bay.web_lines(surface, (depth + bay.top) / 2), *bay.compartment]
    return item.at_most("web_spacing", metres(widest(stays, bay.x), "s"), stated(2.5, "s_max", "m", "8.8.5.4, 8.6.3.1"))


def check_stay(bay: Bay, item: Item, member: Member) -> None:
    upright, top = _strakes(bay, level=False), _strakes(bay, level=True)
    if not upright:
        return item.unchecked("depth")
    if bay.hull.is_2012:
        area = measured(member.profile.area / 100, "a", "cm2", _("Area of the section"))
        return item.at_least("area", area, plating.stay_area_2012(_area(upright, bay.hull.layout.depth)))
    thickest = max(upright, key=lambda each: each.thickness).source.value("thickness_mm", "t_c")
    face = measured(member.profile.flange[1], "t_f", "mm", _("Thickness of the face plate"))
    item.at_least("face_thickness", face, sizes.cited(sizes.web_thickness(member), "8.8.5.4"))
    item.at_least("depth", sizes.web_depth(member), plating.stay_depth(_breadth(top)))
    return item.at_least("thickness", sizes.web_thickness(member), plating.stay_thickness(thickest))


def _strakes(bay: Bay, *, level: bool) -> list[Strake]:
    return [field.strake for field in bay.fields_on("coaming") if field.strake.surface.is_level == level]


def _area(strakes: list[Strake], above: float) -> Known:
    area = sum(10 * each.thickness * max(each.across[1] - max(each.across[0], above), 0) for each in strakes)
    return measured(area, "a", "cm2", _("Area of the section"))


def _breadth(top: list[Strake]) -> Known:
    breadth = sum(1000 * (each.across[1] - each.across[0]) for each in top)
    return measured(breadth, "b_f", "mm", _("Breadth of the face plate"))
