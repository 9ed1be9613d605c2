"""The holds of a large-hatch ship, as her bulkheads bound them."""

from itertools import pairwise

from rules_core.assess.inland.scantlings.hull import Hull, metres
from rules_core.assess.inland.scantlings.tally import counted, stated
from rules_core.plan.structure_pieces import common
from rules_core.rules.inland_hull import scope


def check_holds(hull: Hull) -> None:
    """A hatch's `hold_length_m` is the designer's word. These checks measure the structure."""
    if hull.is_deck_ship:
        return
    layout = hull.layout
    for aft, fore in [hatch.x_m for hatch in hull.girder.hatches if hatch.x_m] or [hull.region]:
        inside = aft + layout.spacing, fore - layout.spacing
        for hold in (each for each in pairwise(hull.bulkheads) if common(each, inside)):
            item = hull.tally.of("cross_bulkhead", "layout", None, hold)
            is_shared = bool(hull.machinery and common(hold, hull.machinery))
            ends = sum(x in layout.ends for x in hold) or int(is_shared)
            item.at_most("open_ends", counted(ends), stated(0, "n_max", "-", "8.10.1.1"))
            if not hull.is_2012 and layout.length >= scope.HOLD_LIMITED_FROM:
                item.at_most("hold_length", metres(hold[1] - hold[0]), scope.longest_hold(hull.L))
