"""The least modulus and inertia of the sections amidships."""

from rules_core.assess.inland.girder.cross_section import CrossSection, at_place
from rules_core.assess.inland.girder.scope import is_barge
from rules_core.assess.inland.girder.stresses import Pairs, worst
from rules_core.assess.inland.ship import Ship
from rules_core.plan.girder import Girder
from rules_core.rules.inland_hull import minimums as rule
from rules_core.rules.inland_hull import readings, scope
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, known, unknown_among

WHOLE = Known(1, "K_h", "-", _("Share of the basic modulus that is due"), rule.MODULUS)
COAMING_SHARE = Known(0.9, "K_h", "-", WHOLE.title, rule.MODULUS)
SELF_PROPELLED, NOT_PROPELLED = Choice("self_propelled", _("Self-propelled")), Choice("towed", _("Not self-propelled"))


def check_minimums(ship: Ship, girder: Girder, sections: list[CrossSection], block: Value, sheet: Sheet) -> None:
    vessel, requirements = ship.vessel, (rule.LEAST_MODULUS, rule.LEAST_INERTIA)
    if unknown := vessel.lacks("type", "length_m"):
        for requirement in requirements:
            sheet.not_made(requirement, unknown)
        return
    length = known(ship.length).number
    if length < rule.DUE_FROM[str(vessel.type)]:
        for requirement in requirements:
            sheet.state(requirement, "not_applicable", _("The rule sets no minimum for so short a ship."))
        return

    def basic(coefficient: Value) -> Value:
        fullness = rule.fullness_coefficient(block)
        return rule.basic_modulus(ship.structural_zone, coefficient, fullness, ship.length, ship.breadth)

    amidships = [section for section in sections if section.reaches(*(length * end for end in scope.MIDSHIP_REGION))]
    gaps = unknown_among(*(section.source.lacks("x_m") for section in amidships))
    if not amidships:
        gaps = Unknown((girder.path("sections"),))
    is_deck_ship = vessel.type == "deck_ship"
    general = basic(rule.length_coefficient(ship.length))
    due = sheet.quantity(
        "girder.basic_modulus", basic(_deck_ship_coefficient(ship, girder)) if is_deck_ship else general
    )
    shares = _shares(ship, girder)
    for section in amidships:
        for place, modulus in _least_moduli(section, due, shares).items():
            sheet.at(subject=section.source.name).quantity(f"section.{place}_least_modulus", modulus)
    sheet.each(rule.LEAST_MODULUS, ">=", _weakest_fibres(amidships, due, shares), gaps)
    if is_deck_ship and girder.edition == "2016" and girder.modulus_factor is None:
        sheet.each(rule.GENERAL_MODULUS, ">=", _weakest_fibres(amidships, general, shares), gaps)
    least = sheet.quantity("girder.least_inertia", _least_inertia(ship, girder, due))
    sheet.each(rule.LEAST_INERTIA, ">=", {section.source.name: (section.inertia, least) for section in amidships}, gaps)


def _deck_ship_coefficient(ship: Ship, girder: Girder) -> Value:
    if girder.edition == "2012":
        return rule.deck_ship_coefficient(ship.length)
    if girder.modulus_factor:
        return girder.value("modulus_factor", "K_1")
    return rule.deck_ship_coefficient(ship.length).read_as(readings.DECK_SHIP_MODULUS)


def _shares(ship: Ship, girder: Girder) -> dict[str, Value]:
    """Of the basic modulus, at each fibre."""
    if ship.vessel.type == "deck_ship":
        return {"deck": WHOLE, "keel": WHOLE, "coaming": COAMING_SHARE if girder.edition == "2016" else WHOLE}
    structure = girder.lacks("hold_structure") or Choice(
        str(girder.hold_structure), rule.HOLD_STRUCTURES[str(girder.hold_structure)]
    )
    share = rule.hatch_coefficient(structure, ship.length)
    return {"deck": share, "keel": share, "coaming": WHOLE if girder.edition == "2016" else share}


def _least_moduli(section: CrossSection, basic: Value, shares: dict[str, Value]) -> dict[str, Value]:
    title = rule.least_modulus.title
    return {
        place: rule.least_modulus(fibre.material_factor, shares[place], basic).named("W_min", at_place(place, title))
        for place, fibre in section.fibres.items()
    }


def _weakest_fibres(sections: list[CrossSection], basic: Value, shares: dict[str, Value]) -> Pairs:
    """Each section's modulus and the least that is due, at the fibre that has least to spare."""
    pairs = {}
    for section in sections:
        due = _least_moduli(section, basic, shares)
        least, modulus = worst((due[place], fibre.modulus) for place, fibre in section.fibres.items())
        pairs[section.source.name] = modulus, least
    return pairs


def _least_inertia(ship: Ship, girder: Girder, basic: Value) -> Value:
    if girder.edition == "2012":
        return rule.least_inertia_2012(basic, ship.length)
    return rule.least_inertia(NOT_PROPELLED if is_barge(ship.vessel) else SELF_PROPELLED, basic, ship.length)
