"""The tension in one cargo item's lashings, and the safe working load that it calls for."""

from dataclasses import dataclass, replace

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import Forces
from rules_core.assess.inland.guideline import PUBLISHED, Guideline
from rules_core.assess.inland.rigging import ACROSS, ALONG, Direction, Hold, Rigging, Tipping
from rules_core.assess.measures import distance
from rules_core.rules.gd008_2026 import lashing as rule
from rules_core.rules.gd008_2026 import readings
from rules_core.rules.gd008_2026.lashing_requirements import NO_END_TIPPING
from rules_core.rules.gd008_draft.lashing import sum_with_friction
from rules_core.text import _
from rules_core.working.formula import Formula, formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Choice, Known, Unknown, Value, derived, largest, smallest, unknown_among


@formula(None, "e", "m", _("Shift of the resultant along the deck"))
def lengthwise_shift(N_x: Num, h: Num, N_z: Num) -> Num:
    return abs(N_x * h / N_z)


@dataclass(frozen=True)
class Need:
    """A required safe working load. With `gaps`, it covers only the tensions that are known: a lower bound."""

    tension: Value
    swl: Value
    gaps: Unknown | None


@dataclass(frozen=True)
class Demand:
    by_rule: Need
    cautious: Need


def lashing_demand(
    guideline: Guideline,
    rigging: Rigging,
    cases: list[Forces],
    cautious_cases: list[Forces],
    assumed: Unknown | None,
    sheet: Sheet,
) -> Demand:
    """`assumed` is what the forces take for granted. They are shown, but nothing passes on them."""
    by_rule = _need(
        "lashing", guideline, _with_friction(rigging, guideline.friction), rigging.gravity_height, cases, sheet
    )
    cautious = _need("cautious", PUBLISHED, rigging.cautious, rigging.gravity_height, cautious_cases, sheet)
    return Demand(
        replace(by_rule, gaps=unknown_among(by_rule.gaps, assumed)),
        Need(cautious.tension, cautious.swl.read_as(readings.CAUTIOUS), unknown_among(cautious.gaps, assumed)),
    )


def _with_friction(rigging: Rigging, friction: Known | None) -> Hold:
    if friction is None:
        return rigging.by_rule
    sliding = dict(rigging.by_rule.sliding)
    for way, holding in sliding.items():
        pressing = [lead.alpha for lead in rigging.leads.values() if lead.holds(way) and lead.run(2) < 0]
        if holding and pressing:
            sliding[way] = sum_with_friction(holding, friction, pressing)
    return replace(rigging.by_rule, sliding=sliding)


def _need(prefix: str, guideline: Guideline, hold: Hold, height: Value, cases: list[Forces], sheet: Sheet) -> Need:
    sheet.quantity(f"{prefix}.nx", largest(case.along for case in cases))
    sheet.quantity(f"{prefix}.ny", largest(case.across for case in cases))
    sheet.quantity(f"{prefix}.nz", largest(case.down for case in cases))
    along, across = [case.along for case in cases], [case.across for case in cases]
    tensions = {
        "transverse": largest(_sliding(guideline.transverse_tension, across, hold, way) for way in ACROSS),
        "longitudinal": largest(_sliding(guideline.longitudinal_tension, along, hold, way) for way in ALONG),
        "tipping": _worst_tipping(guideline.tipping_moment, hold.tipping, height, cases),
    }
    for name, tension in tensions.items():
        sheet.quantity(f"{prefix}.tension_{name}", tension)
    complete = sheet.quantity(f"{prefix}.required_swl", rule.required_swl(list(tensions.values())))
    if isinstance(complete, Known):
        return Need(largest(tensions.values()), complete, None)
    found = [tension for tension in tensions.values() if isinstance(tension, Known)]
    return Need(largest(found), rule.required_swl(found), complete) if found else Need(complete, complete, complete)


def _sliding(tension: Formula, forces: list[Value], hold: Hold, direction: Direction) -> Value:
    holding = hold.sliding[direction]
    if holding is None:
        reason = _("No lashing holds it from sliding {direction}.").format(direction=direction.label)
        return Unknown(reasons=(reason,), fatal=True)
    return largest(tension(force, holding) for force in dict.fromkeys(forces))


def _worst_tipping(net_moment: Formula, tipping: dict[Choice, Tipping], height: Value, cases: list[Forces]) -> Value:
    moments = [net_moment(case.across, height, case.down, tipping[case.low_side].arm) for case in cases]
    # Where no tension arises all cases tie at zero, and the one nearest to tipping is the one worth showing.
    worst_first = sorted(zip(moments, cases, strict=True), key=lambda pair: -getattr(pair[0], "number", 0))
    return largest(_tipping(moment, tipping[case.low_side], case.low_side) for moment, case in worst_first)


def _tipping(moment: Value, tipping: Tipping, low_side: Choice) -> Value:
    if tipping.holding_sum:
        return rule.tipping_tension(moment, tipping.holding_sum).noted(low_side.label)
    if isinstance(moment, Unknown):
        return moment
    if moment.number > 0:
        reason = _("No lashing holds it from tipping with the {side}.").format(side=low_side.label)
        return Unknown(reasons=(reason,), fatal=True)
    return derived(0, "T_t", "kN", rule.tipping_tension.title, _("The cargo's own weight holds it down."), moment)


def check_end_tipping(footing: Footing, cases: list[Forces], sheet: Sheet) -> None:
    shift = largest(lengthwise_shift(case.along, footing.gravity_height, case.down) for case in cases)
    ends = smallest(footing.xs), largest(footing.xs)
    margin = smallest(distance(footing.gravity[0], end) for end in ends)
    if not unknown_among(shift, margin):  # Whatever is lacking, the strength check asks for it.
        sheet.at_most(NO_END_TIPPING, shift, margin.named("b_x", _("Distance to the nearer end of the support")))
