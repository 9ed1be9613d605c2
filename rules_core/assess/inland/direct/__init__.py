"""The structure under the cargo: seating, wheels, the grillage, and the direct calculation (GD008-2026 2.1 to 2.6)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.direct.cargo_loads import Bearing, bearing_of, dynamic_factors
from rules_core.assess.inland.direct.checks import check_model
from rules_core.assess.inland.direct.grillage import grillage_stress
from rules_core.assess.inland.direct.grillage_frame import Grillage
from rules_core.assess.inland.direct.hold import Hold
from rules_core.assess.inland.direct.lifting import lifted
from rules_core.assess.inland.direct.measures import Solved
from rules_core.assess.inland.direct.mesher import MOST_FOR_SHAPE, Fineness
from rules_core.assess.inland.direct.rolling import Run, moving, run_of
from rules_core.assess.inland.direct.seating import check_seating
from rules_core.assess.inland.direct.shape import check_shape
from rules_core.assess.inland.direct.situations import Situation, on_the_move, stowed, web_spacing
from rules_core.assess.inland.direct.wheels import Lane, check_wheels
from rules_core.assess.inland.direct.whole_ship import WholeShip
from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.girder import HullGirder
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.under_way import Seaway
from rules_core.plan.cargo import Wheels
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.schema import Condition
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_lines import strong_lines
from rules_core.plan.structure_pieces import Interval
from rules_core.rules.gd008_2026 import structure as rule
from rules_core.rules.gd008_2026.supports import WHEEL_LOADS
from rules_core.rules.inland_hull import scope
from rules_core.structure.fe.cache import Cache
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.fields import Study, pack
from rules_core.structure.fe.solver import solve
from rules_core.structure.fe.soundness import MOST_RESULTS
from rules_core.text import _
from rules_core.working.result import Check
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown, Value, unknown_among

NOT_ASKED = _("Concentrated heavy cargo calls for a direct calculation. Ask for one, or attach an outside one.")
LEFT_OUT = Unknown(reasons=(_("The preview leaves out the finite-element model. Assess the plan to solve it."),))
NO_FORM = Unknown(("vessel.hull",), (_("Booklet tables have no form for a whole-ship model to follow."),))
CROSSES_DECK = Unknown(
    ("direct_calculation",), (_('The cargo crosses deck that a hold model lacks. Choose "whole_ship".'),)
)
UNDER_CRANE = Unknown(
    ("direct_calculation",), (_('A hold model cannot take the loads of the ship\'s crane. Choose "whole_ship".'),)
)
BELOW_DECK = Unknown(
    ("vessel.girder.grillage_stress_mpa",), (_("The grillage is calculated for cargo on the strength deck."),)
)
CONDITION = replace(rule.DIRECT, id="direct.condition", title=_("Direct calculation of the condition"))
# The shares of the whole assessment that are done when the model is begun, and when it is solved.
BEGUN, SOLVED = 0.15, 0.85
MIDDLE = 0.2, 0.8  # Of the length: what 1.2.9 is concerned with.


@dataclass(frozen=True)
class Effort:
    """How a model is to be solved."""

    progress: Callable[[float], object]
    cache: Cache | None
    mesh_size: float | None


class Direct:
    """Making one checks the seating. It is then given each condition, and at last solves its model for them all."""

    def __init__(self, ship: Ship, footings: dict[str, Footing], girder: HullGirder, sheet: Sheet) -> None:
        self._ship, self._girder, self._layout = ship, girder, ship.layout
        self._bearings = {name: bearing_of(footing) for name, footing in footings.items()}
        self._situations: dict[str, Situation | Unknown] = {}
        self._runs: dict[str, Run | Unknown] = {}
        lines = strong_lines(self._layout) if isinstance(self._layout, Layout) else self._layout
        for name, footing in footings.items():
            check_seating(footing, lines, sheet.at(subject=name))
        if not ship.plan.is_heavy_transport:
            return
        if any("pier_structure" in each.contents and each.file for each in ship.plan.attachments):
            sheet.holds(rule.SUPPORT_STIFFNESS, False)
        else:
            reason = _("The rule sets no figure for it. Attach the support's drawing for the reviewer to judge.")
            sheet.not_made(rule.SUPPORT_STIFFNESS, Unknown(("attachments",), (reason,)))

    def take(self, condition: Condition, afloat: Afloat, seaway: Seaway | None, sheet: Sheet) -> Value | None:
        """Check its wheels and keep it for the model. Returns σ2, if that is due and the structure is described."""
        ship = self._ship
        self._situations[condition.name] = situation = stowed(ship, condition, afloat, self._bearings, seaway)
        for item in (item for item in ship.plan.aboard(condition) if isinstance(item.support, Wheels)):
            self._check_wheels(self._vehicle(item.name, seaway), sheet.at(subject=item.name))
        if transfer := moving(condition):
            self._runs[condition.name] = run = run_of(ship.plan, condition, transfer)
            if transfer.method == "roll":
                lane = run if isinstance(run, Unknown) else Lane.of_run(run)
                self._check_wheels(lane, sheet.at(subject=transfer.cargo, case="transfer"))
        if not (seaway and ship.vessel.structure and ship.vessel.type == "deck_ship"):
            return None
        return sheet.quantity("girder.grillage_stress", self._grillage_stress(situation))

    def gaps(self, condition: Condition) -> Unknown | None:
        """What the loads of a condition that was taken leave out, such as lashings whose tension is not known."""
        situation = self._situations[condition.name]
        return situation if isinstance(situation, Unknown) else situation.gaps

    def finish(self, effort: Effort | None, sheet: Sheet) -> None:
        """Without an effort the model is left out."""
        plan = self._ship.plan
        if not (plan.is_heavy_transport or plan.direct_calculation):
            return None
        unasked = None if plan.direct_calculation else Unknown(("direct_calculation",), (NOT_ASKED,))
        no_form = NO_FORM if self._ship.booklet and plan.direct_calculation == "whole_ship" else None
        lacking = unknown_among(unasked, no_form, self._layout, self._ship.hull)
        if unknown := lacking or unknown_among(self._loaded, self._region, None if effort else LEFT_OUT):
            return sheet.not_made(rule.DIRECT, unknown)
        assert effort
        try:
            return self._solve(effort, sheet)
        except ModelError as error:
            return sheet.not_made(rule.DIRECT, Unknown(reasons=(error.message,)))

    def _solve(self, effort: Effort, sheet: Sheet) -> None:
        ship, layout, loaded, region = self._ship, self._layout, self._loaded, self._region
        assert isinstance(layout, Layout) and isinstance(loaded, tuple) and isinstance(region, tuple)
        effort.progress(BEGUN)
        is_whole = ship.plan.direct_calculation == "whole_ship"
        kind, extent = (WholeShip, region) if is_whole else (Hold, loaded)
        staged = {name: self._stages(name, layout, is_whole) for name in self._situations}
        most_cases = sum(each.most_cases for found in staged.values() for each in found if isinstance(each, Situation))
        fineness = Fineness(effort.mesh_size, min(MOST_FOR_SHAPE, MOST_RESULTS // max(most_cases, 1)))
        built = kind(ship, layout, self._girder, extent, fineness)
        cases, gaps = [], []
        for name, situations in staged.items():
            found = [built.cases(each, sheet) if isinstance(each, Situation) else each for each in situations]
            cases += [case for each in found if isinstance(each, list) for case in each]
            if gap := unknown_among(*found):
                # A ship that sinks has failed already. Her structure has not: it merely cannot be checked.
                gaps.append(replace(gap, fatal=False))
                sheet.at(condition=name).not_made(CONDITION, gaps[-1])
        if not cases:
            return sheet.not_made(rule.DIRECT, unknown_among(*gaps) or Unknown(("conditions",)))
        loads = [case.load for case in cases]
        solution = solve(
            built.model, loads, lambda share: effort.progress(BEGUN + (SOLVED - BEGUN) * share), effort.cache
        )
        sheet.holds(rule.MODEL, is_whole or ship.vessel.type == "deck_ship")
        built.check(sheet)
        utilisations = check_model(Solved(built.meshed, cases, solution), unknown_among(*gaps), sheet)
        check_shape(built.meshed, np.asarray(~np.isnan(utilisations["stress"]).all(axis=0)), region, sheet)
        if is_whole and not gaps and region[0] <= MIDDLE[0] * layout.length and MIDDLE[1] * layout.length <= region[1]:
            sheet.checks[:] = map(_met_by_whole_ship, sheet.checks)
        return sheet.fields.append(pack([Study.of(built.key, built.title, solution, utilisations)]))

    def _stages(self, name: str, layout: Layout, is_whole: bool) -> list[Situation | Unknown]:
        """A condition's situations, and what keeps them from being all that are due."""
        situation, run = self._situations[name], self._runs.get(name)
        if isinstance(situation, Unknown):
            return [situation]
        gaps = [situation.gaps, self._girder.wave_gaps if situation.under_way else None, unknown_among(run)]
        stages: Sequence[Situation | Unknown]
        transfer = situation.condition.transfer
        if not is_whole and transfer and transfer.method != "shore_crane":
            stages = [CROSSES_DECK if run else UNDER_CRANE]
        elif isinstance(run, Run):
            stages = on_the_move(self._ship, layout, situation, run, self._bearings)
        else:
            stages = lifted(self._ship, layout, situation, self._bearings)
        return [situation, *filter(None, gaps), *stages]

    @cached_property
    def _loaded(self) -> Interval | Unknown:
        """The length over which the supports and the deck points lie."""
        cargo, units = self._ship.plan.cargo, self._ship.plan.units
        lacking = [unit.lacks("x_m") for unit in units] if cargo or units else [Unknown(("cargo",))]
        if unknown := unknown_among(*self._bearings.values(), *lacking):
            return unknown
        xs = [x for each in self._bearings.values() if isinstance(each, Bearing) for x in each.points[:, 0]]
        xs += [each.deck_point_m[0] for item in cargo for each in item.lashings or [] if each.deck_point_m]
        xs += [x for unit in units for x in unit.x_m or ()]
        return float(min(xs)), float(max(xs))

    @cached_property
    def _region(self) -> Interval | Unknown:
        """The cargo region, widened to one web frame past any load that lies beyond it."""
        given, loaded, layout = self._girder.described, self._loaded, self._layout
        if unknown := unknown_among(given.lacks("cargo_region_x_m"), loaded, layout):
            return unknown
        assert given.cargo_region_x_m and isinstance(loaded, tuple) and isinstance(layout, Layout)
        (aft, fore), margin = given.cargo_region_x_m, web_spacing(layout)
        return min(aft, loaded[0] - margin), max(fore, loaded[1] + margin)

    @cached_property
    def _grillage(self) -> Grillage | Unknown:
        layout, region = self._layout, self._region
        if isinstance(layout, Unknown) or isinstance(region, Unknown):
            return unknown_among(layout, region) or Unknown()
        bearings = [each for each in self._bearings.values() if isinstance(each, Bearing)]
        if any(abs(each.points[0, 2] - layout.depth) > DECK_ALLOWANCE_M for each in bearings):
            return BELOW_DECK
        points = [point for each in bearings if each.is_discrete for point in each.points]
        lashings = (each for item in self._ship.plan.cargo for each in item.lashings or [])
        points += [each.deck_point_m for each in lashings if each.deck_point_m]
        return Grillage.of(layout, region, np.array(points).reshape(-1, 3))

    def _grillage_stress(self, situation: Situation | Unknown) -> Value:
        if isinstance(self._grillage, Unknown) or isinstance(situation, Unknown):
            return unknown_among(self._grillage, situation) or Unknown()
        try:
            return grillage_stress(self._ship, self._grillage, situation)
        except ModelError as error:
            return Unknown(reasons=(error.message,))

    def _vehicle(self, name: str, seaway: Seaway | None) -> Lane | Unknown:
        bearing = self._bearings[name]
        if isinstance(bearing, Unknown):
            return bearing
        factors = dynamic_factors(self._ship, seaway, bearing.points) if seaway else np.ones(len(bearing.points))
        return factors if isinstance(factors, Unknown) else Lane.of_vehicle(bearing, factors)

    def _check_wheels(self, lane: Lane | Unknown, sheet: Sheet) -> None:
        if isinstance(lane, Lane) and isinstance(self._layout, Layout):
            check_wheels(self._layout, lane, sheet)
        else:
            sheet.not_made(WHEEL_LOADS, unknown_among(lane, self._layout) or Unknown())


def _met_by_whole_ship(check: Check) -> Check:
    """1.2.9 asks for a direct calculation of a beamy ship, and of one whose structure changes abruptly."""
    if check.id in (scope.LENGTH_TO_BREADTH.id, scope.CONTINUITY.id) and check.status == "needs_input":
        message = _("The whole-ship model shows her strength directly.")
        return check.model_copy(update={"status": "not_applicable", "message": message, "missing": []})
    return check
