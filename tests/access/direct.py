from tests.access.cases import NOBODY, PARTIES, Route
from tests.helpers import queued
from tests.plans import pontoon

THINGS = {"queued_job": lambda world: queued(pontoon(), world.owner)}
READ, CANCEL = Route(["job"], readers=PARTIES), Route(["queued_job"], {"POST": {}}, readers=NOBODY)
ROUTES = dict.fromkeys(("contours", "contour-values", "bdf-file", "vtu-file", "api:bdf", "api:vtu"), READ)
ROUTES |= {"cancel": CANCEL, "api:cancel": CANCEL}
