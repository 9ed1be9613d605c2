"""Lashings, fittings and deck points against the safe working load required of them."""

from collections.abc import Sequence

import numpy as np

from rules_core.assess.inland.guideline import Guideline
from rules_core.assess.inland.tensions import Demand, Need
from rules_core.plan.cargo import Cargo, Lashing
from rules_core.rules.gd008_2026 import lashing as rule
from rules_core.rules.gd008_2026 import lashing_requirements as requirements
from rules_core.text import _
from rules_core.working.result import joined
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Known, Unknown, Value, smallest, unknown_among

SAME_POINT_M = 0.05
SAME_POINT_CAUTIOUSLY_M = 0.3

# A lashing's name, with the safe working load of each of its parts.
Strengths = dict[str, list[Value]]


def gear_strengths(item: Cargo, guideline: Guideline) -> Strengths:
    return {lashing.name: _parts(lashing, guideline) for lashing in item.lashings or []}


def _parts(lashing: Lashing, guideline: Guideline) -> list[Value]:
    gear = lashing.lacks("gear") or rule.GEAR[str(lashing.gear)]
    parts = [(lashing, gear), *((fitting, rule.GEAR["fitting"]) for fitting in lashing.fittings)]
    return [
        guideline.safe_working_load(part.value("breaking_load_kn", "Q_b"), kind).named(
            "SWL", _("{name}: {title}").format(name=part.name, title=rule.safe_working_load.title)
        )
        for part, kind in parts
    ]


def record_strengths(item: Cargo, guideline: Guideline, sheet: Sheet) -> None:
    for name, parts in gear_strengths(item, guideline).items():
        sheet.at(subject=joined(item.name, name)).quantity("lashing.swl", smallest(parts))


def check_gear(demand: Demand, strengths: Strengths, sheet: Sheet) -> None:
    unrated = unknown_among(*(part for parts in strengths.values() for part in parts))
    weakest = {name: _weakest_known(parts) for name, parts in strengths.items()}
    for requirement, need in (requirements.STRENGTH, demand.by_rule), (requirements.CAUTIOUS_STRENGTH, demand.cautious):
        pairs = {name: (need.swl, swl) for name, swl in weakest.items()}
        sheet.each(requirement, "<=", pairs, unknown_among(need.gaps, unrated))


def _weakest_known(parts: Sequence[Value]) -> Value:
    return smallest([part for part in parts if isinstance(part, Known)] or parts)


def check_deck_points(demands: list[tuple[Cargo, Demand]], sheet: Sheet) -> None:
    _check_deck_points(
        requirements.DECK_POINTS, [(item, demand.by_rule) for item, demand in demands], SAME_POINT_M, sheet
    )
    if any(lashing.deck_point_swl_kn for item, _demand in demands for lashing in item.lashings or []):
        cautious = [(item, demand.cautious) for item, demand in demands]
        _check_deck_points(requirements.CAUTIOUS_DECK_POINTS, cautious, SAME_POINT_CAUTIOUSLY_M, sheet)


def _check_deck_points(requirement: Requirement, needs: list[tuple[Cargo, Need]], reach: float, sheet: Sheet) -> None:
    made_fast = [(each, need) for item, need in needs for each in item.lashings or [] if each.deck_point_m]
    points = np.array([lashing.deck_point_m for lashing, _need in made_fast]).reshape(-1, 3)
    # A lashing whose deck point is not given may share anyone's.
    unplaced = [item.lacks("lashings") for item, _need in needs]
    unplaced += [each.lacks("deck_point_m") for item, _need in needs for each in item.lashings or []]
    for item, need in needs:
        pairs: dict[str, tuple[Value, Value]] = {}
        gaps: list[Unknown | None] = [need.gaps, *unplaced]
        for lashing in (each for each in item.lashings or [] if each.deck_point_m):
            near = np.linalg.norm(points - lashing.deck_point_m, axis=1) <= reach
            sharing = [made_fast[index] for index in np.flatnonzero(near)]
            loads = [other.swl for _each, other in sharing]
            demand = rule.deck_point_demand([load for load in loads if isinstance(load, Known)] or loads)
            capacity = _weakest_known([each.value("deck_point_swl_kn", "SWL") for each, _other in sharing])
            pairs[lashing.name] = demand, capacity
            gaps += [other.gaps for _each, other in sharing]
        sheet.at(subject=item.name).each(requirement, "<=", pairs, unknown_among(*gaps))
