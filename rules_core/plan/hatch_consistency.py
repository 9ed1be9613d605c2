"""Faults where the hatches, the holds and the sections describe different ships."""

from collections.abc import Iterator

from rules_core.plan.faults import Fault, fault
from rules_core.plan.girder import Girder, Hatch, Section
from rules_core.plan.hull import Hold
from rules_core.plan.vessel import Vessel
from rules_core.text import _

SAME_PLACE_M = 0.02


def hatch_inconsistencies(girder: Girder, vessel: Vessel) -> Iterator[Fault]:
    for section in girder.sections:
        for hatch in girder.hatches:
            if section.x_m and hatch.x_m and _overlap(section.x_m, hatch.x_m) > SAME_PLACE_M:
                yield from _section_at(hatch, section, girder)
    for hold in vessel.hull.holds if vessel.hull and girder.hatches else []:
        if not any(_may_cover(hatch, hold) for hatch in girder.hatches):
            message = _("No hatch of the hull girder is as long and as wide as this open hold. Correct one of them.")
            yield fault(hold.path("x_m"), hold.x_m, message)


def _overlap(one: tuple[float, float], other: tuple[float, float]) -> float:
    return min(one[1], other[1]) - max(one[0], other[0])


def _may_cover(hatch: Hatch, hold: Hold) -> bool:
    is_long = not hatch.x_m or _overlap(hatch.x_m, hold.x_m) >= hold.x_m[1] - hold.x_m[0] - 2 * SAME_PLACE_M
    return is_long and (not hatch.breadth_m or hatch.breadth_m >= hold.y_m[1] - hold.y_m[0] - SAME_PLACE_M)


def _section_at(hatch: Hatch, section: Section, girder: Girder) -> Iterator[Fault]:
    for plate in section.plates:
        for field in ("from_m", "to_m") if plate.role == "deck" and hatch.breadth_m else ():
            if (point := getattr(plate, field)) and 2 * point[0] < (hatch.breadth_m or 0) - 2 * SAME_PLACE_M:
                message = _('This deck lies across the hatch "{name}". End it at the hatch, or shorten the section.')
                yield fault(plate.path(field), point, message.format(name=hatch.name))
    roles = {plate.role for plate in section.plates}
    if girder.hold_structure == "double_hull" and roles and None not in roles and {"inner_bottom", "bulkhead"} - roles:
        message = _('The section "{name}" has no inner bottom, or no inner side, which is given as a bulkhead.')
        yield fault(girder.path("hold_structure"), girder.hold_structure, message.format(name=section.name))
