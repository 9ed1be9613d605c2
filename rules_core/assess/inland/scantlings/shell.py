"""The calculated thicknesses of bottom, side and deck, on which 1.2.2.1 bases those of other plating."""

import numpy as np

from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import CROSSWISE, LENGTHWISE, Hull
from rules_core.assess.inland.scantlings.tally import measured
from rules_core.plan.structure_members import Field
from rules_core.plan.structure_pieces import SAME_PLACE_M, common, holds
from rules_core.rules.inland_hull.scantlings import ends, general, plating
from rules_core.rules.inland_hull.scope import MIDSHIP_REGION
from rules_core.text import _
from rules_core.working.values import Choice, Known, Unknown, Value, largest

TRANSITIONS = (0.1, 0.3), (0.7, 0.9)  # In shares of the length (1.1.2.8).


def panel(field: Field) -> Known:
    return measured(min(field.breadth, field.length), "s", "m", _("Spacing of the stiffeners"))


def framing(field: Field) -> Choice:
    return LENGTHWISE if field.breadth < field.length - SAME_PLACE_M else CROSSWISE


def bottom_thickness(bay: Bay, field: Field) -> Value:
    amidships = midship_bottom(bay, field)
    return amidships if bay.has_hold else _tapered(bay, amidships)


def midship_bottom(bay: Bay, field: Field) -> Value:
    """What a panel like this one would need amidships."""
    hull = bay.hull
    size = hull.zone, framing(field), hull.L, panel(field)
    due = [plating.under_water(panel(field), hull.d, hull.r)]
    if hull.is_deck_ship:
        due += [] if hull.is_2012 else [plating.bottom(*size)]
        return largest([plating.deck_ship_shell(*size), *due])
    if bay.is_beyond:
        return largest([plating.bottom(*size), *due])
    return largest([plating.large_hatch_shell(*size), *due])


def side_thickness(bay: Bay, field: Field) -> Value:
    hull = bay.hull
    size, under_water = (
        (hull.zone, framing(field), hull.L, panel(field)),
        plating.under_water(panel(field), hull.d, hull.r),
    )
    if hull.is_deck_ship:
        return _tapered(bay, largest([plating.deck_ship_shell(*size), under_water]))
    return (
        ends.side(largest([plating.bottom(*size), under_water])) if bay.is_beyond else plating.large_hatch_shell(*size)
    )


def deck_thickness(bay: Bay, field: Field) -> Value:
    hull = bay.hull
    if hull.layout.length < general.LONG_SHIP:
        return plating.short_deck(hull.zone, hull.L)
    amidships = plating.deck(hull.zone, framing(field), hull.L)
    return ends.deck(amidships) if bay.is_at_end else amidships


def is_amidships(bay: Bay) -> bool:
    aft, fore = (share * bay.hull.layout.length for share in MIDSHIP_REGION)
    return bool(common(bay.x, (aft, fore)))


def is_flat(hull: Hull) -> bool:
    """Whether her bottom lies on the base over half her breadth or more, so that she needs no thicker keel."""
    shape = hull.ship.hull
    if isinstance(shape, Unknown):
        return False
    _x, y, z = shape.mesh.vertices.T
    return bool(np.abs(y[z < z.min() + SAME_PLACE_M]).max() >= hull.layout.half_breadth / 2)


def _tapered(bay: Bay, amidships: Value) -> Value:
    length = bay.hull.layout.length
    is_between = any(all(holds((a * length, b * length), x) for x in bay.x) for a, b in TRANSITIONS)
    return plating.in_transition(amidships) if is_between else amidships
