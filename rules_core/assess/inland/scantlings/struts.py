"""Pillars, and the diagonals and chords of trusses."""

from dataclasses import replace

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import Hull, around, metres, mirrored
from rules_core.assess.inland.scantlings.tally import measured
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import Interval, Rib, Runner, Strut, common, holds
from rules_core.rules.inland_hull import pillars
from rules_core.rules.inland_hull.scantlings import trusses
from rules_core.text import _
from rules_core.working.values import Choice, Known, Value, largest

KINDS = {
    "pillar": Choice("pillar", _("Pillar")),
    "crossed": Choice("crossed", _("Crossed diagonals")),
    "single": Choice("single", _("Single diagonals")),
}
ALONG, ACROSS = Choice("along", _("Lengthwise truss")), Choice("across", _("Cross truss"))


def check_struts(hull: Hull) -> None:
    loads: dict[tuple[float, float], Value] = {}
    for strut in hull.layout.struts:
        (aft, fore), ends = sorted((strut.foot[0], strut.head[0])), {strut.foot[:2], strut.head[:2]}
        for end in ends - loads.keys():
            loads[end] = _load(hull, *end)
        load, is_pillar = largest(loads[end] for end in sorted(ends)), strut.kind == "pillar"
        item = hull.tally.of("truss", "pillar" if is_pillar else "diagonal", strut.source, (aft, fore))
        length = _height(hull, *strut.foot) if is_pillar else metres(strut.length)
        item.at_most("load", load if is_pillar else trusses.diagonal_load(load), _allowable(strut, length))
        if not is_pillar:
            item.at_most(
                "upright_spacing", metres(_run(strut), "s"), trusses.upright_spacing(_height(hull, *strut.foot))
            )


def chord_modulus(bay: Bay, member: Member) -> tuple[Value, Value] | None:
    """The modulus of a girder or a transverse web as the chord of a truss, and its span as one."""
    hull, surface = bay.hull, member.surface
    assert surface
    if not (surface.role == "bottom" or bay.is_deck(surface)) or not (diagonals := _diagonals(bay, member)):
        return None
    (x, across), is_along = sizes.carried(member), member.kind == "girder"
    if is_along:
        lines = (each.foot[1] for each in hull.diagonals if common(_along(each), bay.x))
        across = around([*bay.walls, *mirrored(lines)], member.across[0])
    breadth = metres(across[1] - across[0] if is_along else member.spacing, "b")
    longest = max(diagonals, key=_run)
    s, head = metres(_run(longest), "s"), hull.deck_load(bay.cargo_deck, x, across)[1]
    factor = trusses.chord_factor(
        ALONG if is_along else ACROSS, hull.L, trusses.bay_ratio(s, _height(hull, *longest.foot))
    )
    if surface.role != "bottom":
        modulus = trusses.top_chord(factor, breadth, head, trusses.top_ratio(head, hull.d_0), s)
    else:
        modulus = trusses.bottom_chord(factor, breadth, hull.d_0, trusses.bottom_ratio(head, hull.d_0), s)
    return modulus, metres(max(s.number, 1.5))


def check_chords(bay: Bay) -> None:
    """2.11.5.11: a truss's two chords are about equally stiff."""
    members = [each for each in (*bay.runners, *bay.ribs) if each.kind in ("girder", "web_frame") and each.surface]
    on = {(each.surface.role, each.kind, each.x, each.across): each for each in members if each.surface}
    for (role, kind, x, across), top in on.items():
        if (
            role == bay.cargo_deck.role
            and (low := on.get(("bottom", kind, x, across)))
            and (found := _diagonals(bay, top))
        ):
            upper, lower = (_inertia(bay, each, max(map(_run, found))) for each in (top, low))
            item = bay.hull.tally.of(role, top.kind, top.source, top.x)
            item.at_least("softest_chord", upper, trusses.softest_top_chord(bay.hull.edition, lower))
            item.at_most("stiffest_chord", upper, trusses.stiffest_top_chord(bay.hull.edition, lower))


def chord_span(bay: Bay, member: Member) -> float | None:
    return max(map(_run, _diagonals(bay, member)), default=None)


def _inertia(bay: Bay, member: Member, span: float) -> Known:
    assert member.surface
    return sizes.properties(replace(member, span=span), bay.stiffener_spacing(member.surface))[1]


def _diagonals(bay: Bay, member: Member) -> list[Strut]:
    """Those that lie in a primary member's plane."""
    found = bay.hull.diagonals
    if member.kind == "girder":
        return [each for each in found if holds(member.across, each.foot[1]) and common(_along(each), member.x)]
    if member.kind != "web_frame":
        return []
    here = (each for each in found if each.foot[0] == each.head[0] == member.x[0])
    return [each for each in here if holds(member.across, (each.foot[1] + each.head[1]) / 2)]


def _load(hull: Hull, x: float, y: float) -> Value:
    frames = (frame for frame in hull.layout.frames if frame.walls)
    deck = hull.layout.deck_at(x, y)
    walled = [f.x for f in frames if any(holds(w.y, y) and holds(w.z, deck.at) for w in f.walls)]
    along = around([*hull.layout.ends, *walled, *(each.foot[0] for each in hull.pillars if each.foot[1] == y)], x)
    along = hull.decked(along, y)
    beside = mirrored(each.foot[1] for each in hull.pillars if each.foot[0] == x)
    sides = set.intersection(*(set(hull.walls(stretch)) for stretch in hull.layout.stretches_at(x)))
    across = around([*sides, *(beside or mirrored(each.foot[1] for each in hull.pillars))], y)
    c, h = hull.deck_load(deck, along, across)
    area = metres(along[1] - along[0], "a"), metres(across[1] - across[0], "b")
    return trusses.pillar_load(hull.edition, c, *area, h, hull.d_0)


def _allowable(strut: Strut, length: Value) -> Value:
    section = str(strut.source.section)
    area = measured(strut.bar.area, "a", "cm2", _("Area of {profile}").format(profile=section))
    radius = measured(strut.bar.radius, "r", "cm", _("Least radius of gyration"))
    effective = pillars.effective_length(KINDS[strut.kind], length)
    return pillars.allowable_load(
        area, pillars.allowable_compression(effective, radius, sizes.material_factor(strut.source))
    )


def _height(hull: Hull, x: float, y: float, z: float) -> Known:
    """Between the shallowest primary members at a pillar's head and at its foot."""
    layout, deck = hull.layout, hull.layout.deck_at(x, y)
    clear = deck.at - z
    runners = [each for stretch in layout.stretches_at(x) for each in stretch.runners if holds((y, y), each.at)]
    ribs = [each for each in layout.frame_on(x).ribs if holds(each.across, y)]
    members: list[Runner | Rib] = [*runners, *ribs]
    for role in (deck.role,) if z else (deck.role, "bottom"):
        profiles = [e.profile for e in members if e.is_primary and e.surface.role == role]
        clear -= min((each.web[0] + each.flange[1] for each in profiles), default=0) / 1000
    return measured(max(clear, 0.1), "H", "m", _("Clear height"))


def _along(strut: Strut) -> Interval:
    return min(strut.foot[0], strut.head[0]), max(strut.foot[0], strut.head[0])


def _run(strut: Strut) -> float:
    return abs(strut.head[0] - strut.foot[0]) + abs(strut.head[1] - strut.foot[1])
