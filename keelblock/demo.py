"""A design office with the example plans, and a reviewing organisation with one of them in its queue."""

from pathlib import PurePath
from typing import get_args

from django.db import transaction

from accounts.models import Organisation, Role, User
from assessments.jobs.dispatch import request_assessment, store_and_assess
from assessments.jobs.leases import Lease
from assessments.models import Draft
from assessments.models.attachments import AttachedFile
from assessments.review.submitting import submit
from rules_core.assess import assess
from rules_core.examples import example_file, example_names
from rules_core.plan import decode_json
from rules_core.plan.papers import OutsideCalculation
from vessels.parts import Data

OFFICE = "Demo design office"
SOCIETY = "Demo reviewing organisation"
SUBMITTED_EXAMPLE = "transformer"
ASSESSED_EXAMPLES = ("reactor", "shaped-hull")  # Others would keep the worker from the user's first plan.
OUTSIDE_CALCULATION = {
    "name": "Structural calculation",
    "contents": [*get_args(OutsideCalculation)],
    "file": "structure",
}
STAND_IN = (
    "This file stands in for a document in Keelblock's demo: {name}\n本文件仅用于 Keelblock 演示，不含实际内容。\n"
)


@transaction.atomic
def load_demo() -> dict[str, str]:
    """Create whatever is missing. Returns each user's password, which is new because only hashes are kept."""
    office, is_new = Organisation.objects.get_or_create(name=OFFICE)
    society = Organisation.objects.get_or_create(name=SOCIETY, defaults={"is_reviewing": True})[0]
    users = [
        User.objects.get_or_create(username=f"demo-{role}", organisation=organisation, defaults={"role": role})[0]
        for role, organisation in {Role.DESIGNER: office, Role.REVIEWER: society, Role.ADMINISTRATOR: society}.items()
    ]
    if is_new:
        for name in example_names():
            draft = Draft.by(users[0])
            draft.replace(_with_stand_ins(decode_json(example_file(name)), office))
            if name in ASSESSED_EXAMPLES:
                request_assessment(draft, users[0])
        _submit_example(users[0], society)
    return {user.username: user.generate_password() for user in users}


def _submit_example(designer: User, society: Organisation) -> None:
    """An outside calculation takes the place of its finite elements, so that the server starts at once."""
    plan = decode_json(example_file(SUBMITTED_EXAMPLE))
    del plan["direct_calculation"]
    plan["title"] += ", with an outside calculation"
    plan["attachments"].append(dict(OUTSIDE_CALCULATION))
    job = store_and_assess(Draft.by(designer), _with_stand_ins(plan, designer.organisation), designer)
    if lease := Lease.claim(job.id):  # No worker runs yet.
        lease.finish(assess(job.revision.to_plan()))
        job.refresh_from_db()
        submit(job, society, designer)


def _with_stand_ins(plan: Data, office: Organisation) -> Data:
    for attachment in plan.get("attachments", []):
        _store_stand_in(attachment, office)
    return plan


def _store_stand_in(attachment: Data, office: Organisation) -> None:
    """The examples name documents that do not exist, and a plan cannot be submitted without its files."""
    name = f"{PurePath(attachment['file']).stem}.txt"
    file = AttachedFile.keep(office, name, STAND_IN.format(name=attachment["name"]).encode())
    attachment |= {"file": file.name, "sha256": file.sha256}
