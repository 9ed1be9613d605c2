import json
import time
from pathlib import Path
from typing import get_args

from assessments.jobs.dispatch import store_and_assess
from assessments.jobs.leases import Lease
from assessments.models import Draft, State
from assessments.models.attachments import AttachedFile
from assessments.review.approval import points_of
from assessments.review.reviewing import accept, decide
from rules_core.assess import assess
from rules_core.examples import example_file, example_names
from rules_core.plan.papers import Drawing, OutsideCalculation

JSON = "application/json"

_results = {}


def example(name):
    """Without the finite elements, which take many seconds and have tests of their own."""
    plan = json.loads(example_file(name))
    if plan["kind"] == "inland_heavy_cargo":
        plan.pop("direct_calculation", None)
    return plan


def sample_plan():
    """A whole plan for the application's tests: a transformer on a ship whose structure is not described."""
    return json.loads(Path(__file__).with_name("sample.plan.json").read_text(encoding="utf-8"))


INLAND_EXAMPLES = [name for name in example_names() if example(name)["kind"] == "inland_heavy_cargo"]


def queued(data, user):
    return store_and_assess(Draft.by(user), data, user)


def assessed(data, user, draft=None):
    """The finished job of a new plan, or of the draft's next revision."""
    return finished(store_and_assess(draft or Draft.by(user), data, user))


def finished(job):
    """Each plan is calculated once for all tests."""
    key = job.revision.sha256
    if key not in _results:
        _results[key] = assess(job.revision.to_plan())
    Lease.claim(job.id).finish(_results[key])
    job.refresh_from_db()
    return job


def approvable_plan(organisation):
    """The transformer with an outside calculation. The attached files are stored for the organisation."""
    plan = sample_plan()
    plan["attachments"] = []
    for name, contents in ("Drawings", get_args(Drawing)), ("Structural calculation", get_args(OutsideCalculation)):
        file = AttachedFile.keep(organisation, f"{name}.pdf", f"%PDF {name}".encode())
        plan["attachments"].append({"name": name, "contents": [*contents], "file": file.name, "sha256": file.sha256})
    return plan


def settled(submission, surveyor, grounds="Shown by a model test."):
    """Accept and acknowledge all that stands in the way of approval and can be."""
    for point in points_of(submission.result):
        if point.kind != "incomplete":
            accept(submission, surveyor, point.subject, grounds if point.kind == "check" else "")
    return submission


def approved(submission, surveyor):
    return decide(settled(submission, surveyor), surveyor, State.APPROVED)


def wait_for(probe):
    """The probe's first true answer. The deadline only keeps a broken test from hanging."""
    deadline = time.monotonic() + 120
    while not (answer := probe()):
        assert time.monotonic() < deadline, "What the test waited for never happened."
        time.sleep(0.05)
    return answer
