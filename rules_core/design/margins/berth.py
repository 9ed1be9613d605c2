"""The cargo that an envelope is about, and where on the ship it stands."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.weights import weigh
from rules_core.design.deck import Deck
from rules_core.design.margins.answers import Placing
from rules_core.design.margins.questions import EnvelopeTerms, Rapids, Zone
from rules_core.hull.booklet import NotTabulated
from rules_core.hull.mesh import Floats
from rules_core.plan import Plan, PlanError
from rules_core.plan.cargo import Cargo, StripBase
from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.schema import Condition, Phase, Route
from rules_core.plan.vessel import Vessel
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, known, numbers, unknown_among

CONSUMABLES: dict[Phase, float] = {"departure": 1.0, "arrival": 0.1}
USUAL_LENGTH = 0.25  # Of the ship's.
CARGO = "Cargo"

NO_ROOM = _("She has no free deck for this on her centreline. The longest is {length:g} m, from x = {aft:g} m.")
TOO_BROAD = _("Her free deck is at most {breadth:g} m broad about her centreline.")
NO_DEADWEIGHT = _("She is at her design draught without any cargo.")


@dataclass(frozen=True)
class Space:
    """A stretch of deck or of a hold's floor, astride the centreline."""

    aft: float
    fore: float
    breadth: float
    z: float


@dataclass(frozen=True)
class Berth:
    """`deadweight` is the cargo that brings her to her design draught at departure."""

    vessel: Vessel
    terms: EnvelopeTerms
    placing: Placing
    breadth: float
    deadweight: float

    def top(self, centre_height: Floats | float) -> Floats:
        """A higher centre means a taller cargo, and so more wind."""
        return np.asarray(np.maximum(2 * centre_height, self.terms.height_m or 0))

    def cargo(self, mass: float, centre_height: float) -> Cargo:
        x, z, half = self.placing.x_m, self.placing.deck_z_m, self.placing.length_m / 2
        outline = {"x_m": (x - half, x + half), "y_m": (-self.breadth / 2, self.breadth / 2)}
        base = StripBase.model_validate({"type": "strip_base", "deck_z_m": z, "mass_t": 0, **outline})
        sides = {"z_m": (z, z + float(self.top(centre_height))), "cog_m": (x, 0, z + float(centre_height))}
        return Cargo.model_validate({"name": CARGO, "mass_t": float(mass), "support": base, **outline, **sides})

    def plan(self, zone: Zone, rapids: Rapids, mass: float, centre_height: float) -> Plan:
        """The plan for which one point of the envelope stands."""
        return _plan(self.vessel, self.terms, Route(zone=zone, rapids=rapids), [self.cargo(mass, centre_height)])


def berth_for(vessel: Vessel, terms: EnvelopeTerms, breadth: float | None = None) -> Berth | Unknown:
    """Raises PlanError if the terms do not suit the vessel."""
    if faults := _ballast_faults(vessel, terms):
        raise PlanError(faults)
    ship = Ship(_plan(vessel, terms, Route(), []))
    light = weigh(ship, ship.plan.conditions[0], Sheet(is_scratch=True))
    lacking = vessel.lacks("type", "length_m", "breadth_m", "depth_m", "design_draught_m")
    if unknown := unknown_among(lacking, ship.body, light.displacement, light.lcg):
        return unknown
    if isinstance(spaces := _spaces(ship), Unknown):
        return spaces
    assert not isinstance(ship.body, Unknown)
    try:
        laden = ship.body.level(known(ship.design_draught).number)
    except NotTabulated as gap:
        return ship.beyond_tables(gap)
    weight, lcg, density, length = numbers([light.displacement, light.lcg, ship.water_density, ship.length])
    if (deadweight := density * laden.volume - weight) < 1:
        raise PlanError([Fault("ballast" if terms.ballast else "", None, NO_DEADWEIGHT)])
    level_at = (density * laden.volume * laden.lcb - weight * lcg) / deadweight
    space, placing = _placed(spaces, terms, breadth or 0, level_at, USUAL_LENGTH * length)
    return Berth(vessel, terms, placing, breadth or space.breadth / 2, deadweight)


def _plan(vessel: Vessel, terms: EnvelopeTerms, route: Route, cargo: list[Cargo]) -> Plan:
    consumables = [tank.name for tank in vessel.tanks if tank.use != "ballast"]
    conditions = [
        Condition(name=phase, phase=phase, tank_fill=dict.fromkeys(consumables, fill) | terms.ballast)
        for phase, fill in CONSUMABLES.items()
    ]
    return Plan(format=1, kind="inland_heavy_cargo", vessel=vessel, route=route, cargo=cargo, conditions=conditions)


def _ballast_faults(vessel: Vessel, terms: EnvelopeTerms) -> list[Fault]:
    tanks, message = [t.name for t in vessel.tanks if t.use == "ballast"], _("She has no ballast tank of this name.")
    strangers = [name for name in terms.ballast if name not in tanks]
    return [fault(f"ballast.{name}", name, with_suggestion(message, name, tanks)) for name in strangers]


def _spaces(ship: Ship) -> list[Space] | Unknown:
    """Her free deck, within her holds if she is a large-hatch ship, and within her cargo region."""
    vessel = ship.vessel
    assert vessel.length_m and vessel.breadth_m and vessel.depth_m and vessel.hull
    holds = vessel.hull.holds if vessel.type == "large_hatch" else None
    if holds == []:
        return Unknown((vessel.hull.path("holds"),))
    lacking = [*(hold.lacks("floor_z_m") for hold in holds or []), *(a.lacks("x_m", "y_m") for a in vessel.free_deck)]
    if unknown := unknown_among(*lacking):
        return unknown
    floors = [Space(*hold.x_m, _astride(hold.y_m), hold.floor_z_m or 0) for hold in holds or []]
    first, last = (vessel.girder and vessel.girder.cargo_region_x_m) or (0, vessel.length_m)
    spaces = [
        Space(max(floor.aft, aft, first), min(floor.fore, fore, last), min(floor.breadth, _astride(across)), floor.z)
        for floor in floors or [Space(0, vessel.length_m, vessel.breadth_m, vessel.depth_m)]
        for (aft, fore), across in Deck(ship).areas
    ]
    spaces = [space for space in spaces if space.fore - space.aft >= 1 and space.breadth > 0.1]
    reason = _("No free deck lies on her centreline. Describe her free deck.")
    return spaces or Unknown((vessel.path("free_deck"),), (reason,))


def _astride(across: tuple[float, float]) -> float:
    return 2 * min(-across[0], across[1])


def _placed(
    spaces: list[Space], terms: EnvelopeTerms, breadth: float, level_at: float, usual_length: float
) -> tuple[Space, Placing]:
    """As near as there is room to where the cargo floats her level at her design draught."""
    if not (broad := [space for space in spaces if space.breadth >= breadth]):
        raise PlanError([fault("breadth_m", breadth, TOO_BROAD.format(breadth=max(each.breadth for each in spaces)))])
    longest = max(broad, key=lambda space: space.fore - space.aft)
    length = terms.length_m or min(round(usual_length, 1), longest.fore - longest.aft)
    wanted = round(level_at, 1) if terms.x_m is None else terms.x_m
    fitting = [space for space in broad if space.fore - space.aft >= length - 1e-9]
    places = [(min(max(wanted, each.aft + length / 2), each.fore - length / 2), each) for each in fitting]
    places.sort(key=lambda place: abs(place[0] - wanted))
    if not places or (terms.x_m is not None and abs(places[0][0] - wanted) > 1e-9):
        field, value = ("x_m", wanted) if places else ("length_m", length)
        raise PlanError([fault(field, value, NO_ROOM.format(length=longest.fore - longest.aft, aft=longest.aft))])
    x, space = places[0]
    return space, Placing(length_m=length, x_m=round(x, 6), deck_z_m=space.z)
