"""Loading and discharge, stage by stage: what happens at each, and which are the worst."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.inland.afloat import Afloat, float_ship
from rules_core.assess.inland.pending import not_calculated
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import check_stability
from rules_core.assess.inland.stability.windage import Solid, solid_windage
from rules_core.assess.inland.stages import Stage, stages_of
from rules_core.assess.inland.weights import Loading, weigh
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition, Transfer
from rules_core.rules.gd008_2026 import readings
from rules_core.rules.gd008_2026.stability import RAMP_STEP, STAGES
from rules_core.rules.inland_statutory.requirements import CRANE
from rules_core.text import _
from rules_core.working.result import URGENCY, Check
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, unknown_among

StillWater = Callable[[Loading], tuple[Value, Value, Value]]

# The stage that comes closest to each of these limits is assessed in full, even if it passes.
MARGINS = ("stability.gm", "stability.wind_criterion", "stability.static_heel", "flotation.freeboard")
GIRDER_LOADS = (
    ("M_h", "kN*m", _("Hogging moment")),
    ("M_s", "kN*m", _("Sagging moment")),
    ("F_s", "kN", _("Shear force")),
)


@dataclass(frozen=True)
class Trial:
    stage: Stage
    afloat: Afloat
    girder: tuple[Value, Value, Value]  # Hogging moment, sagging moment and shear force.
    checks: list[Check]


def worst_stages(
    ship: Ship, condition: Condition, lightest: Solid, still_water: StillWater, sheet: Sheet
) -> list[Condition]:
    """Try every stage, record its figures, and return those in which some check is at its worst."""
    transfer, aboard = condition.transfer, ship.plan.aboard(condition)
    if transfer is None:
        if aboard and condition.phase in ("loading", "discharge"):
            sheet.holds(STAGES, False)
        return []
    if transfer.method == "ship_crane":
        sheet.not_made(CRANE, not_calculated(_("the criteria for crane ships")))
    stages = stages_of(ship.plan, condition, transfer)
    if isinstance(stages, Unknown):
        sheet.not_made(STAGES, stages)
        return []
    trials = [_try(ship, stage, aboard, lightest, still_water) for stage in stages]
    _record(ship, transfer, trials, sheet)
    worst = _worst(trials)
    return [trial.stage.condition for index, trial in enumerate(trials) if index in worst]


def _try(ship: Ship, stage: Stage, exposed: list[Cargo], lightest: Solid, still_water: StillWater) -> Trial:
    scratch = Sheet(is_scratch=True)
    afloat = float_ship(ship, weigh(ship, stage.condition, scratch), scratch)
    solid = solid_windage(ship, afloat, exposed, scratch, stage.condition)
    check_stability(ship, stage.condition, afloat, solid, lightest, scratch)
    return Trial(stage, afloat, still_water(afloat.loading), scratch.checks)


def _worst(trials: list[Trial]) -> set[int]:
    """Every stage that fails a check is represented, by the worst stage of that check."""
    scores: dict[object, list[tuple[tuple[float, float], int]]] = {}
    for index, trial in enumerate(trials):
        for check in trial.checks:
            if check.status != "pass" or check.id in MARGINS:
                scores.setdefault((check.id, check.case), []).append(
                    ((-URGENCY.index(check.status), check.closeness), index)
                )
        for kind, load in enumerate(trial.girder):
            if isinstance(load, Known) and load.number > 0:
                scores.setdefault(kind, []).append(((0, load.number), index))
    return {max(scored)[1] for scored in scores.values()}


def _record(ship: Ship, transfer: Transfer, trials: list[Trial], sheet: Sheet) -> None:
    steps = [ramp_step(ship, transfer, trial.stage, trial.afloat) for trial in trials if trial.stage.edge]
    if steps:
        limit = transfer.value("largest_step_m", "s_max")
        sheet.at_most(RAMP_STEP, sheet.quantity("transfer.ramp_step", largest(map(_unsigned, steps))), limit)
    if steps and not unknown_among(*steps):
        stage_numbers = series("n", "-", _("Stage"), range(1, len(steps) + 1))
        sheet.curve("transfer.ramp", stage_numbers, series("s", "m", _("Deck above the quay"), numbers(steps)))

    floating = [(n, trial) for n, trial in enumerate(trials, start=1) if isinstance(trial.afloat.heel, Known)]
    if not floating:
        return
    ends = [_end_draughts(ship, trial.afloat) for _n, trial in floating]
    columns = [
        series("eta", "-", _("Share of the load aboard"), (trial.stage.share for _n, trial in floating)),
        series("d_A", "m", _("Draught aft"), (aft for aft, _fore in ends)),
        series("d_F", "m", _("Draught forward"), (fore for _aft, fore in ends)),
        series("theta_0", "deg", _("Heel to starboard"), numbers(trial.afloat.heel for _n, trial in floating)),
        series("GM", "m", _("Metacentric height"), numbers(trial.afloat.gm for _n, trial in floating)),
    ]
    for kind, (symbol, unit, title) in enumerate(GIRDER_LOADS):
        loads = [trial.girder[kind] for _n, trial in floating]
        columns += [] if unknown_among(*loads) else [series(symbol, unit, title, numbers(loads))]
    sheet.curve("transfer.stages", series("n", "-", _("Stage"), (n for n, _trial in floating)), *columns)


def _end_draughts(ship: Ship, afloat: Afloat) -> tuple[float, float]:
    assert not isinstance(afloat.waterline, Unknown)
    return afloat.waterline.draught(0), afloat.waterline.draught(known(ship.length).number)


def ramp_step(ship: Ship, transfer: Transfer, stage: Stage, afloat: Afloat) -> Value:
    rest, quay = afloat.rest, transfer.value("quay_height_m", "h_q")
    if unknown := unknown_among(rest, quay):
        return unknown
    assert stage.edge and not isinstance(rest, Unknown) and not isinstance(ship.hull, Unknown)
    x, y = stage.edge
    starboard = ship.hull.deck_edge[: len(ship.hull.deck_edge) // 2]
    deck = np.array([[x, y, np.interp(x, starboard[:, 0], starboard[:, 2])]])
    method = _("The deck's height above the water where the cargo crosses, less the quay's, in {stage}.")
    step = rest.heights(deck)[0] - known(quay).number
    note = method.format(stage=stage.condition.name)
    return derived(step, "s", "m", RAMP_STEP.title, note, quay, afloat.heel).read_as(readings.TRANSFER)


def _unsigned(step: Value) -> Value:
    return step if isinstance(step, Unknown) else replace(step, number=abs(step.number))
