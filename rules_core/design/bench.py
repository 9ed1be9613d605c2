"""Single conditions put through the assessment's own functions, with what holds for the ship worked out only once."""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

from rules_core.assess.inland.afloat import Afloat, float_ship
from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import Exposure, Forces, cargo_forces
from rules_core.assess.inland.girder import HullGirder
from rules_core.assess.inland.motions import Motions, rule_and_cautious_motions
from rules_core.assess.inland.rigging import rig
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import check_stability
from rules_core.assess.inland.stability.windage import Solid, solid_windage
from rules_core.assess.inland.supports import stand
from rules_core.assess.inland.under_way import check_cargo_under_way
from rules_core.assess.inland.weights import Loading, weigh
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition
from rules_core.working.result import Check
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, known, numbers, unknown_among

FIGURES = "displacement", "lcg", "tcg", "kg", "free_surface_correction"


def figures_of(loading: Loading) -> tuple[float, ...] | None:
    """All that her floating and her stability depend on; None if the plan lacks some of it."""
    values = [getattr(loading, figure) for figure in FIGURES]
    return None if unknown_among(*values) else tuple(round(number, 9) for number in numbers(values))


def scratch() -> Sheet:
    return Sheet(is_scratch=True, is_for_books=False)


@dataclass(frozen=True)
class Passage:
    """The forces on one item in one departure or arrival condition."""

    motions: Motions
    by_rule: list[Forces]
    cautious: list[Forces]


class _Girder:
    """One for all the variants of a bench. It reads the footings from a dictionary that each of them fills."""

    def __init__(self, ship: Ship) -> None:
        self._ship = ship
        self.footings: dict[str, Footing] = {}

    @cached_property
    def made(self) -> HullGirder:
        weights = [weigh(self._ship, each, scratch()).displacement for each in self._ship.plan.conditions]
        return HullGirder(self._ship, self.footings, weights, scratch())


class Bench:
    def __init__(self, plan: Plan, like: "Bench | None" = None) -> None:
        """`like` lends its work, if only the cargo and the conditions differ from its plan."""
        self.plan = plan
        self.ship: Ship = copy(like.ship) if like else Ship(plan)
        self.ship.plan = plan
        self._girder: _Girder = like._girder if like else _Girder(self.ship)
        self._floated: dict[tuple[float, ...], tuple[Afloat, list[Check]]] = like._floated if like else {}
        for lasting in ("body", "is_symmetric", "pitch_axis", "layout"):
            getattr(self.ship, lasting)

    def on(self, plan: Plan) -> "Bench":
        if plan is self.plan:
            return self
        return Bench(plan, self if plan.vessel is self.plan.vessel and plan.route is self.plan.route else None)

    def weigh(self, condition: Condition) -> Loading:
        return weigh(self.ship, condition, scratch())

    def settle(self, loading: Loading) -> tuple[Afloat, list[Check]]:
        figures, sheet = figures_of(loading), scratch()
        if figures is None:
            return float_ship(self.ship, loading, sheet), sheet.checks
        if figures not in self._floated:
            self._floated[figures] = float_ship(self.ship, loading, sheet), sheet.checks
        afloat, checks = self._floated[figures]
        return replace(afloat, loading=loading), checks

    @cached_property
    def afloat(self) -> dict[str, Afloat]:
        return {each.name: self.settle(self.weigh(each))[0] for each in self.plan.conditions}

    @cached_property
    def lightest(self) -> Solid:
        floating = [each for each in self.plan.conditions if isinstance(self.afloat[each.name].draught, Known)]
        if not floating:
            return Solid(Unknown(("conditions",)), Unknown(("conditions",)), has_cargo=False)
        least = min(floating, key=lambda each: known(self.afloat[each.name].draught).number)
        return solid_windage(self.ship, self.afloat[least.name], self.plan.aboard(least), scratch(), least)

    def stability(self, condition: Condition, afloat: Afloat, exposed: Iterable[Cargo]) -> list[Check]:
        sheet = scratch()
        solid = solid_windage(self.ship, afloat, list(exposed), sheet, condition)
        check_stability(self.ship, condition, afloat, solid, self.lightest, sheet)
        return sheet.checks

    @cached_property
    def footings(self) -> dict[str, Footing]:
        return {item.name: stand(item, self.plan.vessel, scratch()) for item in self.plan.cargo}

    def strength(self, condition: Condition, loading: Loading) -> list[Check]:
        if not (self.plan.vessel.girder or self.plan.vessel.structure):
            return []
        sheet = scratch()
        self._girder.footings.update(self.footings)
        self._girder.made.check(condition, loading, sheet)
        return sheet.checks

    def securing(self) -> list[Check]:
        """The checks of the supports and lashings under way."""
        sheet = scratch()
        stowed = {name: (footing, rig(footing.item, footing, sheet)) for name, footing in self.footings.items()}
        for condition in (each for each in self.plan.conditions if each.is_under_way):
            aboard = [stowed[item.name] for item in self.plan.aboard(condition)]
            check_cargo_under_way(self.ship, self.afloat[condition.name], aboard, sheet)
        return sheet.checks

    def passages(self, item: Cargo) -> list[Passage]:
        found = []
        for condition in (each for each in self.plan.conditions if each.is_under_way):
            if any(each.name == item.name for each in self.plan.aboard(condition)):
                afloat = self.afloat[condition.name]
                motions, cautious = rule_and_cautious_motions(self.ship, afloat, scratch())
                exposure = Exposure.of(item, self.ship, afloat, scratch())
                forces = cargo_forces(exposure, motions, False), cargo_forces(exposure, cautious, True)
                found.append(Passage(motions, *forces))
        return found
