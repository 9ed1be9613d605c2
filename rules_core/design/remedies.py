"""When nothing passes: of each kind of change, the least with which a design does, as the assessment confirms."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from rules_core.assess.inland.guideline import guideline_of
from rules_core.design.arranging import Design
from rules_core.design.changes import changes
from rules_core.design.gear import built_in, round_up
from rules_core.design.headroom import FAMILIES, Situation, headroom
from rules_core.design.judging import failing, least_passing
from rules_core.design.levers import Amended, Lever, edit, levers
from rules_core.design.loosening import loosened
from rules_core.design.proposal import Remedy, RemedyKind
from rules_core.design.provisos import provisos_of
from rules_core.design.pumping import staged
from rules_core.design.revising import revised
from rules_core.plan import Plan
from rules_core.plan.cargo import Fitting
from rules_core.plan.design import DesignPart, LashingGear
from rules_core.rules.gd008_2026.lashing import GEAR
from rules_core.rules.gd008_2026.stability import RAMP_STEP
from rules_core.text import _, sentences
from rules_core.working.result import Result

RELEASES = {
    "stowage": _("Unlock the cargo's position."),
    "piers": _("Unlock the piers."),
    "lashings": _("Unlock the lashings."),
    "ballast": _("Unlock the ballast."),
}
OF_THE_FACTS = "centre_of_gravity", "speed", "route", "mass"
ONLY_DATA = _("Accepting this changes only the plan's figures. The cargo and the voyage must really be so.")


@dataclass(frozen=True)
class Remedies:
    """`result` is the assessment of the design, which has not come out."""

    design: Design
    result: Result
    assess: Callable[[Plan], Result]

    def found(self) -> Iterator[Remedy]:
        attempts = [self._unlocked(), self._loosened()]
        if self.design.wanting and self._is_only_lashings:
            attempts.append(self._verified("gear", [], self.design.plan))
        yield from filter(None, attempts)
        # The levers are measured against the ship and the lashings. Where both pass, none has anything to cure.
        if not (self._is_only_lashings and self._is_held(self.design.plan)):
            yield from filter(None, map(self._least, range(len(list(levers(self.design.plan))))))

    def _least(self, index: int) -> Remedy | None:
        """With the proposal's stowage and ballast, or with those that came nearest to passing if they need less."""
        best: tuple[int, Lever] | None = None
        for plan in filter(None, [self.design.plan, self.design.nearest_miss]):
            lever = list(levers(plan))[index]
            most = best[0] - 1 if best else lever.steps

            def is_enough(steps: int, lever: Lever = lever) -> bool:
                amended = lever.pull(steps).plan
                return self._floats(amended) and (not self._is_only_lashings or self._is_held(amended))

            if lever.is_gradual:
                steps = least_passing(most, is_enough)
            else:
                steps = next(filter(is_enough, range(1, most + 1)), None)
            best = (steps, lever) if steps else best
        if best is None:
            return None
        amended = best[1].pull(best[0])
        return self._verified(best[1].kind, [amended], amended.plan)

    @cached_property
    def _is_only_lashings(self) -> bool:
        """Where the ship fails as well, a change has to cure her, and stronger gear may do the rest."""
        return self._floats(self.design.plan)

    @cached_property
    def _troubled(self) -> list[str]:
        """The conditions, those that fail first."""
        failed = {check.condition for check in failing(self.result.checks)}
        return sorted((each.name for each in self.design.plan.conditions), key=lambda name: name not in failed)

    def _floats(self, plan: Plan) -> bool:
        bench = self.design.bench.on(plan)
        conditions = {each.name: each for each in plan.conditions}
        situations = [Situation(conditions[name], {}) for name in self._troubled]
        # What is dear to work out is left to the final assessment, unless it is among what failed.
        failed = failing(self.result.checks)
        families = FAMILIES if any(check.id.startswith("girder.") for check in failed) else FAMILIES[:2]
        is_staged = any(check.condition not in (None, *conditions) or check.id == RAMP_STEP.id for check in failed)
        return not any(
            room < -1e-9 and not limit.is_advisory
            for at in situations + (staged(plan) if is_staged else [])
            for family in families
            for limit, room in headroom(bench, at, at.condition, bench.weigh(at.condition), family).items()
        )

    def _is_held(self, plan: Plan) -> bool:
        """By the lashings that the proposal has, which are the strongest that were found."""
        return not failing(self.design.bench.on(plan).securing(), ("lashing.",))

    def _verified(self, kind: RemedyKind, amendments: list[Amended], plan: Plan) -> Remedy | None:
        """`plan` has its stowage and ballast. It is given piers and lashings, and stronger gear if they call for it."""
        design = Design(plan)
        design.secure()
        if stronger := _stronger_gear(design):
            amendments, design = [*amendments, stronger], Design(stronger.plan)
            design.secure()
        if not amendments or design.notes.conflicts or not design.notes.is_complete:
            return None
        result = self.assess(design.plan)
        # A check that failed is not cured by being left unmade.
        unmade = {check.id for check in result.checks if check.status == "needs_input"}
        if failing(result.checks) or any(check.id in unmade for check in failing(self.result.checks)):
            return None
        changed = changes(self.design.given, design.plan)
        design.given = self.design.given
        return Remedy(
            kind=kind,
            description=sentences(each.description for each in amendments),
            edits=[change for each in amendments for change in each.edits],
            plan=design.plan.to_data(),
            verdict=result.verdict,
            changes=changed,
            provisos=[*[ONLY_DATA] * (kind in OF_THE_FACTS), *provisos_of(design, changed)],
        )

    def _unlocked(self) -> Remedy | None:
        """The locks of one part if that will do, and else all."""
        given = self.design.given
        parts = [part for part in get_args(DesignPart) if any(lock.part == part for lock in given.design.locks)]
        for released in [[part] for part in parts] + [parts] * (len(parts) > 1):
            kept = [lock for lock in given.design.locks if lock.part not in released]
            design = Design(revised(given, design=revised(given.design, locks=kept)))
            design.balance()
            edits = [edit(given.design, "locks", [lock.model_dump(exclude_unset=True) for lock in kept])]
            amended = Amended(design.plan, sentences(RELEASES[part] for part in released), edits)
            if not design.notes.conflicts and (remedy := self._verified("locks", [amended], design.plan)):
                return remedy
        return None

    def _loosened(self) -> Remedy | None:
        """The plan's own limits on draught, trim, heel, the ramp and the time, set to what can be reached."""
        amended = loosened(self.design)
        return self._verified("limits", [amended], amended.plan) if amended else None


def _stronger_gear(design: Design) -> Amended | None:
    """Of the kind of the strongest that there is."""
    wanted = [each for each in design.wanting.values() if each and each.level > each.choice.swl]
    if not wanted:
        return None
    options, guideline = design.given.design, guideline_of(design.given)
    kind, swl = wanted[0].choice.gear.gear, max(each.level for each in wanted) * 1.001
    breaking, fitting = (round_up(swl / guideline.safe_working_load.plain(1, each)) for each in (kind, "fitting"))
    fittings = [Fitting(name=each.name, breaking_load_kn=fitting) for each in wanted[0].choice.gear.fittings]
    present = options.gear or built_in()
    name = f"{breaking:g} kN"
    while any(each.name == name for each in present):
        name += "′"
    gear = [*present, LashingGear(name=name, gear=kind, breaking_load_kn=breaking, fittings=fittings)]
    words = _("Use stronger gear: {kind} with a breaking load of {load:g} kN, and fittings of {fitting:g} kN.")
    return Amended(
        revised(design.given, design=revised(options, gear=gear)),
        words.format(kind=GEAR[str(kind)].label, load=breaking, fitting=fitting),
        [edit(options, "gear", [each.model_dump(exclude_unset=True) for each in gear])],
    )
