"""One pass through the parts of a design: stowage and ballast, then the transfers, the piers and the lashings."""

from copy import copy, deepcopy
from dataclasses import dataclass, field, replace

from rules_core.assess.inland.guideline import guideline_of
from rules_core.design import ballast, materials, pumping
from rules_core.design.bench import Bench, figures_of
from rules_core.design.deck import Deck
from rules_core.design.gear import Choice, built_in, choices
from rules_core.design.holding import holding_of
from rules_core.design.lashings import Rigger, lashings_of
from rules_core.design.notes import Notes
from rules_core.design.piers import lacks_for_piers, with_piers
from rules_core.design.revising import revised, with_item, without
from rules_core.design.selection import Selection
from rules_core.design.stowage import off_the_free_deck
from rules_core.design.tanks import ballast_tanks
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Piers
from rules_core.rules.gd008_2026 import supports
from rules_core.text import _
from rules_core.working.values import Unknown, unknown_among


@dataclass
class Design:
    """It begins as the plan that was given, and each step brings `bench` to the plan as it then is."""

    given: Plan
    notes: Notes = field(default_factory=Notes)
    selections: dict[str, Selection] = field(default_factory=dict)  # By item, of those whose lashings pass.
    wanting: dict[str, Selection | None] = field(default_factory=dict)  # The strongest, of those whose do not.
    nearest_miss: Plan | None = None  # Before its lashings, if no stowage and ballast pass.

    def __post_init__(self) -> None:
        self.bench = Bench(self.given)
        self.deck, self.tanks = Deck(self.bench.ship), ballast_tanks(self.bench.ship)

    @property
    def plan(self) -> Plan:
        return self.bench.plan

    def take(self, plan: Plan) -> None:
        self.bench = self.bench.on(plan)

    def fork(self) -> "Design":
        """A copy whose steps leave this one as it is."""
        fork = copy(self)
        fork.notes, fork.selections, fork.wanting = deepcopy(self.notes), dict(self.selections), dict(self.wanting)
        return fork

    def balance(self, as_one: bool = False) -> None:
        """The hull girder needs to know where the cargo bears, so it is stood on piers first."""
        for item in filter(self._needs_piers, self.plan.cargo):
            if not lacks_for_piers(item, self.deck) and (standing := with_piers(item, self.bench, self.deck)):
                self.take(with_item(self.plan, standing))
        loadings = [self.bench.weigh(condition) for condition in self.plan.conditions]
        lacking = [
            part
            for each in loadings
            if not figures_of(each)
            for part in (each.lcg, each.kg, each.free_surface_correction)
        ]
        if unknown := unknown_among(self.bench.ship.body, *lacking, None if loadings else Unknown(("conditions",))):
            return self.notes.undesigned(_("Stowage and ballast were not designed."), unknown)
        trials = ballast.stow_and_ballast(self.bench, self.deck, self.tanks, as_one, self.notes)
        ballast.explain(trials, self.notes)
        self.bench = trials[0].bench
        self.nearest_miss = ballast.nearest_miss(trials).bench.plan if trials[0].failed else None
        for condition in (each for each in self.plan.conditions if each.transfer):
            staged = pumping.ballast_transfer(self.bench, condition, self.tanks)
            if isinstance(staged, Unknown):
                self.notes.undesigned(
                    _('The transfer in "{name}" was not designed.').format(name=condition.name), staged
                )
            else:
                ballast.explain(staged, self.notes)
                if staged[0].failed or self.nearest_miss:
                    nearest = ballast.nearest_miss(staged) if staged[0].failed else staged[0]
                    self.nearest_miss = pumping.with_transfer(self.nearest_miss or self.plan, nearest)
                self.take(pumping.with_transfer(self.plan, staged[0]))
        return None

    def secure(self, ceiling: float | None = None) -> None:
        """`ceiling` is the most that one lashing may be rated for."""
        for condition in (each for each in self.plan.conditions if each.transfer):
            pumping.schedule(self.bench, condition, self.tanks, self.notes)
        for item in filter(self._needs_piers, self.plan.cargo):
            self._stand(item)
        for item in off_the_free_deck(self.plan, self.deck):
            message = _('"{name}" does not fit within the free deck. Free more of the deck, or lock its position.')
            self.notes.conflict(message.format(name=item.name), "vessel.free_deck")
        for name in self._unlash():
            self._lash(name, ceiling)

    def _unlash(self) -> list[str]:
        """Take off the lashings that are not locked, and return the items that are to be lashed."""
        options = self.plan.design
        items = [item for item in self.plan.cargo if not options.is_locked("lashings", cargo=item.name)]
        for item in items:
            kept = [e for e in item.lashings or [] if options.is_locked("lashings", cargo=item.name, lashing=e.name)]
            self.take(with_item(self.plan, revised(item, lashings=kept) if kept else without(item, "lashings")))
        return [item.name for item in items]

    def _rigger(self, name: str, ceiling: float | None) -> Rigger | Unknown:
        footing, guideline = self.bench.footings[name], guideline_of(self.plan)
        holding = holding_of(footing, guideline, self.bench.passages(footing.item))
        gear = choices(self.plan.design.gear or built_in(), guideline)
        if unknown := unknown_among(holding, None if gear else Unknown(("design.gear",))):
            return unknown
        assert not isinstance(holding, Unknown)
        return Rigger(self.plan, holding, self.deck, _up_to(gear, ceiling))

    def _needs_piers(self, item: Cargo) -> bool:
        return not self.given.design.is_locked("piers", cargo=item.name) and isinstance(item.support, Piers | None)

    def _stand(self, item: Cargo) -> None:
        if unknown := lacks_for_piers(item, self.deck):
            return self.notes.undesigned(_('The piers of "{name}" were not designed.').format(name=item.name), unknown)
        passages = self.bench.passages(item)
        if (standing := with_piers(item, self.bench, self.deck, passages)) is None:
            message = _(
                'The bearing points of "{name}" allow no three rows and three lines round its centre of gravity.'
            )
            ids = supports.ROW_COUNT.id, supports.LINE_COUNT.id, supports.STANDS.id
            return self.notes.conflict(message.format(name=item.name), *ids)
        self.take(with_item(self.plan, standing))
        return materials.list_piers(standing, self.bench, passages, self.notes)

    def _lash(self, name: str, ceiling: float | None) -> None:
        rigger, selection = self._rigger(name, ceiling), None
        if isinstance(rigger, Unknown):
            self.notes.undesigned(_('The lashings of "{name}" were not designed.').format(name=name), rigger)
        elif selection := rigger.select():
            self.selections[name] = selection
        elif (selection := rigger.strongest()) and selection.level <= selection.weakest:
            # At the very limit, the search for the fewest can miss what this one finds.
            selection = self.selections[name] = replace(selection, level=selection.weakest)
        else:
            self.wanting[name] = selection
            rigger.explain(selection, self.notes)
        item = self.bench.footings[name].item
        given = next(each for each in self.given.cargo if each.name == name)
        if selection:
            self.take(with_item(self.plan, revised(item, lashings=lashings_of(item, selection))))
            materials.list_lashings(item, selection, self.notes)
        elif given.lashings is not None and (given.x_m, given.y_m) == (item.x_m, item.y_m):
            self.take(with_item(self.plan, revised(item, lashings=given.lashings)))


def _up_to(gear: list[Choice], ceiling: float | None) -> list[Choice]:
    return [each for each in gear if ceiling is None or each.swl <= ceiling] or gear[:1]
