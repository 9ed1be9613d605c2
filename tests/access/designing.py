from assessments.models import Draft
from tests.access.cases import ANY_DESIGNER, DESIGNERS, Route
from tests.helpers import example
from vessels.models import HullFile, Vessel

PLAN = example("transformer")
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


THINGS = {
    "plan": plan,
    "item": lambda world: world.plan.cargo.get(),
    "condition": lambda world: world.plan.conditions.first(),
    "vessel": vessel,
    "hull": lambda world: HullFile.keep(world.owner.organisation, "offsets.csv", HULL).sha256,
}
ROUTES = {
    "new-plan": Route([], {"POST": {"example": "transformer"}}, readers=ANY_DESIGNER),
    "revise-plan": Route(["plan"], {"POST": {"example": "transformer"}}, readers=DESIGNERS),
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
}
