"""How one cargo item's lashings really share its load, which the rule takes to be evenly."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import PORT, Forces
from rules_core.assess.inland.rigging import Rigging
from rules_core.assess.inland.strength import Strengths
from rules_core.hull.mesh import Floats
from rules_core.plan.cargo import Lashing
from rules_core.rules.gd008_2026.lashing_requirements import SHARING
from rules_core.structure.elastic_ties import tensions
from rules_core.text import Text, _, sentences
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, derived, known, numbers, smallest, unknown_among

METHOD = _("A rigid cargo slides, slews and tips without friction until its lashings, which only pull, hold it.")
STIFFNESS_GIVEN = _("Each lashing's stiffness is its axial stiffness over its length.")
LIKE_GEAR = _("The gear is of one kind, so each lashing's stiffness is taken to go with breaking load over length.")
UNLIKE_GEAR = _(
    "Not calculated: the lashings are of different kinds, and the stiffer kind will take more than its share. "
    "Use one kind, or give the axial stiffness of every lashing."
)
SOME_STIFFNESS = _("Not calculated: give the axial stiffness of every lashing of this cargo, or of none.")
FREE_TO_MOVE = _("Without friction no tensions in these lashings balance the load: the cargo can slew or slide.")


@dataclass(frozen=True)
class Ties:
    """The lashings as springs. `ends` are on the cargo, from its centre of gravity; `leads` point to the deck."""

    ends: Floats
    leads: Floats
    stiffness: Floats

    def under(self, along: float, across: float, tipping: tuple[Floats, float] | None = None) -> Floats | None:
        """`tipping` is how the lashings stretch as the cargo tips, and the net moment that tips it."""
        slewing = self.ends[:, 0] * self.leads[:, 1] - self.ends[:, 1] * self.leads[:, 0]
        stretch, load = -np.column_stack([self.leads[:, :2], slewing]), np.array([along, across, 0])
        upright = tensions(stretch, self.stiffness, load)
        if upright is None or tipping is None or tipping[1] <= upright @ tipping[0]:
            return upright  # The supports on the high side still bear.
        return tensions(np.column_stack([stretch, tipping[0]]), self.stiffness, np.append(load, tipping[1]))

    def heeled(self, low_side: int, across: float, down: float, arm: float, height: float) -> Floats | None:
        """`low_side` is 1 for port. The tipping line lies `arm` toward it and `height` below the centre."""
        outboard, up = low_side * self.ends[:, 1] - arm, self.ends[:, 2] + height
        stretch = outboard * self.leads[:, 2] - up * low_side * self.leads[:, 1]
        return self.under(0, low_side * across, (stretch, across * height - down * arm))


def check_sharing(footing: Footing, rigging: Rigging, cases: list[Forces], strengths: Strengths, sheet: Sheet) -> None:
    item, hold = footing.item, rigging.by_rule
    swl = {name: smallest(parts) for name, parts in strengths.items()}
    forces = [force for case in cases for force in (case.along, case.across, case.down)]
    inputs = [*forces, *footing.gravity, rigging.gravity_height, *(each.arm for each in hold.tipping.values())]
    if unknown_among(rigging.gaps, *inputs, *swl.values()) or None in hold.sliding.values():
        return None  # The strength check asks for what is lacking, or fails a cargo that is not held.
    rigidity = _rigidity(item.lashings or [])
    if isinstance(rigidity, Text):
        return sheet.state(SHARING, "advisory", rigidity)
    leads = rigging.leads.values()
    ends = np.array([numbers(lead.on_cargo) for lead in leads])
    runs = np.array([numbers(lead.on_deck) for lead in leads]) - ends
    lengths = np.linalg.norm(runs, axis=1)
    ties = Ties(ends - numbers(footing.gravity), runs / lengths[:, None], rigidity[0] / lengths)
    found = list(_each_case(ties, rigging, cases))
    if any(pulls is None for pulls in found):
        return sheet.not_made(SHARING, Unknown(reasons=(FREE_TO_MOVE,), fatal=True))

    method, pairs = sentences([METHOD, rigidity[1]]), {}
    for lead, pull in zip(leads, np.array(found).max(axis=0), strict=True):
        title = _("{name}: {title}").format(name=lead.name, title=_("Real tension"))
        tension = derived(pull, "T_i", "kN", title, method, lead.length, *dict.fromkeys(forces))
        pairs[lead.name] = tension, swl[lead.name]
        if sheet.is_for_books:
            sheet.at(subject=joined(item.name, lead.name)).quantity("lashing.real_tension", tension)
    return sheet.each(SHARING, "<=", pairs)


def _rigidity(lashings: list[Lashing]) -> tuple[Floats, Text] | Text:
    """Numbers in proportion to each lashing's EA, and why; or else why there are none."""
    given = [each.axial_stiffness_kn for each in lashings]
    if all(given):
        return np.array(given), STIFFNESS_GIVEN
    if any(given):
        return SOME_STIFFNESS
    if len({each.gear for each in lashings}) > 1:
        return UNLIKE_GEAR
    return np.array([each.breaking_load_kn for each in lashings]), LIKE_GEAR


def _each_case(ties: Ties, rigging: Rigging, cases: list[Forces]) -> Iterator[Floats | None]:
    along, height = max(numbers(case.along for case in cases)), known(rigging.gravity_height).number
    yield from (ties.under(sign * along, 0) for sign in (1, -1))
    for case in cases:
        across, down, arm = numbers([case.across, case.down, rigging.by_rule.tipping[case.low_side].arm])
        yield ties.heeled(1 if case.low_side == PORT else -1, across, down, arm, height)
