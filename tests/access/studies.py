from assessments.studies.asking import ask_sensitivity
from tests.access.cases import ANY_DESIGNER, DESIGNERS, NOBODY, Route
from tests.studies import CONSIGNMENT, retitling_proposal

THINGS = {
    "study": lambda world: ask_sensitivity(world.plan, {"mass_percent": 5}, world.owner),
    "proposal": lambda world: retitling_proposal(world.plan, world.owner),
}
ACT = {"POST": {}}
ROUTES = {
    "design-plan": Route(["plan"], {"POST": {"objective": "fewest"}}, readers=DESIGNERS),
    "plan-sensitivity": Route(["plan"], {"POST": {"mass_percent": "5"}}, readers=DESIGNERS),
    "vessel-envelope": Route(["vessel"], {"POST": {"length_m": "12"}}, readers=DESIGNERS),
    "search-fleet": Route([], {"POST": CONSIGNMENT | {"rapids": ""}}, readers=ANY_DESIGNER),
    "study": Route(["study"]),
    "study-progress": Route(["study"]),
    "cancel-study": Route(["study"], ACT, readers=NOBODY),
    "discard-proposal": Route(["proposal"], ACT, readers=NOBODY),
    "accept-proposal": Route(["proposal"], ACT, readers=NOBODY),
    "proposal-materials": Route(["proposal"]),
    "proposal-file": Route(["proposal"]),
    "api:proposals": Route(["plan"], ACT, readers=NOBODY),
    "api:sensitivities": Route(["plan"], {"POST": {"mass_percent": 5}}, readers=NOBODY),
    "api:envelopes": Route(["vessel"], ACT, readers=NOBODY),
    "api:fleet-searches": Route([], {"POST": CONSIGNMENT}, readers=NOBODY),
    "api:studies": Route([], lists=["study"]),
    "api:study": Route(["study"], {"DELETE": {}}),
    "api:study-answer": Route(["proposal"]),
    "api:cancel-study": Route(["study"], ACT, readers=NOBODY),
    "api:accept-proposal": Route(["proposal"], ACT, readers=NOBODY),
    "api:proposal-materials": Route(["proposal"]),
}
