"""One cargo on one route, put through the assessment's own checks of flotation, stability and the hull girder."""

from functools import cached_property

from rules_core.assess.inland.afloat import Afloat, float_ship
from rules_core.assess.inland.girder import HullGirder
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import Stability, check_stability
from rules_core.assess.inland.stability.windage import solid_windage
from rules_core.assess.inland.supports import stand
from rules_core.assess.inland.weights import weigh
from rules_core.design.margins.answers import Limit
from rules_core.design.margins.berth import CARGO, Berth
from rules_core.design.margins.questions import Rapids, Zone
from rules_core.design.revising import revised
from rules_core.rules.gd008_2026.stability import DESIGN_DRAUGHT
from rules_core.rules.inland_hull.stresses import WITH_GRILLAGE
from rules_core.working.result import URGENCY, Check
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known

LOWEST_CENTRE_M = 0.5


def obstacles(checks: list[Check]) -> list[Limit]:
    """What fails, then what was not made. The design draught, which is only an advisory to a plan, counts too."""
    barring = [
        check
        for check in checks
        if check.status in ("fail", "needs_input") or (check.id, check.status) == (DESIGN_DRAUGHT.id, "advisory")
    ]
    barring.sort(key=lambda check: (URGENCY.index(check.status), check.value is None, -(check.utilisation or 0)))
    first: dict[str, Limit] = {}
    for check in barring:
        first.setdefault(check.id, Limit.of(check))
    return list(first.values())


class Trials:
    """It keeps one ship, so that her hull, tanks and sections are worked out once for all cargoes."""

    def __init__(self, berth: Berth, zone: Zone, rapids: Rapids) -> None:
        self.berth, self.zone, self.rapids = berth, zone, rapids
        self.ship = Ship(berth.plan(zone, rapids, berth.deadweight, LOWEST_CENTRE_M))
        self.conditions = self.ship.plan.conditions

    def _load(self, mass: float, centre_height: float) -> None:
        self.ship.plan = revised(self.ship.plan, cargo=[self.berth.cargo(mass, centre_height)])

    def afloat(self, mass: float, centre_height: float, sheet: Sheet) -> list[tuple[Afloat, Stability]]:
        self._load(mass, centre_height)
        ship = self.ship
        floated = [float_ship(ship, weigh(ship, condition, sheet), sheet) for condition in self.conditions]
        solids = [solid_windage(ship, afloat, ship.plan.cargo, sheet) for afloat in floated]
        return [
            (afloat, check_stability(ship, condition, afloat, solid, solids[lightest(floated)], sheet))
            for condition, afloat, solid in zip(self.conditions, floated, solids, strict=True)
        ]

    def stability(self, mass: float, centre_height: float) -> list[Check]:
        sheet = Sheet(is_scratch=True, is_for_books=False)
        self.afloat(mass, centre_height, sheet)
        return sheet.checks

    def strength(self, mass: float) -> list[Check]:
        """Without the stress that adds the deck's own, which depends on the piers."""
        (girder, own), sheet = self._girder, Sheet(is_scratch=True, is_for_books=False)
        self._load(mass, LOWEST_CENTRE_M)
        for condition in self.conditions:
            girder.check(condition, weigh(self.ship, condition, sheet), sheet)
        return [check for check in (*own.checks, *sheet.checks) if check.id != WITH_GRILLAGE.id]

    @cached_property
    def _girder(self) -> tuple[HullGirder, Sheet]:
        """With the sheet of the checks that no cargo alters."""
        ship, sheet = self.ship, Sheet(is_scratch=True, is_for_books=False)
        footing = stand(ship.plan.cargo[0], ship.vessel, Sheet(is_scratch=True))
        # Trimmed, she may displace a little more than at her level design draught, which raises the least moment.
        self._load(1.02 * self.berth.deadweight, LOWEST_CENTRE_M)
        heaviest = weigh(ship, self.conditions[0], Sheet(is_scratch=True)).displacement
        return HullGirder(ship, {CARGO: footing}, [heaviest], sheet), sheet


def lightest(floated: list[Afloat]) -> int:
    """Which has the least draught. If one does not float, a check says so, and any will do."""
    draughts = [afloat.draught.number if isinstance(afloat.draught, Known) else 0 for afloat in floated]
    return draughts.index(min(draughts))
