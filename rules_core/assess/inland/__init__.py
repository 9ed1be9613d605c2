"""The assessment of a heavy cargo on an inland ship."""

from collections.abc import Callable
from dataclasses import dataclass

from rules_core.assess.inland import papers, scope
from rules_core.assess.inland.afloat import Afloat, float_ship
from rules_core.assess.inland.citations import cite_the_draft
from rules_core.assess.inland.direct import BEGUN, Direct, Effort
from rules_core.assess.inland.equipment import check_equipment
from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.girder import HullGirder
from rules_core.assess.inland.guideline import guideline_of
from rules_core.assess.inland.rigging import Rigging, rig
from rules_core.assess.inland.rigging_checks import check_rigging
from rules_core.assess.inland.scantlings import check_scantlings
from rules_core.assess.inland.securing import check_securing
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import check_stability
from rules_core.assess.inland.stability.limits import Sailing, record_limits
from rules_core.assess.inland.stability.shifting import check_shifting_liquids
from rules_core.assess.inland.stability.sweep import record_sweep
from rules_core.assess.inland.stability.windage import Solid, solid_windage
from rules_core.assess.inland.strength import record_strengths
from rules_core.assess.inland.supports import stand
from rules_core.assess.inland.transfer import worst_stages
from rules_core.assess.inland.under_way import check_cargo_under_way
from rules_core.assess.inland.weights import weigh
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition
from rules_core.structure.fe.cache import Cache
from rules_core.working.result import Outlines
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, unknown_among

STATUTORY_EDITION = "MSA-Inland 2019 (2023, 2025)"


@dataclass(frozen=True)
class Floated:
    condition: Condition
    afloat: Afloat
    windage: Solid
    sheet: Sheet


def run(
    plan: Plan,
    sheet: Sheet,
    progress: Callable[[float], object],
    cache: Cache | None,
    quick: bool,
    mesh_size: float | None = None,
) -> tuple[list[str], Outlines | None]:
    """Fill the sheet, and return the rule editions applied and the hull's outlines."""
    ship = Ship(plan)
    scope.check_plan(ship, sheet)
    stowed = {item.name: _stow(item, plan, sheet.at(subject=item.name)) for item in plan.cargo}
    floated = [_float(ship, condition, plan.aboard(condition), sheet) for condition in plan.conditions]
    displacements = [each.afloat.loading.displacement for each in floated]
    footings = {name: footing for name, (footing, _rigging) in stowed.items()}
    girder = HullGirder(ship, footings, displacements, sheet)
    direct = Direct(ship, footings, girder, sheet)
    share = BEGUN if plan.direct_calculation and not quick else 1
    lightest = _lightest(floated)
    sailings = []
    for done, each in enumerate(floated):
        progress(share * (done + 1) / (len(floated) + 2))
        condition, aboard = each.condition, plan.aboard(each.condition)
        scope.check_condition(plan, condition, each.sheet)
        stability = check_stability(ship, condition, each.afloat, each.windage, lightest, each.sheet)
        sailing = Sailing(condition, each.afloat, stability)
        sailing = check_shifting_liquids(ship, sailing, each.windage, lightest, each.sheet)
        seaway = None
        if condition.is_under_way and aboard:
            seaway = check_cargo_under_way(ship, each.afloat, [stowed[item.name] for item in aboard], each.sheet)
            sailings.append(sailing)
        grillage = direct.take(condition, each.afloat, seaway, each.sheet)
        girder.check(condition, each.afloat.loading, each.sheet, grillage, direct.gaps(condition))
        for stage in worst_stages(ship, condition, lightest, girder.still_water, each.sheet):
            at = _float(ship, stage, aboard, sheet)
            check_stability(ship, stage, at.afloat, at.windage, lightest, at.sheet)
            girder.check(stage, at.afloat.loading, at.sheet)
    check_equipment(ship, [(each.condition, each.afloat) for each in floated if each.condition.is_under_way], sheet)
    secured = check_securing(ship, [(each.condition, each.afloat, each.windage) for each in floated], lightest, sheet)
    if sheet.is_for_books:
        record_limits(ship, sailings, sheet)
        record_sweep(ship, [each.afloat.draught for each in floated], lightest, sheet)
    direct.finish(None if quick else Effort(progress, cache, mesh_size), sheet)
    check_scantlings(ship, sheet)
    papers.check_papers(plan, sheet)
    if plan.guideline_edition == "draft":
        cite_the_draft(sheet)
    progress(1.0)
    return [*guideline_of(plan).documents, STATUTORY_EDITION, girder.edition, *secured], ship.outlines


def _stow(item: Cargo, plan: Plan, sheet: Sheet) -> tuple[Footing, Rigging]:
    scope.check_stowage(item, plan.vessel, sheet)
    footing = stand(item, plan.vessel, sheet)
    rigging = rig(item, footing, sheet)
    check_rigging(rigging, plan.vessel, sheet)
    record_strengths(item, guideline_of(plan), sheet)
    return footing, rigging


def _float(ship: Ship, condition: Condition, exposed: list[Cargo], sheet: Sheet) -> Floated:
    page = sheet.at(condition=condition.name)
    afloat = float_ship(ship, weigh(ship, condition, page), page, is_under_way=condition.is_under_way)
    return Floated(condition, afloat, solid_windage(ship, afloat, exposed, page, condition), page)


def _lightest(floated: list[Floated]) -> Solid:
    """The windage at the least draught. A condition that lacks data may be the lightest; one that sinks is not."""
    draughts = [each.afloat.draught for each in floated]
    lacking = unknown_among(*(draught for draught in draughts if isinstance(draught, Unknown) and not draught.fatal))
    afloat = [(d.number, each.windage) for d, each in zip(draughts, floated, strict=True) if isinstance(d, Known)]
    if lacking or not afloat:
        unknown = lacking or Unknown(("conditions",))
        return Solid(unknown, unknown, has_cargo=False)
    return min(afloat, key=lambda pair: pair[0])[1]
