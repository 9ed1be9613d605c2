"""The finite-element checks of 2.3.4 and section 2.5, on a model that is generated from the plan."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.conditions import BLOCKS_EMERGING, LIFTED, SUBMERGED, Condition
from rules_core.assess.dock.direct import stresses
from rules_core.assess.dock.direct.framework import Framework, framework_of
from rules_core.assess.dock.direct.hot_spots import MOST_HOT_SPOTS, hot_spots
from rules_core.assess.dock.direct.models import WholeModel
from rules_core.assess.dock.hull import Hull, pontoons_of
from rules_core.assess.dock.strips import MEASURED, bays_of
from rules_core.assess.inland.direct import LEFT_OUT
from rules_core.plan.dock import DockPlan
from rules_core.plan.dock.schema import Dock
from rules_core.rules.circular_2010_58 import direct as rule
from rules_core.rules.circular_2010_58.general import widest_spacing
from rules_core.structure.fe.cache import Cache
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.model import Floats
from rules_core.text import _
from rules_core.working.sheet import ROUNDING, Sheet
from rules_core.working.values import Known, Unknown, Value, derived, known, unknown_among

STAGES = (SUBMERGED, BLOCKS_EMERGING, LIFTED)
SAME = 1.01  # A load within this factor of the model's counts as no greater.

NOT_DUE = _("The dock is integral, and its bulkheads and web frames stand close enough.")
TOO_MANY = _("More than {count} places are highly stressed. Strengthen the dock, or attach a calculation.")


@dataclass(frozen=True)
class Effort:
    progress: Callable[[float], object]
    cache: Cache | None
    is_quick: bool


def check_directly(
    plan: DockPlan,
    hull: Hull | Unknown,
    factor: Value,
    conditions: list[Condition],
    sheet: Sheet,
    effort: Effort,
) -> list[Study]:
    """Return the models that were solved. `factor` is the material factor."""
    due = _is_due(plan.dock, sheet)
    if due is False and not plan.direct_calculation:
        sheet.state(rule.MODEL, "not_applicable", NOT_DUE)
        return []
    floating = {
        stage: next(one.afloat for one in conditions if one.is_design and one.stage == stage) for stage in STAGES
    }
    if due is True:
        _check_further(list(floating.values()), conditions, sheet)
    framework = hull if isinstance(hull, Unknown) else framework_of(hull)
    if unknown := unknown_among(due, framework, factor, *floating.values()) or (effort.is_quick and LEFT_OUT):
        sheet.not_made(rule.MODEL, unknown)
        return []
    assert isinstance(hull, Hull) and isinstance(framework, Framework)
    afloat = {stage: one for stage, one in floating.items() if isinstance(one, Afloat)}
    try:
        whole = WholeModel(hull, framework, afloat, lambda share: effort.progress(0.4 * share), effort.cache)
        studies = _check(whole, hull, afloat, factor, sheet, lambda share: effort.progress(0.4 + 0.6 * share))
    except ModelError as error:
        sheet.not_made(rule.MODEL, Unknown(reasons=(error.message,)))
        return []
    sheet.holds(rule.MODEL, True)
    return studies


def _check_further(modelled: list[Afloat | Unknown], conditions: list[Condition], sheet: Sheet) -> None:
    """A listed ship or a condition of the plan's own may load the dock more than any case of the model does."""
    if unknown_among(*modelled):
        return
    greatest = np.max([_loads(afloat) for afloat in modelled if isinstance(afloat, Afloat)], axis=0)
    further = (one for one in conditions if one.docked or one.name)
    beyond = (one for one in further if isinstance(one.afloat, Afloat) and (_loads(one.afloat) > SAME * greatest).any())
    for place in {(one.name, one.docked and one.docked.name): one.place for one in beyond}.values():
        sheet.at(**{part: name for part, name in place.items() if part != "case"}).holds(rule.BEYOND_MODEL, False)


def _loads(afloat: Afloat) -> Floats:
    """The greatest moment, shear force and load on a metre of the blocks."""
    bending, blocks, edges = afloat.bending, afloat.on_blocks, afloat.hull.edges
    on_blocks = np.diff(blocks.abaft(edges)) / np.diff(edges) if blocks else np.zeros(1)
    return np.array([np.abs(curve).max() for curve in (bending.moment, bending.shear, on_blocks)])


def _is_due(dock: Dock, sheet: Sheet) -> bool | Unknown:
    if dock.type == "sectional":
        return True
    pontoons = pontoons_of(dock)
    bays = pontoons if isinstance(pontoons, Unknown) else bays_of(dock, pontoons)
    limit = sheet.quantity("direct.dock_spacing_limit", widest_spacing(dock.value("breadth_m", "B")))
    if unknown := unknown_among(bays, limit, dock.lacks("web_frame_spacing_m")):
        return unknown
    assert isinstance(bays, list) and dock.web_frame_spacing_m
    widest = max(dock.web_frame_spacing_m, *(fore[0] - aft[0] for aft, fore in pairwise(bays[0])))
    title = _("Greatest spacing of bulkheads or web frames")
    sheet.quantity("direct.dock_spacing", derived(widest, "s", "m", title, MEASURED))
    return widest > known(limit).number * (1 + ROUNDING)


def _check(
    whole: WholeModel,
    hull: Hull,
    floating: dict[str, Afloat],
    factor: Value,
    sheet: Sheet,
    progress: Callable[[float], object],
) -> list[Study]:
    solution, criteria = whole.solution, stresses.whole_criteria(whole, factor)
    for id, count, title in (
        ("nodes", len(whole.model.nodes), _("Nodes of the model")),
        ("elements", len(whole.model.centres), _("Elements of the model")),
    ):
        sheet.quantity(f"direct.dock_{id}", Known(count, "n", "-", title))
    for (stage, afloat), reactions in zip(floating.items(), solution.reactions, strict=True):
        method = _("The forces on the three supports, added without their signs.")
        total = derived(np.linalg.norm(reactions[:, :3], axis=1).sum(), "R", "kN", rule.BALANCE.title, method)
        sheet.at(case=stage).at_most(rule.BALANCE, total, rule.greatest_reaction(afloat.displacement))
    stresses.check(solution, criteria, sheet)
    stresses.record_members(solution, criteria, sheet)
    used = stresses.utilisation([one for one in criteria if one.kind == stresses.EQUIVALENT])
    spots = hot_spots(whole, hull, used[:, : len(whole.model.shells)].max(axis=0))
    study = Study.of("dock", _("Whole dock"), solution, {"stress": stresses.utilisation(criteria)})
    return [study, _check_hot_spots(whole, spots, factor, sheet, progress)]


def _check_hot_spots(
    whole: WholeModel, spots: list[int], factor: Value, sheet: Sheet, progress: Callable[[float], object]
) -> Study:
    """Return the most stressed of the fine models, which alone is drawn."""
    solution, studies = whole.solution, []
    for number, element in enumerate(spots[:MOST_HOT_SPOTS], start=1):
        progress((number - 1) / len(spots))
        fine, page = whole.refined(element), sheet.at(subject=str(number))
        coarse, place = solution.von_mises[:, element].max(), stresses.place_of(solution, element)
        page.quantity("direct.dock_hot_spot", derived(coarse, "sigma_e", "N/mm2", stresses.EQUIVALENT, place))
        its = stresses.fine_criteria(fine, factor)
        stresses.check(fine.solution, its, page)
        title = _("Hot spot {number}").format(number=number)
        studies.append(Study.of(f"hot-spot-{number}", title, fine.solution, {"stress": stresses.utilisation(its)}))
    if len(spots) > MOST_HOT_SPOTS:
        sheet.not_made(rule.HOT_SPOTS, Unknown(reasons=(TOO_MANY.format(count=MOST_HOT_SPOTS),)))
    else:
        sheet.holds(rule.HOT_SPOTS, True)
    return max(studies, key=lambda study: np.nanmax(study.utilisations["stress"]))
