"""The loads that would slide or tip a cargo item, and how its stoppers and braces share them."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from rules_core.assess.semi_submersible.cribbing import SIDES
from rules_core.assess.semi_submersible.fasteners import check_fasteners
from rules_core.assess.semi_submersible.loads import Loads
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.plan.semi_submersible.cargo import Braces, SeaCargo, Stoppers
from rules_core.rules.gd29_2020 import clause, fasteners, readings
from rules_core.rules.gd29_2020 import seafastening as rule
from rules_core.structure.bearing import reach_at, rigid_shares
from rules_core.structure.bed import Bed
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, unknown_among

LEAST_PULL = 0.5  # The cosine of 60°.
LEAST_LEVER_M = 0.05
SIDE_NAMES = {"port": _("to port"), "starboard": _("to starboard"), "forward": _("forward"), "aft": _("aft")}


def check_seafastening(ship: Ship, item: SeaCargo, loads: list[Loads], sheet: Sheet) -> None:
    coefficient = sheet.at(subject=item.name).quantity("seafastening.friction_coefficient", _friction(ship, item))
    demands: defaultdict[str, list[Value]] = defaultdict(list)
    for each in loads:
        design = _design_load(each, coefficient, sheet.at(subject=each.subject))
        for sign, side in zip((-1, 1), SIDES[each.direction.axis], strict=True):
            toward = _Toward(ship, each, sign, side, sheet.at(subject=item.name, case=side))
            for name, load in toward.share(design).items():
                demands[name].append(load)
    check_fasteners(item, {name: largest(found) for name, found in demands.items()}, sheet)


def _friction(ship: Ship, item: SeaCargo) -> Value:
    title = _("Friction coefficient")
    if item.bearing == "steel":
        return Known(0, "mu", "-", title, clause("6.2.3"), note=_("The cargo bears on steel."))
    weight, overhang = item.value("mass_t", "W"), _overhang(ship, item)
    if unknown := unknown_among(item.lacks("bearing"), weight, overhang):
        return unknown
    number = rule.friction_coefficient(known(weight).number, known(overhang).number)
    inputs, note = (known(weight), known(overhang)), _("From table 6.2.1, by weight and overhang.")
    return Known(
        number, "mu", "-", title, clause("6.2.1"), inputs=inputs, note=note, readings=(readings.FRICTION_TABLE,)
    )


def _overhang(ship: Ship, item: SeaCargo) -> Value:
    """As given, unless the cargo's outline shows more."""
    given, length, breadth = item.value("overhang_m", "l_o"), ship.vessel.length_m, ship.vessel.breadth_m
    if not (item.x_m and item.y_m and length and breadth):
        return given
    beyond = round(max(0, -item.x_m[0], item.x_m[1] - length, max(map(abs, item.y_m)) - breadth / 2), 6)
    method = _("How far the cargo's outline reaches beyond the ship's sides or ends.")
    drawn = derived(beyond, "l_o", "m", item.title_of("overhang_m"), method, ship.length, ship.breadth)
    return largest([given, drawn]) if isinstance(given, Known) else drawn


def _design_load(loads: Loads, coefficient: Value, sheet: Sheet) -> Value:
    """Appendix 1, once with each sense of heave."""
    acts, weight, calculated = loads.actions, loads.weight, []
    for sense in rule.HEAVES:
        heave = rule.signed_heave(acts.heave, sense)
        parts = {
            "wind_heel_part": rule.wind_heel_part(heave, acts.wind_angle),
            "heave_part": rule.heave_part(heave, acts.angle),
            "wind_part": rule.wind_part(acts.wind_force, weight),
        }
        whole = rule.acceleration_sum(acts.acceleration, *parts.values())
        relieved = rule.relieved(whole, sense)
        load, friction = (
            rule.sliding_load(weight, relieved),
            rule.friction(coefficient, weight, heave, acts.angle, sense),
        )
        calculated.append(rule.calculated_load(load, friction))
        rows = {
            "acceleration": whole,
            "relieved": relieved,
            "load": load,
            "friction": friction,
            "net_load": calculated[-1],
        }
        for id, value in (parts | rows).items():
            sheet.at(case=sense.key).quantity(f"seafastening.{id}", value)
    governing = sheet.quantity("seafastening.calculated_load", largest(calculated))
    least = sheet.quantity("seafastening.least_force", rule.least_force(weight, loads.direction.name))
    return sheet.quantity("seafastening.design_load", rule.design_load(governing, least))


@dataclass(frozen=True)
class _Toward:
    """The cargo as it would slide and tip toward one side."""

    ship: Ship
    loads: Loads
    sign: int
    side: str
    sheet: Sheet

    @property
    def axis(self) -> int:
        return self.loads.direction.axis

    def share(self, design: Value) -> dict[str, Value]:
        """Check that it is held, and return the load on the hardest-pressed fastener of each row."""
        item = self.loads.item
        stoppers = [row for row in item.stoppers if row.side == self.side]
        pulls = {row.name: -self.sign * float(_pull(row)[self.axis]) for row in item.braces}
        holding: list[Stoppers | Braces] = [*stoppers] or [r for r in item.braces if pulls[r.name] >= LEAST_PULL - 1e-9]
        shares = self._sliding_shares(holding, design)
        moment, righting, levers = self._tipping()

        def factor(shares: dict[str, float] | Unknown, name: str, symbol: str, unit: str, title: Text) -> Value:
            if isinstance(shares, Unknown):
                return shares
            method = _("On the hardest-pressed of the row, with the load acting {side}.").format(
                side=SIDE_NAMES[self.side]
            )
            number = shares.get(name, 0) / (pulls[name] if symbol == "eta" and name in pulls and name in shares else 1)
            return derived(number, symbol, unit, _("{name}: {title}").format(name=name, title=title), method)

        sliding, tipping = _("Share of the sliding load"), _("Share of the overturning moment")
        found = {
            row.name: fasteners.stopper_load(factor(shares, row.name, "eta", "-", sliding), design) for row in stoppers
        }
        for row in item.braces:
            eta = factor(shares if row in holding else {}, row.name, "eta", "-", sliding)
            kappa = factor(levers, row.name, "kappa", "1/m", tipping)
            found[row.name] = fasteners.brace_load(eta, design, kappa, moment, righting)
        return found

    def _sliding_shares(self, rows: list[Stoppers | Braces], design: Value) -> dict[str, float] | Unknown:
        item = self.loads.item
        undesigned = None if {"stoppers", "braces"} & item.model_fields_set else Unknown((item.path("stoppers"),))
        if unknown := unknown_among(undesigned, item.lacks("cog_m") if rows else None):
            self.sheet.not_made(rule.SLIDING, unknown)
            return unknown
        shares = None
        if rows and item.cog_m:
            places = np.concatenate([_places(row) for row in rows])[:, 1 - self.axis]
            shares = rigid_shares(np.column_stack([places, 0 * places]), (item.cog_m[1 - self.axis], 0))
        if shares is None:
            self.sheet.holds(rule.SLIDING, False)
            return Unknown(reasons=(_("The cargo is not held against sliding, so no load can be shared out."),))
        if isinstance(design, Unknown):
            self.sheet.not_made(rule.SLIDING, design)
        else:
            self.sheet.holds(rule.SLIDING, True)
        by_row = np.split(shares, np.cumsum([row.count for row in rows])[:-1])
        return {row.name: float(part.max()) for row, part in zip(rows, by_row, strict=True)}

    def _tipping(self) -> tuple[Value, Value, dict[str, float] | Unknown]:
        """The overturning and the righting moment, and each row's tension for a unit of their difference."""
        loads, item, sheet = self.loads, self.loads.item, self.sheet
        arm = sheet.quantity("seafastening.tipping_arm", self._arm())
        moment = sheet.quantity("seafastening.overturning_moment", loads.overturning)
        righting = rule.righting_moment(loads.weight, loads.actions.angle, loads.actions.heave, arm)
        sheet.quantity("seafastening.righting_moment", righting)
        if unknown := unknown_among(moment, righting):
            sheet.not_made(rule.OVERTURNING, unknown)
            return moment, righting, unknown
        levers = {row.name: self._levers(row, known(arm).number) for row in item.braces}
        levers = {name: found[found > LEAST_LEVER_M] for name, found in levers.items() if found.max() > LEAST_LEVER_M}
        if levers and known(moment).number > known(righting).number:
            sheet.state(rule.OVERTURNING, "pass", _("Braces hold it down, and their strength is checked."))
        else:
            sheet.at_most(rule.OVERTURNING, moment, righting)
        squares = sum(float(found @ found) for found in levers.values())
        return moment, righting, {name: float(found.max()) / squares for name, found in levers.items()}

    def _arm(self) -> Value:
        item, bed = self.loads.item, self.ship.beds[self.loads.item.name]
        if unknown := unknown_among(bed, item.lacks("cog_m")):
            return unknown
        assert isinstance(bed, Bed) and item.cog_m
        order = [1 - self.axis, self.axis]
        reach = reach_at(bed.outline[:, order], item.cog_m[order[0]])
        arm = self.sign * (reach[self.sign > 0] - item.cog_m[self.axis]) if reach else 0
        if arm <= 0:
            return Unknown(reasons=(_("The cargo's centre of gravity lies outside its cribbing."),), fatal=True)
        method = _("From the centre of gravity to the outline of the cribbing.")
        return derived(arm, "b", "m", _("Distance to the tipping edge"), method, item.value("cog_m", "r_G", self.axis))

    def _levers(self, row: Braces, arm: float) -> Floats:
        """The righting moment of a unit tension in each brace, about the edge of the cribbing's top."""
        item, pull = self.loads.item, _pull(row)
        assert item.cog_m and item.cribbing.height_m
        outboard = self.sign * (_places(row)[:, self.axis] - item.cog_m[self.axis]) - arm
        above = row.cargo_point_m[2] - known(self.ship.depth).number - item.cribbing.height_m
        levers: Floats = outboard * pull[2] - above * self.sign * pull[self.axis]
        return levers


def _places(row: Stoppers | Braces) -> Floats:
    return row.places(row.x_m, row.y_m) if isinstance(row, Stoppers) else row.places(*row.cargo_point_m[:2])


def _pull(row: Braces) -> Floats:
    run = np.subtract(row.deck_point_m, row.cargo_point_m)
    pull: Floats = run / np.linalg.norm(run)
    return pull
