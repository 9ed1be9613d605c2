"""What a cross-section offers against bending and shear, from its members or from given properties."""

from dataclasses import dataclass

from rules_core.assess.inland.girder.members import Member, members_of
from rules_core.plan.girder import Properties, Section
from rules_core.plan.vessel import Vessel
from rules_core.rules.inland_hull import clause, minimums, readings, stresses
from rules_core.structure.section import figure_of
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, total
from rules_core.working.values import Choice, Known, Unknown, Value, derived, known

CM2 = 10_000  # In a square metre.
MILD_STEEL = 235
SIDE_ROLES = ("side", "sheer_strake")
MOST_TABULATED_BULKHEADS = 2

PLACES = {
    "deck": _("Deck at side"),
    "keel": _("Keel"),
    "coaming": _("Top of the coaming"),
    "side": _("Side shell"),
    "bulkhead": _("Longitudinal bulkheads"),
}
FROM_MEMBERS = _("From the plan's scantlings, on both sides of the ship.")
NEEDS_PLATES = _("Buckling is checked on plates and longitudinals, which given properties do not describe.")
ONE_SIDE = _("Just one side plate must cross the neutral axis. An inner side is a bulkhead.")
MANY_BULKHEADS = _("With three or more bulkheads, take the shear factors from table 2.2.4.11 or from shear flow.")


@formula(None, "A", "cm2", _("Area of the section"))
def area(A_i: Num) -> Num:
    return total(A_i)


@formula(None, "z_n", "m", _("Height of the neutral axis"))
def neutral_axis(A_i: Num, z_i: Num, A: Num) -> Num:
    return total(a * z for a, z in zip(A_i, z_i, strict=True)) / A


@formula(None, "I_n", "cm2*m2", _("Moment of inertia"))
def inertia(i_i: Num, A_i: Num, z_i: Num, A: Num, z_n: Num) -> Num:
    return total(i + a * z**2 for i, a, z in zip(i_i, A_i, z_i, strict=True)) - A * z_n**2


@formula(None, "I_n", "cm2*m2", inertia.title)
def given_inertia(I_g: Num) -> Num:
    return CM2 * I_g


@formula(None, "S", "cm2*m", _("First moment of the area above the neutral axis"))
def given_first_moment(S_g: Num) -> Num:
    return CM2 * S_g


@formula(None, "t_s", "mm", _("Thickness of sides and bulkheads together"))
def web_thickness(t_0: Num, n: Num, t_1: Num) -> Num:
    return 2 * t_0 + n * t_1


@formula(None, "t_s", "mm", web_thickness.title)
def sides_alone(t_0: Num) -> Num:
    return 2 * t_0


@dataclass(frozen=True)
class Wall:
    """Upright plating where it crosses the neutral axis."""

    thickness: Value
    steel: int = MILD_STEEL


@dataclass(frozen=True)
class Fibre:
    modulus: Value
    material_factor: Value


@dataclass(frozen=True)
class Web:
    """The side or the bulkheads, at the neutral axis. The thickness is that of one."""

    thickness: Value
    shear_factor: Value
    material_factor: Value


@dataclass(frozen=True)
class CrossSection:
    """Fibres and webs are keyed as PLACES is."""

    source: Section
    members: list[Member] | Unknown
    neutral_axis: Value
    inertia: Value
    first_moment: Value
    web_thickness: Value
    fibres: dict[str, Fibre]
    webs: dict[str, Web]

    @classmethod
    def unknown(cls, source: Section, why: Unknown) -> "CrossSection":
        return cls(source, why, why, why, why, why, {"deck": Fibre(why, why)}, {"side": Web(why, why, why)})

    @property
    def girder_factor(self) -> Known:
        """K of the deck girders and keelsons: that of the mildest steel, since any member may be one."""
        steels = [MILD_STEEL] if isinstance(self.members, Unknown) else [member.steel for member in self.members]
        return _steel_factor(min(steels))

    def reaches(self, aft: float, fore: float) -> bool:
        """Whether any of its stretch may lie between these."""
        return not self.source.x_m or (self.source.x_m[0] < fore and aft < self.source.x_m[1])


def cross_section(source: Section, vessel: Vessel, sheet: Sheet) -> CrossSection:
    page = sheet.at(subject=source.name)
    if source.properties:
        section = _from_properties(source, source.properties, vessel)
    elif isinstance(members := members_of(source), Unknown):
        section = CrossSection.unknown(source, members)
    else:
        section = _from_members(source, members, page)
    for id in ("neutral_axis", "inertia", "first_moment", "web_thickness"):
        page.quantity(f"section.{id}", getattr(section, id))
    for place, fibre in section.fibres.items():
        page.quantity(f"section.{place}_modulus", fibre.modulus)
        page.quantity(f"section.{place}_material_factor", fibre.material_factor)
    return section


def at_place(place: str, title: Text) -> Text:
    return _("{name}: {title}").format(name=PLACES[place], title=title)


def _steel_factor(steel: int) -> Known:
    return Known(minimums.MATERIAL_FACTORS[steel], "K", "-", _("Material factor"), clause("1.3.2.3"))


def _fibre(place: str, z: Value, axis: Value, stiffness: Value, factor: Value) -> Fibre:
    modulus = stresses.modulus(stiffness, z, axis)
    return Fibre(
        modulus.named("W_c", at_place(place, stresses.modulus.title)),
        factor.named("K", at_place(place, _("Material factor"))),
    )


def _from_properties(source: Section, given: Properties, vessel: Vessel) -> CrossSection:
    axis, stiffness = given.value("neutral_axis_m", "z_n"), given_inertia(given.value("inertia_m4", "I_g"))
    places = {
        "deck": (vessel.value("depth_m", "D"), given.deck_yield_mpa),
        "keel": (given.value("keel_m", "z"), given.bottom_yield_mpa),
    }
    if given.coaming_top_m or vessel.type == "large_hatch":
        places["coaming"] = given.value("coaming_top_m", "z"), given.deck_yield_mpa
    fibres = {place: _fibre(place, z, axis, stiffness, _steel_factor(steel)) for place, (z, steel) in places.items()}
    side = Wall(given.value("side_thickness_mm", "t_0"))
    bulkhead = Wall(given.value("bulkhead_thickness_mm", "t_1"))
    thickness, webs = _webs(source, side, given.value("bulkheads", "n"), bulkhead)
    no_plates = Unknown((source.path("plates"),), (NEEDS_PLATES,))
    first_moment = given_first_moment(given.value("first_moment_m3", "S_g"))
    return CrossSection(source, no_plates, axis, stiffness, first_moment, thickness, fibres, webs)


def _from_members(source: Section, members: list[Member], sheet: Sheet) -> CrossSection:
    areas, centres, inertias = zip(*(_figures(member, sheet) for member in members), strict=True)
    whole = sheet.quantity("section.area", area(areas))
    axis = known(neutral_axis(areas, centres, whole))
    stiffness = inertia(inertias, areas, centres, whole, axis)
    above = sum(strip.first_moment_above(axis.number) for member in members for strip in member.strips)
    first_moment = derived(CM2 * above, "S", "cm2*m", given_first_moment.title, FROM_MEMBERS, axis)
    fibres = {}
    for place, z in _extremes(members).items():
        height = derived(z, "z", "m", at_place(place, _("Height")), FROM_MEMBERS)
        fibres[place] = _fibre(place, height, axis, stiffness, _fibre_factor(place, z, axis.number, members))
    (sides, side), (count, bulkhead) = (_crossing(members, roles, axis) for roles in (SIDE_ROLES, ("bulkhead",)))
    if sides != 2:
        side = Wall(Unknown((source.path("plates"),), (ONE_SIDE,)))
    bulkheads = Known(count, "n", "-", Properties.title_of("bulkheads"))
    thickness, webs = _webs(source, side, bulkheads, bulkhead)
    return CrossSection(source, members, axis, stiffness, first_moment, thickness, fibres, webs)


def _figures(member: Member, sheet: Sheet) -> tuple[Value, ...]:
    figure, thickness = figure_of(member.strips), member.plate.value("thickness_mm", "t")
    name = f"{member.plate.name}, {member.longitudinals.profile}" if member.longitudinals else member.plate.name
    figures = {
        "area": (CM2 * figure.area, "A_i", "cm2", _("Area")),
        "centre": (figure.centre, "z_i", "m", _("Height of the centre")),
        "inertia": (CM2 * figure.inertia, "i_i", "cm2*m2", _("Inertia about its own centre")),
    }
    return tuple(
        sheet.at(subject=member.subject).quantity(
            f"member.{id}",
            derived(number, symbol, unit, _("{name}: {title}").format(name=name, title=title), FROM_MEMBERS, thickness),
        )
        for id, (number, symbol, unit, title) in figures.items()
    )


def _extremes(members: list[Member]) -> dict[str, float]:
    plates = [member for member in members if not member.longitudinals]
    deck = [end for one in plates if one.plate.role == "deck" for end in (one.strips[0].start, one.strips[0].end)]
    sides = [member.heights[1] for member in plates if member.plate.role in SIDE_ROLES]
    # The deck's outermost point, unless the side stands higher and so is stressed more.
    heights = {"deck": max(max(deck)[1], *sides), "keel": min(member.heights[0] for member in plates)}
    if coaming := [member.heights[1] for member in members if member.plate.role == "coaming"]:
        heights["coaming"] = max(coaming)
    return heights


def _fibre_factor(place: str, z: float, axis: float, members: list[Member]) -> Value:
    if abs(z - axis) < 1e-6:
        return _steel_factor(MILD_STEEL)
    # The coaming has a limit of its own, so it neither helps nor harms the deck's.
    own = [member for member in members if (member.plate.role == "coaming") == (place == "coaming")]
    reach = [(member.steel, max((height - axis) / (z - axis) for height in member.heights)) for member in own]
    factor = Known(minimums.material_factor(reach), "K", "-", _("Material factor"), clause("1.3.2.3"))
    return factor.read_as(readings.STEEL_EXTENT) if any(member.steel != MILD_STEEL for member in own) else factor


def _crossing(members: list[Member], roles: tuple[str, ...], axis: Known) -> tuple[int, Wall]:
    """How many plates of these roles cross the neutral axis, and their mean thickness and mildest steel."""
    crossing = [
        (1000 * strip.thickness, member.steel)
        for member in members
        if member.plate.role in roles and not member.longitudinals
        for strip in member.strips
        if strip.heights[0] <= axis.number < strip.heights[1]
    ]
    thicknesses, steels = zip(*crossing or [(0, MILD_STEEL)], strict=True)
    field, symbol = ("side_thickness_mm", "t_0") if roles == SIDE_ROLES else ("bulkhead_thickness_mm", "t_1")
    mean = derived(sum(thicknesses) / len(thicknesses), symbol, "mm", Properties.title_of(field), FROM_MEMBERS, axis)
    return len(crossing), Wall(mean, min(steels))


def _webs(source: Section, side: Wall, count: Value, bulkhead: Wall) -> tuple[Value, dict[str, Web]]:
    """The total thickness, and the webs."""
    if isinstance(count, Unknown):
        return count, {"side": Web(side.thickness, count, count)}
    if count.number > MOST_TABULATED_BULKHEADS:
        factors = [_given_factor(source, field) for field in ("side_shear_factor", "bulkhead_shear_factor")]
    else:
        row = Choice(f"{count.number:.0f}", _("Longitudinal bulkheads: {count:.0f}").format(count=count.number))
        factors = [stresses.side_factor(row), stresses.bulkhead_factor(row, bulkhead.thickness, side.thickness)]
    webs = {"side": Web(side.thickness, factors[0], _steel_factor(side.steel))}
    if not count.number:
        return sides_alone(side.thickness), webs
    webs["bulkhead"] = Web(bulkhead.thickness, factors[1], _steel_factor(bulkhead.steel))
    return web_thickness(side.thickness, count, bulkhead.thickness), webs


def _given_factor(source: Section, field: str) -> Value:
    return Unknown((source.path(field),), (MANY_BULKHEADS,)) if source.lacks(field) else source.value(field, "K_i")
