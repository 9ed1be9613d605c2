"""Records each limit's governing element in each group of members (GD008-2026 2.6)."""

from dataclasses import replace

import numpy as np

from rules_core.assess.inland.direct.buckling import buckling_measure
from rules_core.assess.inland.direct.groups import GROUPS
from rules_core.assess.inland.direct.measures import Measure, Solved, stress_measures
from rules_core.plan.structure_pieces import SAME_PLACE_M
from rules_core.rules.gd008_2026 import structure as requirements
from rules_core.rules.inland_hull import direct_readings
from rules_core.rules.inland_hull.direct import FROM_2012
from rules_core.structure.fe.model import Floats, Ints
from rules_core.text import _, sentences
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown


def check_model(solved: Solved, gaps: Unknown | None, sheet: Sheet) -> dict[str, Floats]:
    """Returns the utilisation of every element in every case, by stress and by buckling; NaN where unchecked."""
    model, regions = solved.meshed.model, np.array([case.region for case in solved.cases])
    xs = model.centres[:, 0]
    is_outside = (xs < regions[:, :1] - SAME_PLACE_M) | (xs > regions[:, 1:] + SAME_PLACE_M)
    is_advisory = np.array([case.load.is_advisory for case in solved.cases])
    binding, advisory = np.flatnonzero(~is_advisory), np.flatnonzero(is_advisory)
    measures = [*stress_measures(solved), buckling_measure(solved)]
    overturned = []
    for measure in measures:
        measure.used[is_outside] = np.nan
        for index, group in enumerate(model.groups):
            elements = np.flatnonzero(model.element_groups == index)
            if worst := _governing(measure, binding, elements):
                requirement = _for_group(measure.requirement, group.key)
                _record(solved, measure, requirement, worst, gaps, sheet)
                if requirement.severity == "fail" and (worst := _governing(measure, advisory, elements)):
                    overturned.append((float(measure.used[worst]), measure, worst))
    if overturned:
        _used, measure, worst = max(overturned, key=lambda found: found[0])
        _record(solved, measure, requirements.OVERTURNING, worst, gaps, sheet)
    return {"stress": np.fmax.reduce([measure.used for measure in measures[:-1]]), "buckling": measures[-1].used}


def _governing(measure: Measure, cases: Ints, elements: Ints) -> tuple[int, int] | None:
    used = measure.used[:, elements][cases]
    if np.isnan(used).all():
        return None
    case, element = np.unravel_index(np.nanargmax(used), used.shape)
    return int(cases[case]), int(elements[element])


def _for_group(requirement: Requirement, key: str) -> Requirement:
    title = _("{name}: {title}").format(name=GROUPS[key].title, title=requirement.title)
    named = replace(requirement, id=f"{requirement.id}.{key}", title=title)
    if GROUPS[key].limits in FROM_2012 and requirement is not requirements.COMPRESSION:
        reading = direct_readings.STIFFENERS
        return replace(named, clause=reading.clause, readings=(reading,), severity="advisory")
    return named


def _record(
    solved: Solved,
    measure: Measure,
    requirement: Requirement,
    worst: tuple[int, int],
    gaps: Unknown | None,
    sheet: Sheet,
) -> None:
    page = sheet.at(condition=solved.cases[worst[0]].condition)
    located = replace(requirement, breach=sentences(filter(None, [requirement.breach, solved.where(*worst)])))
    (page.at_most if measure.relation == "<=" else page.at_least)(located, *measure.explain(*worst), gaps)
