"""The direct calculation of the deck structure under the cribbing."""

from collections.abc import Iterator

import numpy as np

from rules_core.assess.semi_submersible.cribbing import Bearing
from rules_core.assess.semi_submersible.deck_model import GROUPS, LONGITUDINALS, DeckModel, deck_model
from rules_core.assess.semi_submersible.keeping import LEFT_OUT, Keeper
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.plan.semi_submersible.vessel import DeckStructure
from rules_core.rules.gd29_2020 import readings
from rules_core.rules.gd29_2020 import ship as rule
from rules_core.rules.gd29_2020.seafastening import G
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.fields import Study, pack
from rules_core.structure.fe.model import KN_PER_M2, UZ, Floats, LoadCase
from rules_core.structure.fe.shells import von_mises
from rules_core.structure.fe.solution import Solution
from rules_core.structure.fe.solver import solve
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, Value, derived, known, largest, numbers, unknown_among

# Each case loads the blocks on these sides of the cribbing's centre.
CASES = {
    "all": (_("Every block at its greatest pressure"), (-1, 1)),
    "port": (_("The port blocks alone"), (1,)),
    "starboard": (_("The starboard blocks alone"), (-1,)),
}
MEMBERS = {**{group.key: group.title for group in GROUPS}, "walls": _("Sides and bulkheads")}


def check_structure(ship: Ship, bearings: list[Bearing], keeper: Keeper, sheet: Sheet) -> None:
    structure = ship.vessel.deck.structure
    stresses = _undescribed(ship) or (LEFT_OUT if keeper.quick else _stresses(ship, bearings, keeper, sheet))
    if isinstance(stresses, Unknown):
        for requirement in rule.DIRECT_SHEAR, rule.DIRECT_EQUIVALENT:
            sheet.not_made(requirement, stresses)
        return
    assert structure
    steel = structure.value("yield_mpa", "R_eH")
    sheet.at_most(rule.DIRECT_SHEAR, largest(stresses["shear"]), rule.permitted_shear(steel))
    sheet.at_most(rule.DIRECT_EQUIVALENT, largest(stresses["equivalent"]), rule.permitted_equivalent(steel))


def _undescribed(ship: Ship) -> Unknown | None:
    deck = ship.vessel.deck
    if deck.structure is None:
        return Unknown(
            (deck.path("structure"),), (_("Describe the deck structure, or attach an outside calculation."),)
        )
    tees = [tee for tee in (deck.structure.longitudinals, deck.structure.web_frames) if tee]
    return unknown_among(
        ship.length,
        ship.breadth,
        deck.structure.lacks(*DeckStructure.model_fields),
        *(tee.lacks("web_height_mm", "web_thickness_mm", "spacing_m") for tee in tees),
    )


def _stresses(ship: Ship, bearings: list[Bearing], keeper: Keeper, sheet: Sheet) -> dict[str, list[Value]] | Unknown:
    structure = ship.vessel.deck.structure
    assert structure
    xs = np.concatenate([bearing.bed.corners[..., 0].ravel() for bearing in bearings])
    length, breadth, depth = numbers([ship.length, ship.breadth, ship.depth])
    try:
        deck = deck_model(structure, (length, breadth, depth), (xs.min(), xs.max()))
        solution = solve(deck.model, list(_cases(deck, bearings)), cache=keeper.cache)
    except ModelError as error:
        return Unknown((structure.path(),), (error.message,))
    size = derived(deck.model.freedoms, "n", "-", _("Degrees of freedom"), readings.DECK_MODEL.text)
    sheet.quantity("direct.freedoms", size)
    girder = structure.value("girder_stress_mpa", "sigma_g")
    found: dict[str, list[Value]] = {"shear": [], "equivalent": []}
    limits = {"shear": rule.permitted_shear, "equivalent": rule.permitted_equivalent}
    used = np.zeros((len(CASES), len(deck.model.element_groups)))
    for member, places, kind, stresses in _members(deck, solution, known(girder).number, structure):
        if member != "walls":
            own = deck.model.element_groups == list(MEMBERS).index(member)
            used[:, own] = np.maximum(used[:, own], stresses / limits[kind].plain(structure.yield_mpa))
        case, at = np.unravel_index(stresses.argmax(), stresses.shape)
        method = _("By finite elements, at x = {x:.1f}, y = {y:.1f} m. Load case: {case}.")
        method = method.format(x=places[at, 0], y=places[at, 1], case=solution.cases[case].title)
        value = derived(stresses.max(), *_named(kind, MEMBERS[member]), method, girder).read_as(readings.DECK_MODEL)
        found[kind].append(sheet.at(subject=member).quantity(f"direct.deck_{kind}", value))
    sheet.fields.append(pack([Study.of("deck", _("Cargo deck"), solution, {"stress": used})]))
    return found


def _named(kind: str, member: Text) -> tuple[str, str, Text]:
    symbol, title = ("tau", _("Shear stress")) if kind == "shear" else ("sigma_e", _("Equivalent stress"))
    return symbol, "N/mm2", _("{name}: {title}").format(name=member, title=title)


def _cases(deck: DeckModel, bearings: list[Bearing]) -> Iterator[LoadCase]:
    points = np.concatenate([bearing.bed.cells[0] for bearing in bearings])
    forces = np.concatenate([G * each.bed.cells[1] * each.at_sea(each.bed.cells[0]).clip(0) for each in bearings])
    sides = np.concatenate([np.where(each.bed.cells[0][:, 1] < each.bed.centre[1], -1, 1) for each in bearings])
    for name, (title, loaded) in CASES.items():
        yield LoadCase(
            name, title, deck.lumped(points, forces * np.isin(sides, loaded)), np.zeros(len(deck.model.shells))
        )


def _members(
    deck: DeckModel, solution: Solution, girder: float, structure: DeckStructure
) -> Iterator[tuple[str, Floats, str, Floats]]:
    """Each kind of member with its places and stresses (cases, places). The girder's stress acts in either sense."""
    model, plates = deck.model, solution.ship_stress
    centres = model.centres[: len(model.shells)]
    yield "plating", centres, "shear", np.abs(plates[..., 2])
    yield (
        "plating",
        centres,
        "equivalent",
        np.maximum(*(von_mises(plates + np.array([s, 0, 0])) for s in (-girder, girder))),
    )
    for index, group in enumerate(GROUPS):
        if (own := model.beams.group == index).any():
            centres, shear = model.centres[len(model.shells) :][own], np.abs(solution.beam_shear[:, own])
            normal = np.abs(solution.beam_stress[:, own]) + (girder if group is LONGITUDINALS else 0)
            yield group.key, centres, "shear", shear
            yield group.key, centres, "equivalent", np.sqrt(normal**2 + 3 * shear**2)
    section = deck.bearing_lengths * (structure.bulkhead_thickness_mm or 0) / 1000
    upright = np.abs(solution.reactions[..., UZ]) / section / KN_PER_M2
    places = model.nodes[[support.node for support in model.supports]]
    yield "walls", places, "equivalent", np.sqrt(upright**2 + upright * girder + girder**2)
