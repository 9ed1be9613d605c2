from assessments.models import Book
from assessments.models.fields import StoredFields
from rules_core import __version__
from tests.access.cases import NOBODY, PARTIES, Route
from tests.helpers import approvable_plan, assessed, sample_plan
from tests.meshes import small_fields

PLAN = sample_plan()


def job(world):
    """A finished job with a hull file and attached files. Its books are stubs, because rendering takes seconds."""
    plan = approvable_plan(world.owner.organisation)
    plan["vessel"]["hull"] = {"form": "offsets", "file": "offsets.csv", "sha256": world.hull}
    job = assessed(plan, world.owner)
    for language in ("zh", "en"):
        Book.objects.create(job=job, name="lashing", language=language, product_version=__version__, pdf=b"%PDF")
    # A ship's own model would take seconds to export.
    StoredFields.objects.update_or_create(job=job, defaults={"content": small_fields()})
    return job


THINGS = {"job": job, "step": lambda world: 0, "book": lambda world: "lashing", "language": lambda world: "zh"}
ROUTES = {
    "assessments": Route(lists=["job"]),
    "assessment": Route(["job"], readers=PARTIES),
    "progress": Route(["job"], readers=PARTIES),
    "assess-again": Route(["job"], {"POST": {}}, readers=NOBODY),
    "compare": Route(["job"], {"POST": {"edition": "draft"}}, readers=NOBODY),
    "comparison": Route(["job", "job"]),
    "working": Route(["job", "step"], readers=PARTIES),
    "plan-file": Route(["job"], readers=PARTIES),
    "hull-file": Route(["job"], readers=PARTIES),
    "result-file": Route(["job"], readers=PARTIES),
    "book": Route(["job", "book", "language"], readers=PARTIES),
    "drawings": Route(["job", "language"], readers=PARTIES),
    "api:dxf": Route(["job"], readers=PARTIES),
    "api:plan-assessments": Route(["plan"], {"POST": {}}, readers=NOBODY),
    "api:assessments": Route([], {"POST": PLAN}, lists=["job"]),
    "api:assessment": Route(["job"], readers=PARTIES),
    "api:assessed-plan": Route(["job"], readers=PARTIES),
    "api:assessed-hull": Route(["job"], readers=PARTIES),
    "api:result": Route(["job"], readers=PARTIES),
    "api:pdf": Route(["job"], readers=PARTIES),
    "api:again": Route(["job"], {"POST": {}}, readers=NOBODY),
    "api:editions": Route(["job"], {"POST": {"edition": "draft"}}, readers=PARTIES),
    "api:comparison": Route(["job", "job"], readers=PARTIES),
}
