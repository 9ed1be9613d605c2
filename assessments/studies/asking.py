"""Each function refuses a question that cannot be answered, by raising PlanError, or else queues it."""

from typing import Any

from django.db import transaction
from django.db.models import OuterRef, Subquery

from accounts.models import Organisation, User
from assessments.jobs.dispatch import announce
from assessments.models import Draft
from assessments.models.libraries import Library
from assessments.models.studies import Study, Topic
from assessments.studies.frozen import inland_plan, vessel_in
from rules_core.design.margins.berth import berth_for
from rules_core.design.margins.questions import Consignment, EnvelopeTerms, Uncertainty, read_question
from rules_core.design.margins.sensitivity import check_uncertainty
from rules_core.design.margins.suitability import check_consignment
from rules_core.plan import PlanError
from rules_core.plan.design import LashingGear
from vessels.models import Vessel, VesselVersion
from vessels.parts import Data

MOST_KEPT = 50  # Of one topic, for one plan or vessel, or for the fleet.
MOST_GEAR = 100


def ask_proposal(draft: Draft, options: object, user: User) -> Study:
    """The options override the plan's own. Where neither names any gear, the organisation's library is used."""
    data = _snapshot(draft)
    if isinstance(options, dict):
        options = (data.get("design") or {}) | options
        options.setdefault("gear", library_gear(user.organisation))
    design = inland_plan(data | {"design": options}, user.organisation).design
    question = design.model_dump(mode="json", exclude_unset=True)
    return _queue(Topic.PROPOSAL, user, {"plan": data}, question, draft=draft)


def ask_sensitivity(draft: Draft, question: object, user: User) -> Study:
    data, uncertainty = _snapshot(draft), read_question(Uncertainty, question)
    check_uncertainty(inland_plan(data, user.organisation), uncertainty)
    return _queue(Topic.SENSITIVITY, user, {"plan": data}, uncertainty.model_dump(mode="json"), draft=draft)


def ask_envelope(vessel: Vessel, question: object, user: User) -> Study:
    version, terms = vessel.current, read_question(EnvelopeTerms, question)
    basis: Data = {"version": version.number, "vessel": version.to_data()}
    berth_for(vessel_in(basis["vessel"], user.organisation), terms)
    return _queue(Topic.ENVELOPE, user, basis, terms.model_dump(mode="json"), vessel=vessel)


def ask_fleet(question: object, user: User) -> Study:
    """A version never changes, so its id is as good as a copy."""
    check_consignment(cargo := read_question(Consignment, question))
    latest = VesselVersion.objects.filter(vessel=OuterRef("vessel")).values("number")[:1]
    versions = VesselVersion.objects.visible_to(user).filter(vessel__isnull=False, number=Subquery(latest))
    basis = {"versions": [str(id) for id in versions.values_list("id", flat=True)]}
    return _queue(Topic.FLEET_SEARCH, user, basis, cargo.model_dump(mode="json"))


def library_gear(organisation: Organisation) -> list[Data]:
    """The rows that are valid: a library keeps whatever was typed."""
    library, found = Library.objects.filter(organisation=organisation).first(), {}
    for row in (library and library.content.get("gear")) or []:
        try:
            found[read_question(LashingGear, row).name] = row
        except PlanError:
            continue
    return list(found.values())[:MOST_GEAR]


@transaction.atomic
def _snapshot(draft: Draft) -> Data:
    draft.lock()  # A save rewrites many rows.
    return draft.to_data()


@transaction.atomic
def _queue(topic: Topic, user: User, basis: Data, question: Data, **subject: Any) -> Study:
    alike = {"organisation": user.organisation, "topic": topic, **subject}
    study = Study.objects.create(requested_by=user, basis=basis, question=question, **alike)
    ended = Study.objects.filter(ended_at__isnull=False, **alike).values_list("id", flat=True)
    Study.objects.filter(id__in=list(ended[MOST_KEPT:])).delete()
    announce(Study, [study.id])
    return study
