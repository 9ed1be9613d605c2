"""The geometry of one cargo item's lashings: their angles, and how well they hold each direction."""

import math
from dataclasses import dataclass
from functools import cached_property

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import LOW_SIDES, PORT
from rules_core.plan.cargo import Cargo, Lashing
from rules_core.rules.gd008_2026 import lashing as rule
from rules_core.rules.gd008_2026.lashing_requirements import slope
from rules_core.rules.gd008_2026.readings import CAUTIOUS
from rules_core.structure.ties import pull_without_turning
from rules_core.text import Text, _
from rules_core.working.formula import Formula, formula
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, sqrt
from rules_core.working.values import Choice, Unknown, Value, derived, known, largest, numbers, smallest, unknown_among

# A lashing must run at least this far in a direction to count as pulling that way.
LEAST_RUN_M = 0.001


@formula(None, "l_i", "m", _("Length of the lashing"))
def lashing_length(x_c: Num, y_c: Num, z_c: Num, x_d: Num, y_d: Num, z_d: Num) -> Num:
    return sqrt((x_d - x_c) ** 2 + (y_d - y_c) ** 2 + (z_d - z_c) ** 2)


@dataclass(frozen=True)
class Direction:
    """A way in which the cargo can slide: along `axis`, toward its `sign`."""

    case: str
    axis: int
    sign: int
    label: Text


ACROSS = Direction("port", 1, 1, _("to port")), Direction("starboard", 1, -1, _("to starboard"))
ALONG = Direction("forward", 0, 1, _("forward")), Direction("aft", 0, -1, _("aft"))


@dataclass(frozen=True)
class Lead:
    """One lashing whose two ends are given."""

    name: str
    on_cargo: list[Value]
    on_deck: list[Value]

    def _measured(self, measure: Formula, *coordinates: Value) -> Value:
        title = _("{name}: {title}").format(name=self.name, title=measure.title)
        return measure(*coordinates).named(measure.symbol, title)

    @cached_property
    def alpha(self) -> Value:
        return self._measured(rule.angle_alpha, *self.on_cargo, *self.on_deck)

    @cached_property
    def beta(self) -> Value:
        return self._measured(rule.angle_beta, *self.on_cargo[:2], *self.on_deck[:2])

    @cached_property
    def gamma(self) -> Value:
        return self._measured(rule.angle_gamma, *self.on_cargo, *self.on_deck)

    @cached_property
    def slope(self) -> Value:
        return self._measured(slope, self.alpha)

    @cached_property
    def length(self) -> Value:
        return self._measured(lashing_length, *self.on_cargo, *self.on_deck)

    def run(self, axis: int) -> float:
        return known(self.on_deck[axis]).number - known(self.on_cargo[axis]).number

    def holds(self, direction: Direction) -> bool:
        return -direction.sign * self.run(direction.axis) >= LEAST_RUN_M

    def is_on(self, side: Direction, item: Cargo) -> bool:
        """Whether its deck point lies on that side of the cargo's mid-breadth."""
        assert item.y_m
        return side.sign * (known(self.on_deck[1]).number - sum(item.y_m) / 2) >= LEAST_RUN_M


@dataclass(frozen=True)
class Tipping:
    """What resists tipping toward one low side."""

    arm: Value
    holding_sum: Value | None  # None if no lashing pulls the cargo back.


@dataclass(frozen=True)
class Hold:
    """How well the lashings hold. A direction's holding sum is None if no lashing pulls against it."""

    sliding: dict[Direction, Value | None]
    tipping: dict[Choice, Tipping]


@dataclass(frozen=True)
class Rigging:
    """`gaps` is what the geometry lacks."""

    item: Cargo
    leads: dict[str, Lead]
    gaps: Unknown | None
    gravity_height: Value
    by_rule: Hold
    cautious: Hold


def rig(item: Cargo, footing: Footing, sheet: Sheet) -> Rigging:
    lashings = item.lashings or []
    gaps = unknown_among(item.lacks("lashings"), *(each.lacks("cargo_point_m", "deck_point_m") for each in lashings))
    leads = {each.name: _lead(each) for each in lashings if each.cargo_point_m and each.deck_point_m}
    for lead in leads.values():
        line = sheet.at(subject=joined(item.name, lead.name))
        for id, angle in ("alpha", lead.alpha), ("beta", lead.beta), ("gamma", lead.gamma), ("slope", lead.slope):
            line.quantity(f"lashing.{id}", angle)
        if sheet.is_for_books:
            line.quantity("lashing.length", lead.length)

    sliding = {direction: gaps or _holding_sum(list(leads.values()), direction) for direction in ACROSS + ALONG}
    for direction, holding in sliding.items():
        if holding:
            sheet.at(case=direction.case).quantity("lashing.holding_sum", holding)

    tipping, cautious = {}, {}
    for side in LOW_SIDES:
        line_y, inner_y = _tipping_lines(footing, side)
        tipping[side] = _tipping(footing, leads, gaps, side, line_y, sheet.at(case=side.key))
        cautious[side] = (
            tipping[side]
            if inner_y is line_y
            else _tipping(footing, leads, gaps, side, inner_y, Sheet(is_scratch=True))
        )
    balanced = {way: _without_slewing(holding, footing, list(leads.values()), way) for way, holding in sliding.items()}
    return Rigging(item, leads, gaps, footing.gravity_height, Hold(sliding, tipping), Hold(balanced, cautious))


def _lead(lashing: Lashing) -> Lead:
    on_cargo, on_deck = (
        [lashing.value(field, f"{axis}_{end}", index) for index, axis in enumerate("xyz")]
        for field, end in (("cargo_point_m", "c"), ("deck_point_m", "d"))
    )
    return Lead(lashing.name, on_cargo, on_deck)


def _holding_sum(leads: list[Lead], direction: Direction) -> Value | None:
    holding = [lead for lead in leads if lead.holds(direction)]
    if not holding:
        return None
    summed = rule.transverse_sum if direction in ACROSS else rule.longitudinal_sum
    value = summed([lead.alpha for lead in holding], [lead.beta for lead in holding])
    return value.noted(_("against sliding {direction}").format(direction=direction.label))


def _without_slewing(holding_sum: Value | None, footing: Footing, leads: list[Lead], way: Direction) -> Value | None:
    """The rule gives every lashing the same tension, even where that would turn the cargo about the vertical."""
    x_g, y_g, _z_g = footing.gravity
    if holding_sum is None:
        return None
    if unknown := unknown_among(holding_sum, x_g, y_g):
        return unknown
    pulls, moments = [], []
    for lead in (lead for lead in leads if lead.holds(way)):
        runs = [lead.run(axis) for axis in range(3)]
        x, y = (at - centre for at, centre in zip(numbers(lead.on_cargo[:2]), numbers([x_g, y_g]), strict=True))
        pulls.append(abs(runs[way.axis]) / math.hypot(*runs))
        moments.append(round((x * runs[1] - y * runs[0]) / math.hypot(*runs), 9))
    held = pull_without_turning(pulls, moments)
    if held < 1e-6:
        reason = _("The lashings that hold it from sliding {direction} all turn it the same way, so it can slew.")
        return Unknown(reasons=(reason.format(direction=way.label),), fatal=True)
    method = _("Lashings are slackened until their pull has no moment about the centre of gravity in plan.")
    title = _("Holding sum without slewing")
    return derived(held, known(holding_sum).symbol, "-", title, method, holding_sum, x_g, y_g).read_as(CAUTIOUS)


def _tipping_lines(footing: Footing, side: Choice) -> tuple[Value, Value]:
    """The rule's tipping line, and the cautious one that lies under both the support and the cargo."""
    item, end = footing.item, int(side == PORT)
    innermost = smallest if side == PORT else largest
    line = under_support = footing.edges[end]
    if item.support and item.support.tipping_line_y_m:
        line = item.support.value("tipping_line_y_m", "y_t", end)
    bounds = [under_support, item.value("y_m", "y", end)]
    return line, innermost([line, *(bound for bound in bounds if not isinstance(bound, Unknown))])


def _tipping(
    footing: Footing, leads: dict[str, Lead], gaps: Unknown | None, side: Choice, line_y: Value, sheet: Sheet
) -> Tipping:
    item = footing.item
    arm = sheet.quantity("lashing.stabilising_arm", rule.stabilising_arm(line_y, footing.gravity[1], side))
    if unknown := unknown_among(gaps, item.lacks("y_m"), line_y, footing.deck_z):
        return Tipping(arm, unknown)
    high_side = ACROSS[side == PORT]
    arms, angles = [], []
    for lead in leads.values():
        if lead.is_on(high_side, item) and max(abs(lead.run(1)), abs(lead.run(2))) >= LEAST_RUN_M:
            lever = known(rule.lashing_arm(*lead.on_cargo[1:], *lead.on_deck[1:], line_y, footing.deck_z, side))
            if lever.number >= LEAST_RUN_M:
                lever = lever.named("c_i", _("{name}: {title}").format(name=lead.name, title=lever.title))
                arms.append(sheet.at(subject=joined(item.name, lead.name)).quantity("lashing.arm", lever))
                angles.append(lead.gamma)
    if not arms:
        return Tipping(arm, None)
    return Tipping(arm, sheet.quantity("lashing.tipping_sum", rule.tipping_sum(arms, angles).noted(side.label)))
