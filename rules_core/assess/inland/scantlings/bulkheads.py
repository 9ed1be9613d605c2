"""Plane bulkheads, across the ship and along her."""

from rules_core.assess.inland.direct.fitted import Fitted
from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import Hull, around, metres, mirrored, widest
from rules_core.assess.inland.scantlings.shell import bottom_thickness, panel
from rules_core.assess.inland.scantlings.tally import Item, counted, measured, stated
from rules_core.plan.structure import Bulkhead
from rules_core.plan.structure_members import Field, Member, upright_members
from rules_core.plan.structure_pieces import Frame, Interval, Surface, Wall, common, holds
from rules_core.rules.inland_hull import pillars
from rules_core.rules.inland_hull.scantlings import ends, side, trusses
from rules_core.text import _
from rules_core.working.values import Choice, Value, largest

TANK, DRY = Choice("tank", _("Deep-tank bulkhead")), Choice("dry", _("Dry bulkhead"))
COLLISION, PILLAR = Choice("collision", _("Collision bulkhead")), Choice("pillar", _("Pillar"))
STERN, STEM = Choice("stern", _("Stern transom")), Choice("bow", _("Bow transom"))
BOW = 0.85  # Forward of this share of the length, a bulkhead is taken for the collision bulkhead.


def lengthwise_kind(bay: Bay, surface: Surface) -> Choice:
    is_stated = any(each.source.tank_sides for each in bay.steel.strakes if each.surface == surface)
    return TANK if is_stated or _meets_tank(bay.hull, bay.x, _near(bay.hull, surface.at)) else DRY


def _meets_tank(hull: Hull, x: Interval, y: Interval) -> bool:
    """Whether one of the vessel's tanks reaches into an area, on either side. It overrules a `tank_sides` of 0."""
    boxes = ((tank.x_m, tank.y_m) for tank in hull.ship.vessel.tanks if tank.x_m and tank.y_m)
    return any(common(along, x) and (common(across, y) or common(across, (-y[1], -y[0]))) for along, across in boxes)


def _near(hull: Hull, at: float) -> Interval:
    return at - hull.layout.spacing, at + hull.layout.spacing


def lengthwise_head(bay: Bay, surface: Surface, z: float) -> Value:
    top = max(each.across[1] for each in bay.steel.strakes if each.surface == surface)
    return side.bulkhead_head(lengthwise_kind(bay, surface), metres(top, "z_t"), metres(z, "z"))


def lengthwise_plating(bay: Bay, field: Field) -> list[Value]:
    surface = field.strake.surface
    if surface.is_level:
        return []

    def due(each: Field) -> Value:
        head = lengthwise_head(bay, surface, each.strake.across[0])
        return side.bulkhead_plating(lengthwise_kind(bay, surface), panel(each), head)

    lowest = min((each for each in bay.fields if each.strake.surface == surface), key=lambda each: each.strake.across)
    return [due(field), side.bulkhead_top(bay.hull.edition, due(lowest))]


def lengthwise_member(bay: Bay, member: Member) -> Value | None:
    """The modulus of a stiffener or a vertical web."""
    assert member.surface
    if member.surface.is_level:
        return None
    kind, head = lengthwise_kind(bay, member.surface), lengthwise_head(bay, member.surface, sum(member.heights) / 2)
    load = sizes.spacing(member), head, sizes.span(member)
    match member.kind:
        case "longitudinal":
            return side.level_stiffener(*load)
        case "web_frame":
            return side.vertical_web(kind, *load)
        case "frame":
            return side.with_stringers(stringers(bay, member), side.upright_stiffener(kind, *load))
    return None


def stringers(bay: Bay, member: Member) -> Value:
    girders = (each for each in bay.steel.runners if each.is_primary and each.surface == member.surface)
    count = sum(member.across[0] < each.at < member.across[1] for each in girders)
    return measured(count, "n", "-", _("Number of stringers"))


def check_bulkheads(hull: Hull, bays: list[Bay]) -> None:
    """A bulkhead at an end of the hull is her transom, which is framed as a deep tank's (2.13.6)."""
    layout = hull.layout
    holds_extent = hull.compartment(hull.reach[0] + 0.1)[0], hull.compartment(hull.reach[1] - 0.1)[1]
    for frame in layout.frames:
        end = next((end for end, x in zip((STERN, STEM), layout.ends, strict=True) if holds((x, x), frame.x)), None)
        for wall in frame.walls:
            if not isinstance(wall.source, Bulkhead):
                continue
            is_hold = not hull.is_deck_ship and holds(holds_extent, frame.x)  # 8.10.1 takes a hold for a tank.
            is_tank = end or is_hold or wall.source.tank_sides or _meets_tank(hull, _near(hull, frame.x), wall.y)
            kind = TANK if is_tank else COLLISION if frame.x >= BOW * layout.length else DRY
            check_wall(hull, frame, wall, kind, "cross_bulkhead")
            _check_alignment(hull, frame, wall)
            if end:
                bay = bays[0 if end is STERN else -1]
                bottom = largest(bottom_thickness(bay, field) for field in bay.fields_on("bottom"))
                item = hull.tally.of("cross_bulkhead", "plating", wall.source, (frame.x, frame.x))
                sizes.check_thickness(item, wall.source, ends.transom(end, bottom))


def check_wall(hull: Hull, frame: Frame, wall: Wall, kind: Choice, part: str) -> None:
    def item(of: str) -> Item:
        return hull.tally.of(part, of, wall.source, (frame.x, frame.x))

    top = metres(max(each.z[1] for each in frame.walls if holds(each.y, sum(wall.y) / 2)), "z_t")
    walls = [y for stretch in hull.layout.stretches_at(frame.x) for y in hull.walls(stretch)]
    lines = mirrored([*(each.y for each in wall.uprights), *walls, *(y for y in wall.y if y)])
    spacing = measured(widest(lines, wall.y), "s", "m", _("Spacing of the stiffeners"))
    head = side.bulkhead_head(kind, top, metres(wall.z[0], "z"))
    foot = side.bulkhead_plating(kind, spacing, side.bulkhead_head(kind, top, metres(0, "z")))
    due = largest([side.bulkhead_plating(kind, spacing, head), side.bulkhead_top(hull.edition, foot)])
    sizes.check_thickness(item("plating"), wall.source, due)
    item("plating").at_most("spacing", spacing, stated(side.STIFFENER_SPACINGS[kind.key], "s_max", "m", "2.12.3.2"))
    members = list(upright_members(hull.layout, frame, wall))
    for member in {(each.kind, each.spacing, each.span): each for each in members}.values():
        # The longest span is taken to start at the foot, where the head is greatest.
        head = side.bulkhead_head(kind, top, metres(wall.z[0] + member.span / 2, "z"))
        formula = side.vertical_web if member.kind == "vertical_web" else side.upright_stiffener
        modulus = formula(kind, sizes.spacing(member), head, sizes.span(member))
        sizes.check_member(hull, item(member.kind), member, sizes.Due(modulus), spacing.number)
        if member.kind == "vertical_web":
            sizes.check_web_area(hull, item(member.kind), member, modulus, sizes.span(member))
    girders = _girders(hull, frame, ("deck", hull.layout.deck_at(frame.x, 0).role))
    for member in members:
        if any(holds(member.across, y) for y in girders):
            _check_as_pillar(hull, item(member.kind), member, around(mirrored([*girders, *walls]), member.across[0]))


def _check_as_pillar(hull: Hull, item: Item, member: Member, across: tuple[float, float]) -> None:
    """2.12.3.4: what stands under a deck girder carries it."""
    (x, _x), (y, _y) = member.x, member.across
    along = around([*hull.bulkheads, *(each.foot[0] for each in hull.pillars if holds((y, y), each.foot[1]))], x)
    along = hull.decked(along, y)
    c, h = hull.deck_load(hull.layout.deck_at(x, y), along, across)
    area = metres(along[1] - along[0], "a"), metres(across[1] - across[0], "b")
    breadth = min(getattr(member.source, "stiffener_spacing_m", None) or 0.5, member.spacing)
    section = Fitted.of(member.profile, breadth / 2 if hull.is_2012 else breadth, member.plating)
    fitted = measured(1e4 * section.area, "a", "cm2", _("Area of the section"))
    radius = measured(100 * section.radius, "r", "cm", _("Least radius of gyration"))
    length = pillars.effective_length(PILLAR, sizes.span(member))
    if hull.is_2012:
        return item.at_least("area", fitted, trusses.web_area_2012(h, hull.d_0, *area, length, radius))
    stress = pillars.allowable_compression(length, radius, sizes.material_factor(member.source))
    load = trusses.pillar_load(hull.edition, c, *area, h, hull.d_0)
    return item.at_most("load", load, pillars.allowable_load(fitted, stress))


def _check_alignment(hull: Hull, frame: Frame, wall: Wall) -> None:
    """2.12.4.1: a vertical web stands in the plane of each keelson and deck girder."""
    webs = [each.y for each in wall.uprights if each.is_primary]
    due = [
        y for y in _girders(hull, frame, ("deck", "bottom", hull.layout.deck_at(frame.x, 0).role)) if holds(wall.y, y)
    ]
    lacking = sum(not any(holds((y, y), web) for web in webs) for y in due)
    hull.tally.of("cross_bulkhead", "vertical_web", wall.source, (frame.x, frame.x)).at_most(
        "unaligned", counted(lacking), stated(0, "n_max", "-", "2.12.4.1")
    )


def _girders(hull: Hull, frame: Frame, roles: tuple[str, ...]) -> list[float]:
    runners = (runner for stretch in hull.layout.stretches_at(frame.x) for runner in stretch.runners)
    return sorted({each.at for each in runners if each.is_primary and each.surface.role in roles})
