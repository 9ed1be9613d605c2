"""Fills a real installation. `Installation.script` calls these in a process of that installation's."""

import json

from django.core.management import call_command
from pytest import MonkeyPatch

from accounts.models import ApiToken, Organisation, User
from assessments.models.papers import Paper
from assessments.models.webhooks import Webhook
from assessments.papers.ordering import order_again
from assessments.papers.seals import seal_of, set_stamp
from assessments.review.submitting import submit
from tests.helpers import approvable_plan, approved, assessed
from tests.papers import issue_blanks, picture
from tests.studies import retitling_proposal
from vessels.models import HullFile, Vessel

APPROVE_ONE = "from tests.keelblock.approvals import approve_one; approve_one()"


def approve_one():
    """Its papers are issued, signed and blank, but for the first, which has failed. Prints what a client needs."""
    call_command("migrate", verbosity=0)
    yard = Organisation.objects.create(name="江南船厂")
    society = Organisation.objects.create(name="Society", is_reviewing=True)
    owner = User.objects.create(username="owner", organisation=yard, full_name="王堃 \\ 'O\"")
    surveyor = User.objects.create(username="surveyor", organisation=society, role="reviewer")
    Webhook.objects.create(organisation=yard, url="http://127.0.0.1/", events=["submission.decided"], is_active=False)

    plan, hull = approvable_plan(yard), HullFile.keep(yard, "线型.csv", b"x,0,3.6\n0,6.6,6.6\n62,6.6,6.6")
    plan["vessel"]["hull"] = {"form": "offsets", "file": hull.name, "sha256": hull.sha256}
    Vessel(organisation=yard).store(plan["vessel"], owner)
    approval = approved(submit(assessed(plan, owner), society, owner), surveyor)
    retitling_proposal(approval.draft, owner)

    first = Paper.objects.first()
    Paper.objects.filter(id=first.id).update(status="error", failure="typesetting")
    issue_blanks(MonkeyPatch())
    set_stamp(society, picture())
    facts = {"token": ApiToken.issue(owner, "tests"), "submission": approval.id, "unissued": first.id}
    print(json.dumps(facts | {"approved": approval.job_id, "certificate": seal_of(society).certificate}, default=str))


def issue_the_rest():
    order_again(Paper.objects.first().set.submission)
    issue_blanks(MonkeyPatch())
