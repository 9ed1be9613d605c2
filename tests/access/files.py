from django.core.files.uploadedfile import SimpleUploadedFile

from tests.access.cases import NOBODY, USERS, Route

WEIGHTS = b"Name,Mass (t),LCG from AP (m),VCG (m)\nHull,400,31,2"
TABLE = {"writes": {"POST": WEIGHTS}, "readers": NOBODY, "query": {"field": "vessel.lightship"}}


def upload(_world):
    files = {"file": SimpleUploadedFile("weights.csv", WEIGHTS), "data": SimpleUploadedFile("data", b"{}")}
    return files | {"field": "vessel.lightship"}


THINGS = {"dock_kind": lambda world: "floating_dock"}
ROUTES = {
    "draft-workbook": Route(["plan"]),
    "plan-template": Route(["dock_kind"], readers=USERS),
    "preview-table": Route([], {"POST": upload}, readers=NOBODY),
    "api:plan-workbook": Route(["plan"]),
    "api:plan-template": Route(["dock_kind"], readers=USERS),
    "api:plan-table": Route(["plan"], **TABLE),
    "api:plan-table-preview": Route(["plan"], **TABLE),
    "api:vessel-table": Route(["vessel"], **TABLE),
    "api:vessel-table-preview": Route(["vessel"], **TABLE),
}
