"""Holds a strake or member to what the rule asks of mild steel, with the allowances and proportions of 1.2 and 1.3."""

import math
from dataclasses import dataclass, replace

from rules_core.assess.inland.direct.fitted import PRIMARY, Fitted
from rules_core.assess.inland.scantlings.hull import Hull
from rules_core.assess.inland.scantlings.tally import Item, measured
from rules_core.plan.structure import Row
from rules_core.plan.structure_members import Member
from rules_core.rules.inland_hull import clause
from rules_core.rules.inland_hull.minimums import MATERIAL_FACTORS
from rules_core.rules.inland_hull.scantlings import general, readings
from rules_core.text import _
from rules_core.working.formula import Formula
from rules_core.working.values import Choice, Known, Unknown, Value, derived, known

BULB, ANGLE = Choice("bulb", _("Bulb flat")), Choice("angle", _("Angle, flat bar or tee"))
ROUNDED = _("Rounded as 1.2.2.2 prescribes.")
AS_OTHERS = _("That of the member whose size it must have, on the same plating.")
SLENDER = _("Not checked: so deep a web needs stiffeners (1.2.2.5), which the structure does not describe.")


@dataclass(frozen=True)
class Due:
    """What a clause asks of a member in mild steel."""

    modulus: Value
    inertia: Value | None = None


def material_factor(row: Row) -> Known:
    method = _("From table 1.3.2.3.")
    return derived(MATERIAL_FACTORS[row.yield_mpa], "K", "-", _("Material factor"), method, row.value("yield_mpa", "R"))


def check_thickness(item: Item, row: Row, due: Value, fitted: Value | None = None) -> None:
    """Of the row's plating, unless another thickness is fitted."""
    if isinstance(due, Known):
        exact = known(general.stronger_thickness(material_factor(row), due)) if _is_stronger(row) else due
        step = derived(general.rounded(exact.number), "t_r", "mm", _("Required thickness"), ROUNDED, exact)
        due = replace(step, clause=due.clause).read_as(readings.CALCULATED)
    item.at_least("thickness", fitted or row.value("thickness_mm", "t"), due)


def spacing(member: Member) -> Known:
    return measured(member.spacing, "s", "m", _("Spacing, or supported breadth"))


def span(member: Member) -> Known:
    return measured(member.span, "l", "m", _("Span"))


def plating(member: Member) -> Known:
    return measured(member.plating, "t", "mm", _("Thickness of the attached plating"))


def web_depth(member: Member) -> Known:
    return measured(member.profile.web[0], "h_w", "mm", _("Depth of the web"))


def web_thickness(member: Member) -> Known:
    return measured(member.profile.web[1], "t_w", "mm", _("Thickness of the web"))


def web_area(member: Member) -> Known:
    return measured(math.prod(member.profile.web) / 100, "a_w", "cm2", _("Area of the web"))


def face_area(member: Member) -> Known:
    return measured(math.prod(member.profile.flange) / 100, "a_f", "cm2", _("Area of the face plate"))


def as_longitudinal(member: Member, modulus: Value) -> Due:
    section = BULB if _designation(member).startswith("HP") else ANGLE
    return Due(modulus, general.longitudinal_inertia(section, modulus, spacing(member), plating(member), span(member)))


def with_inertia(inertia: Formula, modulus: Value, length: Value) -> Due:
    return Due(modulus, inertia(modulus, length))


def properties(member: Member, stiffener_spacing: float) -> tuple[Known, Known]:
    """Its modulus and inertia, with the attached plating of 1.2.2.8."""
    breadth = spacing(member)
    if member.kind in PRIMARY:
        least = measured(stiffener_spacing, "s", "m", _("Spacing of the stiffeners"))
        breadth = known(general.attached_breadth(span(member), breadth, least))
    section = Fitted.of(member.profile, max(breadth.number, 1e-3), member.plating)
    inputs, method = (breadth, plating(member)), _("With its attached plating.")
    name = _designation(member)
    modulus, inertia = _("Section modulus of {profile}"), _("Moment of inertia of {profile}")
    return (
        derived(1e6 * section.modulus, "W_f", "cm3", modulus.format(profile=name), method, *inputs),
        derived(1e8 * section.inertia, "I_f", "cm4", inertia.format(profile=name), method, *inputs),
    )


def same_size(member: Member, others: list[Member], stiffener_spacing: float, number: str) -> Value:
    """The modulus that the lightest of the others would have in the member's place."""
    if not others:
        return Unknown(reasons=(_("Not checked: there is no member whose size it should have."),))
    alike = {other.profile: other for other in others}.values()
    stand_ins = (replace(member, profile=other.profile, source=other.source) for other in alike)
    lightest = min((properties(each, stiffener_spacing)[0] for each in stand_ins), key=lambda each: each.number)
    return replace(lightest, symbol="W", note=AS_OTHERS, clause=clause(number)).read_as(readings.SAME_SIZE)


def check_member(hull: Hull, item: Item, member: Member, due: Due, stiffener_spacing: float = 0.0) -> None:
    modulus, inertia = properties(member, stiffener_spacing)
    required = due.modulus
    if _is_stronger(member.source):
        required = general.stronger_modulus(material_factor(member.source), required)
    if _designation(member).startswith(("L", "HP")) and member.kind not in PRIMARY:
        required = general.rolled_modulus(required)
    if isinstance(required, Known):
        required = _cited(required, known(due.modulus))
    item.at_least("modulus", modulus, required)
    if due.inertia:
        item.at_least("inertia", inertia, due.inertia)
    if member.kind in PRIMARY:
        check_proportions(hull, item, member)


def check_web_area(hull: Hull, item: Item, member: Member, modulus: Value, length: Value) -> None:
    """Of a primary member whose modulus follows from a load on a span."""
    item.at_least("web_area", web_area(member), general.web_area(hull.edition, modulus, length))


def check_proportions(hull: Hull, item: Item, member: Member) -> None:
    deepest = known(general.deepest_web(hull.edition, web_thickness(member), material_factor(member.source)))
    if member.profile.web[0] > deepest.number and not hull.is_2012:
        item.unchecked("web_depth", SLENDER)
    else:
        item.at_most("web_depth", web_depth(member), deepest)
    breadth, thickness = member.profile.flange
    if breadth and not _designation(member).startswith("HP"):
        face = measured(thickness, "t_f", "mm", _("Thickness of the face plate"))
        widest = general.widest_face(hull.edition, face) if member.profile.is_tee else general.widest_flange(face)
        item.at_most("face_breadth", measured(breadth, "b_f", "mm", _("Breadth of the face plate")), widest)


def _cited(required: Known, basic: Known) -> Known:
    """An allowance is cited after the clause that it eases."""
    if required is basic or not (basic.clause and required.clause):
        return required
    return replace(required, clause=f"{basic.clause}, {required.clause.split(' ', 2)[2]}")


def _is_stronger(row: Row) -> bool:
    return MATERIAL_FACTORS[row.yield_mpa] < 1


def _designation(member: Member) -> str:
    field = {"stiffener": "stiffener", "vertical_web": "web"}.get(member.kind, "profile")
    return str(getattr(member.source, field)).upper().replace(" ", "").replace("X", "×")


def carried(member: Member) -> tuple[tuple[float, float], tuple[float, float]]:
    """The extents along and across of the plating that it carries."""
    half = member.spacing / 2
    if member.kind in ("longitudinal", "girder"):
        return member.x, (member.across[0] - half, member.across[1] + half)
    return (member.x[0] - half, member.x[1] + half), member.across


def millimetres(depth_m: float) -> Known:
    return measured(1000 * depth_m, "h_w", "mm", _("Depth of the web"))


def cited(value: Value, number: str) -> Value:
    """Another member's size, as the limit that a clause makes of it."""
    return replace(value, clause=clause(number)) if isinstance(value, Known) else value
