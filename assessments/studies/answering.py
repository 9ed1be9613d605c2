"""What a worker calculates for each topic. `found` is the public answer; the rest is only for drawing its page."""

from collections.abc import Callable

from assessments.models.fields import OrganisationCache
from assessments.models.studies import Study, Topic
from assessments.studies.frozen import inland_plan, vessel_in
from reports.words import HEADLINE_CHECKS
from rules_core.design.margins import statements
from rules_core.design.margins.answers import FleetMember, FleetSearch
from rules_core.design.margins.envelope import envelope
from rules_core.design.margins.questions import Consignment, EnvelopeTerms, Uncertainty
from rules_core.design.margins.sensitivity import sensitivity
from rules_core.design.margins.suitability import suitability
from rules_core.plan.design import DesignOptions
from vessels.models import VesselVersion
from vessels.parts import Data

Progress = Callable[[float], object]


def answer(study: Study, progress: Progress) -> Data:
    return ANSWERS[study.topic](study, progress)


def _proposal(study: Study, progress: Progress) -> Data:
    from rules_core.design.assistant import propose  # Its solvers are slow to import, and only a worker needs them.

    plan, options = inland_plan(study.basis["plan"], study.organisation), DesignOptions.model_validate(study.question)
    options.locate("design")
    proposal = propose(plan, options, progress, cache=OrganisationCache(study.organisation.id))
    assert proposal.result
    worst = {check.id: check for check in reversed(proposal.result.governing_first()) if check.id in HEADLINE_CHECKS}
    return {
        "found": proposal.model_dump(mode="json"),
        "headline": [check.model_dump(mode="json") for check in reversed(worst.values()) if check.status == "pass"],
        "counts": proposal.result.status_counts(),
        "outlines": proposal.result.outlines and proposal.result.outlines.model_dump(mode="json"),
    }


def _sensitivity(study: Study, progress: Progress) -> Data:
    plan = inland_plan(study.basis["plan"], study.organisation)
    return {"found": sensitivity(plan, Uncertainty.model_validate(study.question), progress).model_dump(mode="json")}


def _envelope(study: Study, progress: Progress) -> Data:
    vessel = vessel_in(study.basis["vessel"], study.organisation)
    return {"found": envelope(vessel, EnvelopeTerms.model_validate(study.question), progress).model_dump(mode="json")}


def _fleet_search(study: Study, progress: Progress) -> Data:
    cargo, members = Consignment.model_validate(study.question), []
    versions = VesselVersion.objects.filter(id__in=study.basis["versions"], vessel__isnull=False)
    for done, version in enumerate(versions):
        progress(done / len(versions))
        found = suitability(vessel_in(version.to_data(), study.organisation), cargo)
        named = {"vessel": str(version.vessel_id), "name": version.content["name"], "version": version.number}
        members.append(FleetMember(**named, **dict(found)))
    members.sort(key=lambda each: (("yes", "unknown", "no").index(each.answer), each.utilisation or 0, each.name))
    search = FleetSearch(
        cargo=cargo,
        assumptions=statements.of_fleet_search(),
        covered=statements.covered(cargo.hull_girder),
        not_covered=statements.not_covered(cargo.hull_girder),
        vessels=members,
    )
    return {"found": search.model_dump(mode="json")}


ANSWERS: dict[str, Callable[[Study, Progress], Data]] = {
    Topic.PROPOSAL: _proposal,
    Topic.SENSITIVITY: _sensitivity,
    Topic.ENVELOPE: _envelope,
    Topic.FLEET_SEARCH: _fleet_search,
}
