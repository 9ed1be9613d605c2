"""Fills every table by real work: a yard designs and submits, and a society approves and seals."""

import json

from django.test import Client

from accounts.models import ApiToken, Organisation, Role, User
from assessments.jobs import runner
from assessments.models import Draft
from assessments.models.libraries import Library
from assessments.models.papers import Paper
from assessments.studies import asking
from tests.access.cases import World
from tests.direct_plans import coarse_hold
from tests.helpers import JSON, approvable_plan, example, queued
from tests.keelblock.test_access import THINGS
from tests.studies import CONSIGNMENT

ROLES = {"owner": Role.DESIGNER, "colleague": Role.DESIGNER, "administrator": Role.ADMINISTRATOR}
SOCIETY_ROLES = {"surveyor": Role.REVIEWER, "chief": Role.ADMINISTRATOR}


def lived():
    """The world of tests/access with nothing stubbed, and a finished job of each kind by name."""
    yard = Organisation.objects.create(name="江北船厂")
    society = Organisation.objects.create(name="Society", is_reviewing=True)
    users = {
        name: User.objects.create(username=name, full_name=name.title(), organisation=organisation, role=role)
        for organisation, roles in ((yard, ROLES), (society, SOCIETY_ROLES))
        for name, role in roles.items()
    }
    world = World(makers=THINGS | {"job": _job, "issued": _issued, "study": _study, "proposal": _proposal}, **users)
    plans = {"direct": coarse_hold(), "securing": example("containers-and-lorries")}
    plans |= {"dock": example("floating-dock"), "semi-submersible": example("semi-submersible")}
    jobs = {name: _assessed(plan, world.owner) for name, plan in plans.items()}

    assert world.delivery and world.acceptance
    token = ApiToken.issue(world.surveyor, "Review system")
    headers = {"Authorization": f"Bearer {token}", "Idempotency-Key": "comment-1"}
    body = json.dumps({"text": "重心高度已核对。", "field": "cargo[0].cog_m"})
    assert (
        Client().post(f"/api/v1/submissions/{world.submission.id}/comments/", body, JSON, headers=headers).json()["id"]
    )
    Library.of(yard).store({"gear": [{"name": "Chain", "breaking_load_kn": "half typed"}]}, world.owner)
    Draft.by(world.colleague).store({"format": 1, "kind": "inland_heavy_cargo", "cargo": [{"mass_t": "1,100"}]})
    world.envelope = _answered(asking.ask_envelope(world.vessel, {}, world.owner))
    world.fleet_search = _answered(asking.ask_fleet(CONSIGNMENT, world.owner))
    return world, jobs | {"inland": world.job}


def _assessed(plan, user):
    job = queued(plan, user)
    while job.is_pending:  # It may move to the long lane first.
        runner.run(job.id)
        job.refresh_from_db()
    assert job.is_finished, job.failure
    return job


def _job(world):
    plan = approvable_plan(world.owner.organisation)
    plan["vessel"]["hull"] = {"form": "offsets", "file": "offsets.csv", "sha256": world.hull}
    return _assessed(plan, world.owner)


def _issued(world):
    """Only the declaration is issued. The books wait, as they would when a server is stopped to be upgraded."""
    for paper in Paper.objects.filter(set__submission=world.approval, kind="declaration"):
        runner.issue(paper.id)
    return world.approval


def _study(world):
    return _answered(asking.ask_sensitivity(world.plan, {"mass_percent": 5}, world.owner))


def _proposal(world):
    return _answered(asking.ask_proposal(world.plan, {}, world.owner))


def _answered(study):
    runner.study(study.id)
    study.refresh_from_db()
    assert study.is_finished
    return study
