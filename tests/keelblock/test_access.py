"""Every route, with each of its methods, as each kind of visitor. tests/access/ describes the routes."""

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from accounts.models import ApiToken, User
from tests.access import account, designing, direct, files, papers, results, review, studies, webhooks
from tests.access.cases import ANYONE, OFFICE, SOCIETY, USERS, World
from tests.helpers import JSON, queued, sample_plan

AREAS = (account, designing, direct, files, papers, results, review, studies, webhooks)
ROUTES = {name: route for area in AREAS for name, route in area.ROUTES.items()}
THINGS = {name: maker for area in AREAS for name, maker in area.THINGS.items()}
METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")


def route_names(patterns, namespace=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from route_names(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield f"{namespace}{pattern.name}"


@pytest.fixture
def world(request, db, settings):
    settings.WEBHOOK_HOSTS = ["https://receiver.invalid"]
    users = {name: request.getfixturevalue(name) for name in USERS}
    for user in users.values():
        user.set_password(account.PASSWORD)
        user.save()
    return World(makers=THINGS, anonymous=None, **users)


def visit(world, visitor, method, name):
    """Send the route's valid request, and undo whatever it did."""
    route, user, client = ROUTES[name], getattr(world, visitor), Client()
    url = reverse(name, args=[world.id_of(thing) for thing in route.things], query=route.query)
    body = route.writes.get(method)
    body = body(world) if callable(body) else body
    is_rest = name.startswith("api:")
    options = {"content_type": JSON} if method != "GET" and (is_rest or route.is_json) else {}
    with transaction.atomic():
        if user and is_rest:
            options["headers"] = {"Authorization": f"Bearer {ApiToken.issue(user, 'tests')}"}
        elif user:
            client.force_login(User.objects.get(id=user.id))
        response = getattr(client, method.lower())(url, body, **options)
        transaction.set_rollback(True)
    return response


def asks_to_sign_in(response):
    return response.status_code == 401 or response.get("Location", "").startswith(reverse("sign-in") + "?next=")


def methods_of(route):
    return [*(["GET"] if route.allowed("GET") else []), *route.writes]


def test_every_route_is_covered():
    assert sorted(route_names(get_resolver().url_patterns)) == sorted(ROUTES)
    assert len(THINGS) == sum(len(area.THINGS) for area in AREAS), "Two areas have a thing of one name."


@pytest.mark.parametrize("name", ROUTES)
def test_each_visitor_gets_what_is_theirs_and_no_more(world, name):
    route = ROUTES[name]
    if "job" in route.things and "submission" not in route.things:
        for method in methods_of(route):
            for visitor in SOCIETY:
                assert visit(world, visitor, method, name).status_code == 404, f"{visitor} sees an unsubmitted job."
        if route.allowed("GET") & SOCIETY:
            assert world.submission.job == world.job

    for method in methods_of(route):
        for visitor in sorted(ANYONE):
            response, case = visit(world, visitor, method, name), f"{method} as {visitor}"
            if visitor in route.allowed(method):
                assert response.status_code < 400, case
                assert not asks_to_sign_in(response), case
            elif visitor == "anonymous":
                assert asks_to_sign_in(response), case
            elif visitor == "outsider" and route.things:
                assert response.status_code == 404, case
            else:
                assert response.status_code in (403, 404), case

    insider = min(route.allowed(methods_of(route)[0]) - {"anonymous"})
    if not route.allowed("GET") >= ANYONE:  # Django's own public views answer to any method.
        for method in set(METHODS) - set(methods_of(route)):
            assert visit(world, insider, method, name).status_code in (403, 405), f"{method} is not covered."


@pytest.mark.parametrize("name", [name for name, route in ROUTES.items() if route.lists])
def test_a_list_shows_the_yards_work_to_the_yard_alone(world, name):
    route = ROUTES[name]
    ids = [str(world.id_of(thing)) for thing in route.lists]
    parties = OFFICE | SOCIETY if "submission" in route.lists else OFFICE
    for visitor in route.allowed("GET"):
        listing = visit(world, visitor, "GET", name).text
        assert [id in listing for id in ids] == [visitor in parties] * len(ids), visitor


def test_no_page_shows_a_plan_to_those_who_were_not_sent_it(world):
    title = "Confidential transport"
    queued(sample_plan() | {"title": title}, world.owner)
    assert title in visit(world, "owner", "GET", "assessments").text
    for name, route in ROUTES.items():
        for visitor in route.allowed("GET") - OFFICE if not route.things else ():
            assert title not in visit(world, visitor, "GET", name).text, f"{name} as {visitor}"
