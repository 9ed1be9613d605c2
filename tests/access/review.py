from assessments.review.approval import points_of
from assessments.review.reviewing import accept
from assessments.review.submitting import submit
from tests.access.cases import DESIGNERS, NOBODY, PARTIES, SURVEYORS, USERS, Route
from tests.helpers import approved


def advisory(world):
    return next(point.subject for point in points_of(world.submission.result) if point.kind == "advisory")


def submitting(world):
    return {"reviewing_organisation": world.surveyor.organisation_id}


def read(*things):
    return Route(["submission", *things], readers=PARTIES)


def act(body):
    return Route(["submission"], {"POST": body}, readers=NOBODY, writers=SURVEYORS)


COMMENTS = Route(["submission"], {"POST": {"text": "Why?"}}, readers=PARTIES, writers=PARTIES)
DECISION = act({"decision": "returned", "reasons": "Too heavy."})
ACCEPTANCE = act(lambda world: {"check": advisory(world)})

THINGS = {
    "submission": lambda world: submit(world.job, world.surveyor.organisation, world.owner),
    "approval": lambda world: approved(world.submission, world.surveyor),
    "acceptance": lambda world: accept(world.submission, world.surveyor, advisory(world)),
    "first": lambda world: 0,
}
ROUTES = {
    "submit": Route(["job"], {"POST": submitting}, readers=NOBODY),
    "submissions": Route(query={"state": "all"}, lists=["submission"]),
    "submission": read(),
    "submitted-checks": read(),
    "submitted-inputs": read(),
    "changes": read(),
    "history": read(),
    "submitted-attachment": read("first"),
    "comments": COMMENTS,
    "discussion": COMMENTS,
    "start-review": act({}),
    "accept": ACCEPTANCE,
    "acknowledge": ACCEPTANCE,
    "retract": act(lambda world: {"acceptance": world.acceptance.id}),
    "decide": DECISION,
    "notices": Route([], {"POST": {}}, writers=USERS),
    "api:reviewing-organisations": Route(),
    "api:submissions": Route(
        [],
        {"POST": lambda world: submitting(world) | {"assessment": world.job.id}},
        writers=DESIGNERS,
        lists=["submission"],
    ),
    "api:submission": read(),
    "api:decision": DECISION,
    "api:acceptances": ACCEPTANCE,
    "api:acceptance": Route(["submission", "acceptance"], {"DELETE": {}}, readers=NOBODY, writers=SURVEYORS),
    "api:comments": COMMENTS,
    "api:history": read(),
    "api:attachment": read("first"),
    "api:start": act({}),
    "api:changes": read(),
    "api:notices": Route(),
    "api:notices-read": Route([], {"POST": {}}, readers=NOBODY, writers=USERS),
}
