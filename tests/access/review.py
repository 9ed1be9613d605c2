from assessments.review.submitting import submit
from tests.helpers import approved

THINGS = {
    "submission": lambda world: submit(world.job, world.surveyor.organisation, world.owner),
    "approval": lambda world: approved(world.submission, world.surveyor),
}
ROUTES = {}
