"""The ballast through a transfer: with the cargo ashore, just aboard and in its place, and the pumping between."""

from itertools import pairwise

import numpy as np

from rules_core.assess.inland.stages import Stage, stages_of
from rules_core.assess.inland.transfer import ramp_step
from rules_core.design.balance_model import Problem
from rules_core.design.balancing import balance
from rules_core.design.ballast import locked_fills
from rules_core.design.bench import Bench
from rules_core.design.headroom import Situation, heel_aim
from rules_core.design.notes import Notes
from rules_core.design.program import Indices, Program
from rules_core.design.proposal import PumpingStep, Schedule
from rules_core.design.revising import revised, with_condition, without
from rules_core.design.tanks import BallastTank
from rules_core.design.trial import Trial
from rules_core.hull.mesh import Floats
from rules_core.plan import Plan
from rules_core.plan.schema import Condition, Transfer
from rules_core.text import _
from rules_core.working.values import Known, Unknown

STOWED = 2  # The last of the three settings.
Fills = dict[str, float]


def ballast_transfer(bench: Bench, condition: Condition, tanks: list[BallastTank]) -> list[Trial] | Unknown:
    """The trials, best first."""
    plan, transfer = bench.plan, condition.transfer
    assert transfer
    stages = stages_of(plan, condition, transfer)
    if isinstance(stages, Unknown):
        return stages
    locked = frozenset(locked_fills(plan, condition, tanks))
    free = {tank.name for tank in tanks} - locked
    situations = [Situation(condition, {STOWED: 1}, locked, heel_aim(bench, condition, free))]
    for stage, blend in zip(stages, _blends(plan, condition, transfer), strict=True):
        # A load that comes over the side is met with a list.
        aim = None if transfer.over in ("port", "starboard") else heel_aim(bench, stage.condition, free)
        situations.append(Situation(stage.condition, blend, locked, aim, stage, condition))
    fixed = [{name: fills.get(name, 0) for name in locked} for fills in _settings(condition, transfer)]

    def pumping(minutes: float | None, program: Program, fills: list[list[tuple[Indices, Floats]]]) -> None:
        legs = program.add([0, 0])
        for leg, (before, after) in zip(legs, pairwise(fills), strict=True):
            volumes = []
            for tank, (old, old_fills), (new, new_fills) in zip(tanks, before, after, strict=True):
                volume = program.magnitude((old, -tank.capacity * old_fills), (new, tank.capacity * new_fills), cost=1)
                volumes.append((volume, -1))
                if rate := tank.tank.pump_rate_m3_h:
                    program.require((leg, rate / 60), (volume, -1), low=0)
            if rate := plan.vessel.ballast_rate_m3_h:
                program.require((leg, rate / 60), *volumes, low=0)
        if minutes:
            program.require((legs, 1), high=minutes)

    def within(minutes: float | None) -> list[Trial]:
        step = plan.design.fill_step
        return balance(Problem(situations, tanks, fixed, step, pumping=lambda *both: pumping(minutes, *both)), bench)

    return within(transfer.pumping_time_min) or within(None)  # The locked fills alone may take too long.


def staged(plan: Plan) -> list[Situation]:
    """Every stage of every transfer, with the ballast that the plan gives it."""
    found = ((each, stages_of(plan, each, each.transfer)) for each in plan.conditions if each.transfer)
    known = ((each, stages) for each, stages in found if not isinstance(stages, Unknown))
    return [Situation(stage.condition, {}, stage=stage, parent=each) for each, stages in known for stage in stages]


def with_transfer(plan: Plan, trial: Trial) -> Plan:
    """The plan with the trial's three settings in its condition."""
    whole = trial.problem.situations[0]
    condition, transfer = trial.condition(whole), whole.condition.transfer
    assert transfer
    free = {index: tank.name for index, tank in enumerate(trial.problem.tanks) if tank.name not in whole.kept}
    if not free:
        return plan
    differences = []
    for given, fills in zip(_settings(whole.condition, transfer)[:STOWED], trial.arrangement.fills, strict=False):
        setting = given | {name: fills[index] for index, name in free.items()}
        differences.append({name: fill for name, fill in setting.items() if fill != condition.tank_fill.get(name, 0)})
    transfer = without(transfer, "tank_fill_ashore", "tank_fill_boarded")
    if any(differences):
        transfer = revised(transfer, tank_fill_ashore=differences[0], tank_fill_boarded=differences[1])
    return with_condition(plan, revised(condition, transfer=transfer))


def _settings(condition: Condition, transfer: Transfer) -> list[Fills]:
    stowed = condition.tank_fill
    ashore = stowed | (transfer.tank_fill_ashore or {})
    halfway = {name: (fill + stowed.get(name, 0)) / 2 for name, fill in ashore.items()}
    return [ashore, halfway if transfer.tank_fill_boarded is None else stowed | transfer.tank_fill_boarded, stowed]


def _blends(plan: Plan, condition: Condition, transfer: Transfer) -> list[dict[int, float]]:
    """Each setting's share at each stage, found by staging three tanks that are each full in one setting alone."""
    probe = transfer.model_copy(update={"tank_fill_ashore": {"0": 1, "2": 0}, "tank_fill_boarded": {"1": 1, "2": 0}})
    stages = stages_of(plan, condition.model_copy(update={"tank_fill": {"2": 1}}), probe)
    assert not isinstance(stages, Unknown)
    return [{int(name): share for name, share in each.condition.tank_fill.items() if share} for each in stages]


def schedule(bench: Bench, condition: Condition, tanks: list[BallastTank], notes: Notes) -> None:
    """Of a roll-on or skidding, and of a lift during which ballast is pumped."""
    transfer = condition.transfer
    assert transfer
    if isinstance(stages := stages_of(bench.plan, condition, transfer), Unknown):
        return
    fills = np.array([[stage.condition.tank_fill.get(tank.name, 0) for tank in tanks] for stage in stages])
    pumped = np.diff(fills, axis=0, prepend=fills[:1]) * [tank.capacity for tank in tanks]
    if not (stages[0].edge or pumped.any()):
        return
    minutes = [_minutes(bench.plan, tanks, volumes) for volumes in pumped]
    steps = [
        PumpingStep(
            stage=index + 1,
            travel_m=round(stage.travel, 3),
            share_aboard=round(stage.share, 4),
            tank_fill={tank.name: round(fill, 4) for tank, fill in zip(tanks, fills[index], strict=True)},
            pumped_m3={
                tank.name: round(by, 2) for tank, by in zip(tanks, pumped[index], strict=True) if abs(by) > 1e-9
            },
            duration_min=minutes[index],
            ramp_step_m=_step(bench, transfer, stage),
        )
        for index, stage in enumerate(stages)
    ]
    duration = None if None in minutes else sum(filter(None, minutes))
    notes.schedules.append(Schedule(condition=condition.name, steps=steps, duration_min=duration))
    if duration is None:
        what = _('The time that the pumping in "{name}" takes is not known.').format(name=condition.name)
        notes.ask(what, Unknown(("vessel.ballast_rate_m3_h",)))
    elif transfer.pumping_time_min and duration > transfer.pumping_time_min + 1e-3:
        message = _('The pumping in "{name}" takes {minutes:.0f} min, which is more than is available.')
        notes.conflict(message.format(name=condition.name, minutes=duration), transfer.path("pumping_time_min"))
    if stages[0].edge and (unknown := transfer.lacks("quay_height_m", "largest_step_m")):
        notes.ask(_('The deck is not kept level with the quay in "{name}".').format(name=condition.name), unknown)


def _minutes(plan: Plan, tanks: list[BallastTank], pumped: Floats) -> float | None:
    """Water in and water out both take up the system's capacity."""
    system = plan.vessel.ballast_rate_m3_h
    moving = [(abs(by), tank.tank.pump_rate_m3_h) for tank, by in zip(tanks, pumped, strict=True) if abs(by) > 1e-9]
    if not system and not all(rate for _volume, rate in moving):
        return None
    hours = [volume / rate for volume, rate in [*moving, (abs(pumped).sum(), system)] if rate]
    return 60 * float(max(hours, default=0))


def _step(bench: Bench, transfer: Transfer, stage: Stage) -> float | None:
    if not stage.edge:
        return None
    step = ramp_step(bench.ship, transfer, stage, bench.settle(bench.weigh(stage.condition))[0])
    return round(step.number, 3) if isinstance(step, Known) else None
