"""What one item's lashings must hold, and what each lead would add to that, by the rule's formulas."""

import math
from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import LOW_SIDES, PORT, Forces
from rules_core.assess.inland.guideline import PUBLISHED, Guideline
from rules_core.assess.inland.rigging import ACROSS, ALONG, LEAST_RUN_M, Direction, Hold, rig
from rules_core.assess.inland.sharing import FREE_TO_MOVE, check_sharing
from rules_core.assess.inland.strength import gear_strengths
from rules_core.design.bench import Passage, scratch
from rules_core.design.revising import revised
from rules_core.hull.mesh import Floats
from rules_core.plan.cargo import Lashing
from rules_core.rules.gd008_2026 import lashing as rule
from rules_core.rules.gd008_draft.lashing import sum_with_friction
from rules_core.text import Text, _
from rules_core.working.values import Choice, Unknown, known, numbers, unknown_among


@dataclass(frozen=True)
class Duty:
    """One way in which the cargo can go. `load` over the holding sum is the safe working load required."""

    way: Direction | Choice
    load: float
    is_cautious: bool
    tipping_line: float = 0

    @property
    def label(self) -> Text:
        words = _("sliding {way}") if isinstance(self.way, Direction) else _("tipping with the {way}")
        return words.format(way=self.way.label)


@dataclass(frozen=True)
class Holding:
    footing: Footing
    guideline: Guideline
    duties: list[Duty]
    forces: list[list[Forces]]  # By the rule, in each passage.

    def raised(self, factor: float) -> "Holding":
        return replace(self, duties=[replace(duty, load=factor * duty.load) for duty in self.duties])

    def real_utilisation(self, lashings: list[Lashing]) -> float:
        """Of the most loaded, as they really share the load. It is 0 where that cannot be worked out."""
        footing, sheet = replace(self.footing, item=revised(self.footing.item, lashings=lashings)), scratch()
        rigging, strengths = rig(footing.item, footing, scratch()), gear_strengths(footing.item, self.guideline)
        for cases in self.forces:
            check_sharing(footing, rigging, cases, strengths, sheet)
        is_loose = any(check.message and FREE_TO_MOVE.en in check.message.en for check in sheet.checks)
        return math.inf if is_loose else max((check.utilisation or 0 for check in sheet.checks), default=0)

    def pulls(self, duty: Duty, ends: Floats) -> Floats:
        """Each lead's term of the duty's holding sum."""
        (x_c, y_c, z_c), (x_d, y_d, z_d) = ends[:, 0].T, ends[:, 1].T
        if isinstance(duty.way, Direction):
            alpha = rule.angle_alpha.plain(x_c, y_c, z_c, x_d, y_d, z_d)
            summed = rule.transverse_sum if duty.way in ACROSS else rule.longitudinal_sum
            pull = summed.plain([alpha], [rule.angle_beta.plain(x_c, y_c, x_d, y_d)])
            if (friction := self.guideline.friction) and not duty.is_cautious:
                pull = np.where(z_d < z_c, sum_with_friction.plain(pull, friction.number, [alpha]), pull)
            run = (ends[:, 1] - ends[:, 0])[:, duty.way.axis]
            return np.where(-duty.way.sign * run >= LEAST_RUN_M, pull, 0)
        assert self.footing.item.y_m
        with np.errstate(invalid="ignore", divide="ignore"):
            arm = rule.lashing_arm.plain(y_c, z_c, y_d, z_d, duty.tipping_line, self.deck_z, duty.way.key)
        is_on_high_side = ACROSS[duty.way == PORT].sign * (y_d - sum(self.footing.item.y_m) / 2) >= LEAST_RUN_M
        pull = rule.tipping_sum.plain([arm], [rule.angle_gamma.plain(x_c, y_c, z_c, x_d, y_d, z_d)])
        return np.where(is_on_high_side & (arm >= LEAST_RUN_M), pull, 0)

    def slewing(self, ends: Floats) -> Floats:
        """Each lead's moment in plan about the centre of gravity, at unit tension."""
        (x, y), run = (ends[:, 0, :2] - numbers(self.footing.gravity[:2])).T, ends[:, 1] - ends[:, 0]
        moments: Floats = (x * run[:, 1] - y * run[:, 0]) / np.linalg.norm(run, axis=1)
        return moments

    @property
    def deck_z(self) -> float:
        return known(self.footing.deck_z).number


def holding_of(footing: Footing, guideline: Guideline, passages: list[Passage]) -> Holding | Unknown:
    """For the worst of the passages. One whose forces are not known is left out, unless all are."""
    item = footing.item
    if not passages:
        return Unknown(("conditions",), (_("It is aboard in no departure or arrival condition."),))
    gaps = [
        unknown_among(*(force for f in each.cautious for force in (f.along, f.across, f.down))) for each in passages
    ]
    rigging = rig(revised(item, lashings=[]), footing, scratch())
    arms = [each.arm for hold in (rigging.by_rule, rigging.cautious) for each in hold.tipping.values()]
    lacking = item.lacks("x_m", "y_m", "z_m"), footing.gravity_height, *arms, *(gaps if all(gaps) else [])
    if unknown := unknown_among(*lacking):
        return unknown
    usable = [each for each, gap in zip(passages, gaps, strict=True) if not gap]
    by_rule = _duties(footing, guideline, rigging.by_rule, [f for each in usable for f in each.by_rule], False)
    cautious = _duties(footing, PUBLISHED, rigging.cautious, [f for each in usable for f in each.cautious], True)
    return Holding(footing, guideline, by_rule + cautious, [each.by_rule for each in usable])


def _duties(footing: Footing, guideline: Guideline, hold: Hold, cases: list[Forces], is_cautious: bool) -> list[Duty]:
    def load(tensions: Floats) -> float:
        return float(rule.required_swl.plain([tensions.max()]))

    along, across, down = np.array([numbers([case.along, case.across, case.down]) for case in cases]).T
    duties = [Duty(way, load(guideline.transverse_tension.plain(across, 1)), is_cautious) for way in ACROSS]
    duties += [Duty(way, load(guideline.longitudinal_tension.plain(along, 1)), is_cautious) for way in ALONG]
    height, y_g = numbers([footing.gravity_height, footing.gravity[1]])
    for side in LOW_SIDES:
        arm, is_low = known(hold.tipping[side].arm).number, [case.low_side == side for case in cases]
        moments = guideline.tipping_moment.plain(across[is_low], height, down[is_low], arm)
        if (needed := load(rule.tipping_tension.plain(moments, 1))) > 0:
            duties.append(Duty(side, needed, is_cautious, y_g + arm if side == PORT else y_g - arm))
    return duties
