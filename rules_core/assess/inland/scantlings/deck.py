"""What the rule asks of the members of the strength deck, and of a wing's platform."""

from itertools import pairwise

import numpy as np

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import BARE, LENGTHWISE, metres, mirrored
from rules_core.assess.inland.scantlings.single_side import box_member, cantilever
from rules_core.assess.inland.scantlings.tally import measured
from rules_core.plan.securing import CONTAINER_WIDTH_M, ContainerRow
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, holds
from rules_core.rules.inland_hull.scantlings import deck, ends, general
from rules_core.text import _
from rules_core.working.values import Choice, Unknown, Value, largest, unknown_among

SHORT_SHIP = 30  # Below this length, in m, a cargo deck's beams count with their true span.
UNEVEN = Unknown(reasons=(_("Not checked: the pillars are too unevenly spaced for the rule's tables."),))


def deck_member(bay: Bay, member: Member) -> sizes.Due | None:
    hull = bay.hull
    assert member.surface
    if bay.hatch_edge and not bay.is_half_hold:
        return None if hull.is_deck_ship else _beside_hatch(bay, member)
    if member.kind == "web_frame" and member.surface.role == "deck" and bay.is_half_hold and not _is_propped(bay):
        return sizes.Due(cantilever(bay, member))
    c, h = hull.deck_load(member.surface, *sizes.carried(member))
    s, span = sizes.spacing(member), sizes.span(member)
    is_lengthwise = bay.framing(member.surface.role) == LENGTHWISE
    match member.kind:
        case "longitudinal":
            due = deck.longitudinal(hull.edition, hull.L, c, s, h, span)
            return sizes.as_longitudinal(member, ends.deck_longitudinal(due, c, s, h, span) if bay.is_at_end else due)
        case "frame":
            counted = span if hull.layout.length < SHORT_SHIP and h is not BARE else deck.beam_span(span)
            return sizes.with_inertia(general.frame_inertia, deck.beam(c, s, h, counted), counted)
        case "web_frame" if is_lengthwise or hull.is_2012:
            return sizes.with_inertia(general.primary_inertia, _transverse(bay, member, c, h), span)
        case "girder" if member.across[0] in bay.rigid:
            return None  # It is a truss's chord.
        case "girder" if not is_lengthwise or (hull.is_2012 and not hull.is_deck_ship):
            return sizes.with_inertia(general.primary_inertia, _girder(bay, member, c, h), span)
    return None


def hatch_side_longitudinal(bay: Bay, member: Member) -> sizes.Due:
    return sizes.as_longitudinal(member, deck.hatch_side_longitudinal(bay.hull.c, sizes.spacing(member), bay.hull.L))


def platform_member(bay: Bay, member: Member) -> sizes.Due | None:
    assert member.surface
    if bay.is_deck(member.surface):
        return deck_member(bay, member)
    if bay.has_torsion_box:
        return box_member(bay, member)
    if bay.hull.is_deck_ship or member.kind != "longitudinal" or member.across[0] < (bay.inner_side or 1e9):
        return None
    head = metres(max(bay.hull.layout.depth - member.surface.at, 2), "h")
    above = hatch_side_longitudinal(bay, member).modulus
    return sizes.Due(deck.platform_longitudinal(sizes.spacing(member), head, sizes.span(member), above))


def under_containers(bay: Bay, member: Member) -> list[Value]:
    """What the corners of each row ask of a deck transverse. Any under the row is taken to bear them."""
    assert member.surface
    (low, high), span, found = member.across, sizes.span(member), []
    patches = bay.hull.patches_on(member.surface, *sizes.carried(member))
    rows = [patch.load for patch in patches if isinstance(patch.load, ContainerRow)]
    if unknown := unknown_among(
        *(row.lacks("y_m") or (None if row.columns else Unknown((row.path("tiers"),))) for row in rows)
    ):
        return [unknown]
    tiers = measured(sum(len(row.tiers) for row in rows), "n_t", "-", _("Number of tiers"))
    for row in rows:
        assert row.y_m
        edges = np.linspace(row.y_m[0], row.y_m[1] - CONTAINER_WIDTH_M, row.columns)
        corners = (y for y in mirrored([*edges, *edges + CONTAINER_WIDTH_M]) if holds(member.across, y))
        found += [deck.under_containers(tiers, metres(max(min(y - low, high - y), 0), "c"), span) for y in corners]
    return found


def _is_propped(bay: Bay) -> bool:
    """Whether an inner side stands under the free edge of the strength deck."""
    return any(holds((bay.hatch_edge,) * 2, field.strake.surface.at) for field in bay.fields_on("inner_side"))


def _beside_hatch(bay: Bay, member: Member) -> sizes.Due | None:
    """Beams are the size of the side's frames. A single side's transverses are cantilevers, which 2.9 covers."""
    hull = bay.hull
    assert member.surface
    if hull.cargo_head(member.surface, *sizes.carried(member)):
        return None
    if member.kind == "longitudinal":
        return hatch_side_longitudinal(bay, member)
    below = [e for e in bay.ribs if (e.kind, e.x) == (member.kind, member.x) and e.surface and e.surface.role == "side"]
    if member.kind == "frame":
        return sizes.Due(sizes.same_size(member, below, 0, "8.8.2.1"))
    if member.kind != "web_frame" or not below:
        return None
    if not bay.inner_side:
        as_web = [sizes.same_size(member, below, bay.stiffener_spacing(member.surface), "8.8.1.2")]
        return sizes.Due(largest([cantilever(bay, member), *(as_web if hull.is_2012 else [])]))
    if hull.is_2012:
        return sizes.Due(sizes.same_size(member, below, bay.stiffener_spacing(member.surface), "8.8.1.2"))
    web, item = below[-1], hull.tally.of("deck", member.kind, member.source, member.x)
    item.at_least("depth", sizes.web_depth(member), deck.hatch_side_transverse_depth(sizes.web_depth(web)))
    item.at_least("thickness", sizes.web_thickness(member), sizes.cited(sizes.web_thickness(web), "8.8.1.2"))
    item.at_least("face_area", sizes.face_area(member), sizes.cited(sizes.face_area(web), "8.8.1.2"))
    return sizes.Due(deck.transverse(hull.edition, hull.c, sizes.spacing(member), BARE, sizes.span(member)))


def _transverse(bay: Bay, member: Member, c: Value, h: Value) -> Value:
    hull, s, span = bay.hull, sizes.spacing(member), sizes.span(member)
    plain = deck.transverse(hull.edition, c, s, h, span)
    count = _pillars(member.across, mirrored(each.foot[1] for each in hull.pillars if each.foot[0] == member.x[0]))
    length = metres(bay.compartment[1] - bay.compartment[0], "L_1")
    if count == 0 or (hull.is_2012 and h is not BARE):
        return plain
    if count is None:
        return UNEVEN
    if hull.is_2012:
        return deck.transverse_on_pillars_2012(_counted(count), s, hull.d_0, span, length)
    shape = deck.load_ratio(h, hull.d_0), deck.grillage_ratio(length, span)
    return deck.on_pillars(deck.transverse_pillar_factor(_column(count), *shape), plain)


def _girder(bay: Bay, member: Member, c: Value, h: Value) -> Value:
    hull, b, span = bay.hull, sizes.spacing(member), sizes.span(member)
    plain = deck.girder(hull.edition, hull.L, c, b, h, span)
    if bay.is_peak:
        return plain
    count = _pillars(bay.compartment, [each.foot[0] for each in hull.pillars if holds(member.across, each.foot[1])])
    breadth = metres(bay.hold_breadth, "B_1")
    if count == 0 or (hull.is_2012 and h is not BARE):
        return plain
    if count is None:
        return UNEVEN
    if hull.is_2012:
        return deck.girder_on_pillars_2012(_counted(count), hull.L, b, hull.d_0, span, breadth)
    shape = deck.load_ratio(h, hull.d_0), deck.grillage_ratio(breadth, span)
    return deck.on_pillars(deck.girder_pillar_factor(_column(count), *shape), plain)


def _pillars(span: Interval, places: list[float]) -> int | None:
    """How many stand in a span. None if they are too uneven."""
    inside = sorted(at for at in places if span[0] + SAME_PLACE_M < at < span[1] - SAME_PLACE_M)
    even = (span[1] - span[0]) / (len(inside) + 1)
    gaps = (b - a for a, b in pairwise([span[0], *inside, span[1]]))
    return len(inside) if all(abs(gap - even) <= deck.UNEVEN * even + 1e-9 for gap in gaps) else None


def _counted(count: int) -> Value:
    return measured(count, "n", "-", _("Pillars in the span"))


def _column(count: int) -> Choice:
    return Choice(str(count), _("Pillars in the span: {count}").format(count=count))
