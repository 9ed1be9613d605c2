"""The cantilevers and the torsion box of a deck that no inner side supports."""

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import BARE, metres
from rules_core.assess.inland.scantlings.tally import measured, stated
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, Surface, common, holds, united
from rules_core.rules.inland_hull.scantlings import single_side as rule
from rules_core.text import _
from rules_core.working.values import Value, largest


def cantilever(bay: Bay, member: Member) -> Value:
    """Its modulus. Its web and the web frame under it are checked on the way."""
    hull, (aft, fore), surface = bay.hull, _opening(bay), member.surface
    assert surface
    count = sum(aft + SAME_PLACE_M < x < fore - SAME_PLACE_M for x in bay.web_lines(surface, sum(member.across) / 2))
    hatches = [each for each in hull.girder.hatches if not each.x_m or common(each.x_m, bay.x)]
    has_covers = not bay.is_half_hold and (not hatches or any(each.has_covers is not False for each in hatches))
    head = hull.deck_load(surface, *sizes.carried(member))[1] if bay.is_half_hold else BARE
    load = (
        metres(hull.layout.half_breadth - bay.hatch_edge, "b_2"),
        metres(fore - aft, "l_0"),
        metres(2 * bay.hatch_edge, "b_1"),
        stated(rule.COVER_HEAD if has_covers else 0, "h_1", "m", "2.9.2.2").named("h_1", _("Head of the hatch covers")),
        measured(count, "n", "-", _("Number of cantilevers")),
    )
    item = hull.tally.of("deck", member.kind, member.source, member.x)
    item.at_least("web_area", sizes.web_area(member), rule.cantilever_web(head, *load))
    due = rule.cantilever(head, sizes.spacing(member), *load)
    webs = _webs_under(bay, member)
    if not webs:
        item.unchecked("modulus")
    elif has_covers or bay.is_half_hold:
        _check_support(bay, member, max(webs, key=lambda each: each.across[1]))
    if bay.is_half_hold or not webs:
        return due
    return largest([due, rule.beside_web(sizes.same_size(member, webs, bay.stiffener_spacing(surface), "8.8.1.2"))])


def check_torsion_box(bay: Bay) -> None:
    layout, item = bay.hull.layout, bay.item("platform")
    floor = max((field.strake for field in bay.fields_on("platform")), key=lambda strake: strake.surface.at)
    height = measured(1000 * (layout.depth - floor.surface.at), "h", "mm", _("Height of the torsion box"))
    breadth = measured(1000 * (layout.half_breadth - bay.hatch_edge), "b", "mm", _("Breadth of the torsion box"))
    item.at_least("height", height, rule.box_height(bay.hull.D))
    item.at_least("breadth", breadth, rule.box_breadth(bay.hull.B))


def box_member(bay: Bay, member: Member) -> sizes.Due:
    """On the box's floor. It follows the like member of the deck above."""
    above = [each for each in (*bay.runners, *bay.ribs) if each.kind == member.kind and each.surface == bay.cargo_deck]
    return sizes.Due(rule.box_member(sizes.same_size(member, above, 0, "8.9.2.4")))


def _opening(bay: Bay) -> Interval:
    deck = Surface("deck", True, bay.hull.layout.depth)
    undecked = united(each.x for each in bay.hull.layout.stretches if not each.strakes_at(deck, 0))
    return next(run for run in undecked if holds(run, sum(bay.x) / 2))


def _webs_under(bay: Bay, member: Member) -> list[Member]:
    here = (each for each in bay.ribs if (each.kind, each.x) == (member.kind, member.x))
    return [each for each in here if each.surface and each.surface.role == "side"]


def _check_support(bay: Bay, member: Member, web: Member) -> None:
    assert member.surface and web.surface
    fitted = sizes.properties(member, bay.stiffener_spacing(member.surface))[0]
    due = rule.supporting_web(fitted, metres(member.profile.web[0] / 1000, "G"), sizes.span(web))
    item = bay.hull.tally.of("side", web.kind, web.source, web.x)
    sizes.check_member(bay.hull, item, web, sizes.Due(due), bay.stiffener_spacing(web.surface))
