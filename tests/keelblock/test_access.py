"""Every route, with each of its methods, as each kind of visitor."""

from uuid import uuid4

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from accounts.models import ApiToken
from assessments.models import Book, Draft
from rules_core import __version__
from tests.helpers import JSON
from tests.plans import case
from vessels.models import HullFile, Vessel

PLAN = case("transformer")
ITEM = PLAN["cargo"][0]
HULL = b"x,0,3.6\n0,6.6,6.6\n62,6.6,6.6"

PUBLIC = {"sign-in", "language", "health", "api:openapi", "api:docs"}
PERSONAL = {"tokens", "revoke-token", "password", "sign-out"}
# Route: the stored things in its address, and a valid body for each method that writes.
OWNED = {
    "assessments": ([], {}),
    "new-plan": ([], {"POST": {"example": "transformer"}}),
    "revise-plan": (["plan"], {"POST": {"example": "transformer"}}),
    "assessment": (["job"], {}),
    "progress": (["job"], {}),
    "assess-again": (["job"], {"POST": {}}),
    "working": (["job", "step"], {}),
    "plan-file": (["job"], {}),
    "hull-file": (["job"], {}),
    "result-file": (["job"], {}),
    "book": (["job", "book", "language"], {}),
    "api:vessels": ([], {"POST": PLAN["vessel"]}),
    "api:vessel": (["vessel"], {"PUT": PLAN["vessel"], "DELETE": {}}),
    "api:vessel-versions": (["vessel"], {}),
    "api:hull-files": ([], {"POST": HULL}),
    "api:hull-file": (["hull"], {}),
    "api:plans": ([], {"POST": PLAN}),
    "api:plan": (["plan"], {"PUT": PLAN, "DELETE": {}}),
    "api:cargo": (["plan"], {"POST": {"name": "Crate"}}),
    "api:cargo-item": (["plan", "item"], {"PUT": ITEM, "DELETE": {}}),
    "api:support": (["plan", "item"], {"PUT": ITEM["support"], "DELETE": {}}),
    "api:lashings": (["plan", "item"], {"PUT": ITEM["lashings"], "DELETE": {}}),
    "api:conditions": (["plan"], {"POST": {"name": "Light"}}),
    "api:condition": (["plan", "condition"], {"PUT": {"name": "Light"}, "DELETE": {}}),
    "api:plan-assessments": (["plan"], {"POST": {}}),
    "api:assessments": ([], {"POST": PLAN}),
    "api:assessment": (["job"], {}),
    "api:assessed-plan": (["job"], {}),
    "api:assessed-hull": (["job"], {}),
    "api:result": (["job"], {}),
    "api:pdf": (["job"], {}),
}
QUERIES = {"api:hull-files": {"name": "offsets.csv"}}
WRITE_ONLY = {"assess-again", "api:plan-assessments"}
DESIGNERS_PAGES = {"new-plan", "revise-plan"}
METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")


def route_names(patterns, namespace=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from route_names(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield f"{namespace}{pattern.name}"


def send(user, method, route, url, body=None):
    client = Client()
    if route.startswith("api:"):
        headers = {"Authorization": f"Bearer {ApiToken.issue(user, 'tests')}"} if user else {}
        options = {} if method == "GET" else {"content_type": JSON}
        return getattr(client, method.lower())(url, body, headers=headers, **options)
    if user:
        client.force_login(user)
    return getattr(client, method.lower())(url, body)


@pytest.fixture
def hull_file(owner):
    return HullFile.keep(owner.organisation, "offsets.csv", HULL)


@pytest.fixture
def plan_data(hull_file):
    hull = {"form": "offsets", "file": hull_file.name, "sha256": hull_file.sha256}
    return PLAN | {"vessel": PLAN["vessel"] | {"hull": hull}}


@pytest.fixture
def ids(request, owner, hull_file):
    """The id of each thing that the route's address needs. Lists need a job and a vessel to show."""
    draft, vessel = Draft.by(owner), Vessel(organisation=owner.organisation)
    draft.replace(PLAN)
    vessel.revise(PLAN["vessel"])
    things = {"plan": draft, "item": draft.cargo.get(), "condition": draft.conditions.first(), "vessel": vessel}
    job = request.getfixturevalue("finished_job" if "job" in OWNED[request.getfixturevalue("route")][0] else "job")
    for language in ("zh", "en"):
        Book.objects.create(job=job, name="lashing", language=language, product_version=__version__, pdf=b"%PDF")
    return {name: thing.id for name, thing in things.items()} | {
        "job": job.id,
        "step": 0,
        "book": "lashing",
        "language": "zh",
        "hull": hull_file.sha256,
    }


def test_every_route_is_covered_here():
    assert sorted(route_names(get_resolver().url_patterns)) == sorted([*PUBLIC, *PERSONAL, *OWNED])


@pytest.mark.parametrize("route", OWNED)
def test_only_the_organisation_gets_in_and_only_its_designers_write(route, ids, owner, colleague, reviewer, outsider):
    names, writes = OWNED[route]
    url = reverse(route, args=[ids[name] for name in names], query=QUERIES.get(route))
    bodies = writes if route in WRITE_ONLY else {"GET": None} | writes

    for method in METHODS:
        if method not in bodies:
            assert send(owner, method, route, url).status_code == 405, f"{method} is not covered here."

    for method, body in bodies.items():
        anonymous = send(None, method, route, url, body)
        assert anonymous.status_code == 401 or anonymous.url.startswith(reverse("sign-in"))

        theirs = send(outsider, method, route, url, body)
        if names:
            assert theirs.status_code == 404
        elif method == "GET":
            assert theirs.status_code == 200
            assert not any(str(ids[name]) in theirs.text for name in ("job", "plan", "vessel", "hull"))

        may_read = method == "GET" and route not in DESIGNERS_PAGES
        assert send(reviewer, method, route, url, body).status_code == (200 if may_read else 403)

        for member in (owner, colleague):
            with transaction.atomic():
                response = send(member, method, route, url, body)
                transaction.set_rollback(True)
            assert response.status_code in (200, 201, 202, 204) or response.url.startswith("/assessments/")


@pytest.mark.parametrize("route", ["assessments", "api:assessments", "api:plans", "api:vessels", "api:hull-files"])
def test_a_colleague_sees_the_owners_work_in_lists(route, ids, colleague):
    listing = send(colleague, "GET", route, reverse(route)).text
    assert any(str(ids[name]) in listing for name in ("job", "plan", "vessel", "hull"))


@pytest.mark.parametrize("route", sorted(PERSONAL))
def test_personal_pages_need_a_user(db, route):
    url = reverse(route, args=[uuid4()] if route == "revoke-token" else [])
    for method in ("GET", "POST"):
        assert send(None, method, route, url).url.startswith(reverse("sign-in"))


def test_tokens_are_private_even_from_colleagues(owner, colleague, outsider):
    ApiToken.issue(owner, "Private token")
    revoke = reverse("revoke-token", args=[owner.tokens.get().id])
    for other in (colleague, outsider):
        assert "Private token" not in send(other, "GET", "tokens", reverse("tokens")).text
        assert send(other, "POST", "revoke-token", revoke).status_code == 404


@pytest.mark.parametrize("route", sorted(PUBLIC))
def test_public_routes_show_nothing_stored(client, job, route):
    response = client.get(reverse(route), follow=True)
    assert response.status_code == 200
    assert job.revision.title not in response.text
