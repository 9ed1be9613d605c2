"""What the midship section offers against bending, shear and buckling."""

from dataclasses import dataclass, replace

from rules_core.assess.inland.girder.buckling import Buckling, buckling_of
from rules_core.assess.inland.girder.cross_section import (
    NEEDS_PLATES,
    CrossSection,
    cross_section,
    given_first_moment,
    given_inertia,
)
from rules_core.assess.inland.girder.members import Member
from rules_core.plan.dock.schema import Dock
from rules_core.plan.dock.structure import DockPlate
from rules_core.plan.girder import Section
from rules_core.plan.vessel import Vessel
from rules_core.rules.circular_2010_58 import longitudinal as rule
from rules_core.rules.circular_2010_58 import readings
from rules_core.rules.inland_hull import clause as hull_clause
from rules_core.rules.inland_hull.minimums import MATERIAL_FACTORS
from rules_core.structure.section import figure_of
from rules_core.structure.shear_flow import shear_stresses
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known

NAME = "0.5 L"
HULL_EDITION = "2016"
FIBRES = {"top": _("Top of the dock"), "bottom": _("Bottom of the dock")}
PONTOON_ROLES = ("bottom", "pontoon_deck")

BY_SHEAR_FLOW = _("The greatest in this plate, from the shear flow in the whole section.")
LOOSE_PLATES = _("The plates do not hang together. See that each one ends on another.")
UNIT_SHEAR = _("Shear stress under 1 MN")


@formula(None, "tau_1", "N/mm2", UNIT_SHEAR)
def unit_shear(S: Num, I_n: Num, t_s: Num) -> Num:
    return 1000 * S / (I_n * t_s)


@dataclass(frozen=True)
class Midship:
    """`moduli` are keyed as FIBRES is, and `unit_shears` by the plate's subject."""

    inertia: Value
    moduli: dict[str, Value]
    unit_shears: dict[str, Value]
    material_factor: Value
    buckling: Buckling


def material_factor(dock: Dock) -> Value:
    if dock.yield_mpa is None:
        return Unknown((dock.path("yield_mpa"),))
    plates = dock.midship_section.plates
    steels = [plate.yield_mpa for plate in plates] + [bar.yield_mpa for plate in plates for bar in plate.longitudinals]
    factor = MATERIAL_FACTORS[min([dock.yield_mpa, *steels])]
    return Known(factor, "k", "-", _("Material factor"), hull_clause("1.3.2.3"), readings=(readings.HULL_RULES,))


def is_continuous(plate: DockPlate, dock: Dock) -> bool:
    """In a sectional dock only the walls are."""
    if dock.type != "sectional" or plate.role == "wall_bottom" or not (plate.from_m and plate.to_m):
        return True
    return plate.role not in PONTOON_ROLES and (plate.from_m[1] + plate.to_m[1]) / 2 > (dock.pontoon_depth_m or 0)


def girder_section(dock: Dock) -> Section:
    """The continuous plates, as those of a ship's section. They keep their paths in the plan."""
    section = Section(name=NAME)
    section.locate(dock.midship_section.path())
    plates = [plate.as_hull_plate for plate in dock.midship_section.plates if is_continuous(plate, dock)]
    return section.model_copy(update={"plates": plates})


def midship_of(dock: Dock, sheet: Sheet) -> Midship:
    given, source = dock.midship_section, girder_section(dock)
    heights: tuple[Value, Value]
    if given.plates:
        section = _from_plates(dock, source, sheet)
        axis, inertia, members = section.neutral_axis, section.inertia, section.members
        heights = (members, members) if isinstance(members, Unknown) else _extremes(members)
        shears = {NAME: members} if isinstance(members, Unknown) else _unit_shears(members, known(inertia), source)
    else:
        section = CrossSection.unknown(source, Unknown((given.path("plates"),), (NEEDS_PLATES,)))
        axis, inertia = given.value("neutral_axis_m", "z_n"), given_inertia(given.value("inertia_m4", "I_g"))
        baseline = Known(0, "z", "m", _("Baseline"))
        heights = (
            dock.value("depth_m", "D"),
            dock.value("pontoon_depth_m", "z") if dock.type == "sectional" else baseline,
        )
        first_moment = given_first_moment(given.value("first_moment_m3", "S_g"))
        shears = {NAME: unit_shear(first_moment, inertia, given.value("wall_thickness_mm", "t_s"))}
    sheet.quantity("dock.neutral_axis", axis)
    sheet.quantity("dock.inertia", inertia)
    moduli = {
        place: sheet.quantity(f"dock.{place}_modulus", titled(FIBRES[place], rule.modulus(inertia, z, axis)))
        for place, z in zip(FIBRES, heights, strict=True)
    }
    factor = sheet.quantity("dock.material_factor", material_factor(dock))
    return Midship(inertia, moduli, dict(shears), factor, buckling_of(section, HULL_EDITION, sheet))


def titled(name: Text | str, value: Value) -> Value:
    if isinstance(value, Unknown):
        return value
    return value.named(value.symbol, _("{name}: {title}").format(name=name, title=value.title))


def _from_plates(dock: Dock, source: Section, sheet: Sheet) -> CrossSection:
    if unknown := dock.lacks("type", *(["pontoon_depth_m"] if dock.type == "sectional" else [])):
        return CrossSection.unknown(source, unknown)
    # A ship's moduli and shear factors mean nothing here, so only the members' own figures are kept.
    figures = replace(sheet, quantities=[])
    section = cross_section(source, Vessel(), figures)
    sheet.quantities.extend(row for row in figures.quantities if row.id.startswith("member."))
    return section


def _extremes(members: list[Member]) -> tuple[Value, Value]:
    heights = [z for member in members if not member.longitudinals for z in member.heights]
    top, bottom = (
        derived(z, "z", "m", _("Height"), _("Measured on the section.")) for z in (max(heights), min(heights))
    )
    return titled(FIBRES["top"], top), titled(FIBRES["bottom"], bottom)


def _unit_shears(members: list[Member], inertia: Known, source: Section) -> dict[str, Value]:
    plates = [(member, strip) for member in members if not member.longitudinals for strip in member.strips]
    bars = []
    for member in members:
        if member.longitudinals and member.longitudinals.at_m:
            port = next(strip for owner, strip in plates if owner.plate is member.plate)
            feet = [port.point_at(at) for at in member.longitudinals.at_m]
            feet += [(-y, z) for y, z in feet if y > 1e-3]
            figure = figure_of(member.strips)
            standoff = figure.centre - sum(z for _y, z in feet) / len(feet)
            bars += [((y, z), (y, z + standoff), figure.area / len(feet)) for y, z in feet]
    stresses = shear_stresses([strip for _member, strip in plates], bars)
    if stresses is None:
        return {member.subject: Unknown((source.path("plates"),), (LOOSE_PLATES,)) for member, _strip in plates}
    return {
        member.subject: titled(member.plate.name, derived(stress, "tau_1", "N/mm2", UNIT_SHEAR, BY_SHEAR_FLOW, inertia))
        for (member, _strip), stress in zip(plates, stresses, strict=True)
    }
