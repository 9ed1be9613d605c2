import json

from django.core.files.uploadedfile import SimpleUploadedFile

from assessments.models import Draft
from assessments.models.attachments import AttachedFile
from tests.access.cases import ANY_DESIGNER, DESIGNERS, NOBODY, USERS, Route
from tests.helpers import sample_plan
from vessels.models import HullFile, Vessel

PLAN = sample_plan()
PLAN["conditions"] = [each for each in PLAN["conditions"] if "transfer" not in each]  # So that the cargo can go.
ITEM = PLAN["cargo"][0]
HULL = b"x,0,3.6\n0,6.6,6.6\n62,6.6,6.6"


def plan(world):
    draft = Draft.by(world.owner)
    draft.replace(PLAN)
    return draft


def vessel(world):
    vessel = Vessel(organisation=world.owner.organisation)
    vessel.revise(PLAN["vessel"])
    return vessel


def upload(_world):
    return {"file": SimpleUploadedFile("offsets.csv", HULL)}


def call(things, readers=NOBODY, **body):
    """One of the editor's calls, made on the first save."""
    return Route(things, {"POST": {"saves": 1 if things else 0, **body}}, readers=readers, is_json=True)


THINGS = {
    "plan": plan,
    "item": lambda world: world.plan.cargo.get(),
    "condition": lambda world: world.plan.conditions.first(),
    "vessel": vessel,
    "hull": lambda world: HullFile.keep(world.owner.organisation, "offsets.csv", HULL).sha256,
    "attached": lambda world: AttachedFile.keep(world.owner.organisation, "lines.pdf", b"%PDF").sha256,
    "example": lambda world: "reactor",
    "first_version": lambda world: 1,
}
ROUTES = {
    "new-plan": Route([], {"POST": {"example": "transformer"}}, readers=ANY_DESIGNER),
    "plans": Route([], lists=["plan"]),
    "edit-plan": call(["plan"], DESIGNERS, data=PLAN),
    "preview-plan": call(["plan"], data={"format": 1, "kind": PLAN["kind"]}),
    "assess-plan": call(["plan"]),
    "plan-vessel": call(["plan"], action="add"),
    "copy-plan": Route(["plan"], {"POST": {}}, readers=NOBODY),
    "delete-plan": Route(["plan"], {"POST": {}}, readers=NOBODY),
    "revise-plan": Route(["plan"], {"POST": {"text": json.dumps(PLAN), "saves": 1}}, readers=DESIGNERS),
    "draft-file": Route(["plan"]),
    "fleet": Route([], lists=["vessel"]),
    "new-vessel": Route([], {"POST": {}}, readers=ANY_DESIGNER),
    "vessel": Route(["vessel"]),
    "edit-vessel": call(["vessel"], DESIGNERS, data={}),
    "preview-vessel": call(["vessel"], data={}),
    "publish-vessel": call(["vessel"]),
    "delete-vessel": Route(["vessel"], {"POST": {}}, readers=NOBODY),
    "vessel-file": Route(["vessel", "first_version"]),
    "libraries": call([], ANY_DESIGNER, data={}),
    "preview-libraries": call([], data={}),
    "add-to-library": call([], list="gear", item={"name": "Chain"}),
    "upload-hull": Route([], {"POST": upload}, readers=NOBODY),
    "stored-hull": Route(["hull"]),
    "upload-attachment": Route([], {"POST": upload}, readers=NOBODY),
    "stored-attachment": Route(["attached"]),
    "api:attached-files": Route([], {"POST": HULL}, query={"name": "lines.pdf"}, lists=["attached"]),
    "api:attached-file": Route(["attached"]),
    "api:vessels": Route([], {"POST": PLAN["vessel"]}, lists=["vessel"]),
    "api:vessel": Route(["vessel"], {"PUT": PLAN["vessel"], "DELETE": {}}),
    "api:vessel-versions": Route(["vessel"]),
    "api:hull-files": Route([], {"POST": HULL}, query={"name": "offsets.csv"}, lists=["hull"]),
    "api:hull-file": Route(["hull"]),
    "api:plans": Route([], {"POST": PLAN}, lists=["plan"]),
    "api:plan": Route(["plan"], {"PUT": PLAN, "DELETE": {}}),
    "api:cargo": Route(["plan"], {"POST": {"name": "Crate"}}),
    "api:cargo-item": Route(["plan", "item"], {"PUT": ITEM, "DELETE": {}}),
    "api:support": Route(["plan", "item"], {"PUT": ITEM["support"], "DELETE": {}}),
    "api:lashings": Route(["plan", "item"], {"PUT": ITEM["lashings"], "DELETE": {}}),
    "api:conditions": Route(["plan"], {"POST": {"name": "Light"}}),
    "api:condition": Route(["plan", "condition"], {"PUT": {"name": "Light"}, "DELETE": {}}),
    "api:copy": Route(["plan"], {"POST": {}}, readers=NOBODY),
    "api:examples": Route(),
    "api:example": Route(["example"], readers=USERS),
    "api:preview": Route([], {"POST": {"format": 1, "kind": PLAN["kind"]}}, readers=NOBODY),
    "api:libraries": Route([], {"PUT": {"gear": [{"name": "Chain"}]}}),
}
