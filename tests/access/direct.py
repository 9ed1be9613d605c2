from functools import cache

from assessments.models.fields import StoredFields
from rules_core.structure.fe.fields import pack
from tests.access import results
from tests.access.cases import NOBODY, PARTIES, Route
from tests.helpers import queued
from tests.meshes import small_study

small_fields = cache(lambda: pack([small_study()]))


def job(world):
    """With a small model, because a ship's takes seconds to export."""
    job = results.job(world)
    StoredFields.objects.update_or_create(job=job, defaults={"content": small_fields()})
    return job


THINGS = {"job": job, "queued_job": lambda world: queued(results.PLAN, world.owner)}
READ, CANCEL = Route(["job"], readers=PARTIES), Route(["queued_job"], {"POST": {}}, readers=NOBODY)
ROUTES = dict.fromkeys(("contours", "contour-values", "bdf-file", "vtu-file", "api:bdf", "api:vtu"), READ)
ROUTES |= {"cancel": CANCEL, "api:cancel": CANCEL}
