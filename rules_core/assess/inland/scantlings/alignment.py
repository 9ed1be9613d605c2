"""Whether the primary members lie in each other's planes. Further ones between them do no harm."""

from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import metres, widest
from rules_core.assess.inland.scantlings.sizes import cited
from rules_core.assess.inland.scantlings.spacing import widest_webs
from rules_core.assess.inland.scantlings.tally import stated
from rules_core.plan.structure_pieces import Strake, Surface, holds
from rules_core.working.values import largest

BOTTOM = Surface("bottom", True, 0.0)
INSIDE_M = 0.1  # A web is looked for this far from the edge of the plating.


def check_alignment(bay: Bay) -> None:
    _check_rings(bay)
    if bay.hull.is_deck_ship and not bay.is_beyond:
        keelsons = bay.girder_lines(BOTTOM)
        lines = [y for y in bay.girder_lines(bay.cargo_deck) if any(holds((y, y), each) for each in keelsons)]
        half = bay.hull.layout.half_breadth
        gap = metres(widest([-half, *lines, half], (0, half)), "b")
        bay.item("deck").at_most("aligned_spacing", gap, stated(2.5, "b_max", "m", "7.4.2.2"))


def _check_rings(bay: Bay) -> None:
    """A ring is a frame with a web on all the plating that needs them."""
    found = ((strake, widest_webs(bay, strake)) for strake in bay.steel.strakes)
    due = [(strake, limit) for strake, limit in found if limit]
    if not due:
        return
    rings = set.intersection(*(set(bay.web_lines(each.surface, at)) for each, _limit in due for at in _edges(each)))
    number = "7.4.2.2, 7.5.2.1" if bay.hull.is_deck_ship else "8.6.3.1, 8.8.1.1" if bay.has_hold else "2.7.1.2, 2.8.5.1"
    limit = cited(largest(limit for _strake, limit in due), number)
    bay.item("side").at_most("ring_spacing", metres(widest([*rings, *bay.compartment], bay.x), "s"), limit)


def _edges(strake: Strake) -> tuple[float, float]:
    low, high = strake.across
    inside = min(INSIDE_M, (high - low) / 2)
    return low + inside, high - inside
