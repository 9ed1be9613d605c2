"""Submerging and emerging: stability, draught and strength at every state of an operation."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rules_core.assess.inland.afloat import CAPSIZES, WATER
from rules_core.assess.semi_submersible.afloat import check_over_ballasting
from rules_core.assess.semi_submersible.girder import Girder, Limits
from rules_core.assess.semi_submersible.sequence import State, free_afloat, place_of, states_of
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.operations import Operation
from rules_core.plan.vessel import Tank
from rules_core.rules.gd29_2020 import readings
from rules_core.rules.gd29_2020 import ship as rule
from rules_core.structure.beam import Bending
from rules_core.structure.bed import Bed
from rules_core.text import Text, _
from rules_core.working.result import Series
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, unknown_among

DUE = rule.LEAST_GM, rule.DEEPEST_GM, rule.DEEPEST, rule.HEEL, rule.OPENINGS


def check_operation(ship: Ship, girder: Girder, operation: Operation, sheet: Sheet) -> None:
    states = states_of(ship, operation)
    if isinstance(states, Unknown):
        for requirement in DUE:
            sheet.not_made(requirement, states)
        return girder.not_checked(states, sheet)
    unsupported = girder.unsupported(ship.plan.stowed(operation))
    bendings = [unsupported or girder.bending(state.lading) for state in states]
    named = {place_of(operation, state.at): bending for state, bending in zip(states, bendings, strict=True)}
    girder.check(named, True, sheet)
    run = _Run(ship, operation, states, sheet)
    run.record(girder.limits(in_harbour=True), bendings)
    run.check_stability()
    run.check_draughts()
    if item := ship.plan.floating(operation):
        run.check_lift(item)
    return None


@dataclass(frozen=True)
class _Run:
    ship: Ship
    operation: Operation
    states: list[State]
    sheet: Sheet

    @property
    def steps(self) -> list[State]:
        return [state for state in self.states if state.at % 1 == 0]

    def _found(self, id: str, state: State, number: float, symbol: str, unit: str, title: Text) -> Value:
        method = _("From the floating position at this point: {place}.").format(
            place=place_of(self.operation, state.at)
        )
        value = derived(number, symbol, unit, title, method, self.ship.length).read_as(readings.TOUCHDOWN)
        return self.sheet.quantity(f"submerging.{id}", value)

    def _is_dry(self, state: State) -> bool:
        return bool(state.upright.heights(self.ship.deck_edge).min() > 0)

    def check_stability(self) -> None:
        limits, sheet = self.ship.vessel.submerging, self.sheet
        unsourced = limits.lacks("source")
        tenderest = min(self.states, key=lambda state: state.gm)
        deepest = max(self.steps, key=lambda state: float(state.draughts.mean()))
        least = self._found("least_gm", tenderest, tenderest.gm, "GM", "m", rule.LEAST_GM.title)
        sheet.at_least(rule.LEAST_GM, least, limits.value("least_gm_m", "GM_min"), unsourced)
        submerged = self._found("deepest_gm", deepest, deepest.gm, "GM", "m", rule.DEEPEST_GM.title)
        sheet.at_least(rule.DEEPEST_GM, submerged, limits.value("least_gm_deepest_m", "GM_min"), unsourced)

        leaning = max(self.states, key=lambda state: abs(float(state.upright.righting_arm[0])) / max(state.gm, 1e-3))
        rests = {state: state.rest for state in (*self.steps, tenderest, leaning)}
        heeled = {state: rest for state, rest in rests.items() if rest}
        if len(heeled) < len(rests):
            sheet.not_made(rule.HEEL, Unknown(reasons=(CAPSIZES,), fatal=True))
        else:
            worst = max(heeled, key=lambda state: abs(float(heeled[state].heel[0])))
            heel = self._found("heel", worst, abs(math.degrees(heeled[worst].heel[0])), "phi", "deg", rule.HEEL.title)
            sheet.at_most(rule.HEEL, heel, limits.value("greatest_heel_deg", "phi_a"), unsourced)
        openings, gaps = self.ship.openings(weathertight_too=True), self.ship.unstated_openings
        if len(openings):
            heights = {state: float(heeled.get(state, state.upright).heights(openings).min()) for state in self.states}
            lowest, title = min(heights, key=heights.__getitem__), _("Height of the opening above the water")
            height = self._found("opening_height", lowest, heights[lowest], "h_o", "m", title)
            sheet.at_least(rule.OPENINGS, height, WATER, gaps)
        else:
            sheet.each(rule.OPENINGS, ">=", {}, gaps)

    def check_draughts(self) -> None:
        ship, limits = self.ship, self.ship.vessel.submerging
        deepest = max(self.states, key=lambda state: float(state.draughts.max()))
        draught = self._found("draught", deepest, deepest.draughts.max(), "d", "m", rule.DEEPEST.title)
        self.sheet.at_most(rule.DEEPEST, draught, limits.value("greatest_draught_m", "d_a"), limits.lacks("source"))
        if all(map(self._is_dry, self.states)):
            deepest = max(self.states, key=lambda state: float(state.draughts.mean()))
            amidships = float(deepest.draughts.mean())
            draught = self._found("dry_draught", deepest, amidships, "d", "m", _("Draught amidships"))
            if isinstance(ship.summer_draught, Known) and amidships > ship.summer_draught.number:
                check_over_ballasting(ship, draught, self.sheet)
            else:
                self.sheet.at_most(rule.LOAD_LINE, draught, ship.summer_draught)

    def check_lift(self, item: SeaCargo) -> None:
        gaps = self._gaps(item)
        clearest = max(gaps, key=gaps.__getitem__)
        gap = gaps[clearest] - (item.cribbing.protrusion_m or 0)
        clearance = self._found("clearance", clearest, gap, "c", "m", rule.FLOAT_OVER.title)
        if gap > 0:
            least = self.operation.value("clearance_m", "c_min")
            self.sheet.at_least(rule.FLOAT_OVER, clearance, least, item.cribbing.lacks("protrusion_m"))
        else:
            self.sheet.holds(rule.FLOAT_OVER, False)
        laden = self.steps[0 if self.operation.phase == "discharge" else -1]
        self.sheet.holds(rule.LIFT, laden.lifted.contact == "seated" and self._is_dry(laden))

    def _gaps(self, item: SeaCargo) -> dict[State, float]:
        """At each step, between the cribbing and the cargo's bottom, with the list of either body."""
        bed, cargo = self.ship.beds[item.name], free_afloat(self.ship, item)
        assert isinstance(bed, Bed) and cargo and item.cribbing.height_m
        top = known(self.ship.depth).number + item.cribbing.height_m
        corners = np.column_stack([bed.outline, np.full(len(bed.outline), top)])
        return {
            state: float((cargo.heights(corners) - state.rest.heights(corners)).min())
            if state.lifted.contact == "afloat" and state.rest
            else 0.0
            for state in self.steps
        }

    def record(self, limits: Limits | Unknown, bendings: list[Bending | Unknown]) -> None:
        """One curve through all the states, and one through the steps alone for their table."""
        density, states = self.ship.density, self.states
        columns = [
            series("W_b", "t", _("Ballast"), map(_ballast, states)),
            series("d_A", "m", _("Draught aft"), (state.draughts[0] for state in states)),
            series("d_F", "m", _("Draught forward"), (state.draughts[1] for state in states)),
            series(
                "R", "t", _("Reaction of the floating cargo"), (density * state.lifted.reaction for state in states)
            ),
            series("GM", "m", _("Metacentric height, corrected for free surface"), (state.gm for state in states)),
        ]
        if isinstance(limits, Limits) and not unknown_among(*bendings):
            moment, shear = 100 * np.transpose([limits.usage(b) for b in bendings if isinstance(b, Bending)])
            columns.append(series("M", "%", _("Bending moment, as a share of its limit"), moment))
            columns.append(series("F", "%", _("Shear force, as a share of its limit"), shear))
        self.sheet.curve("submerging.states", series("n", "-", _("Step"), (s.at + 1 for s in states)), *columns)
        whole = [index for index, state in enumerate(states) if state.at % 1 == 0]
        at_steps = [each.model_copy(update={"values": [each.values[index] for index in whole]}) for each in columns]
        self.sheet.curve(
            "submerging.steps", series("n", "-", _("Step"), range(1, len(whole) + 1)), *at_steps, *self._times()
        )

    def _times(self) -> list[Series]:
        ship, rate = self.ship, self.ship.vessel.ballast_rate_m3_h
        if rate is None:
            return []

        def pumped(before: dict[str, float], after: dict[str, float]) -> float:
            changes = [(tank, abs(after.get(tank.name, 0) - before.get(tank.name, 0))) for tank in ship.vessel.tanks]
            return sum(change * ship.known_space(tank).volume for tank, change in changes if change)

        hours = [pumped(before.tank_fill, after.tank_fill) / rate for before, after in pairwise(self.operation.steps)]
        return [series("t", "h", _("Pumping time from the first step"), np.cumsum([0, *hours]))]


def _ballast(state: State) -> float:
    return sum(i.mass for i in state.lading.items if isinstance(i.source, Tank) and i.source.use == "ballast")
