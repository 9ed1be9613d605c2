"""Schemathesis against the product on loopback, with the stored things and the valid bodies of tests/access/."""

import json
import random
import threading
from collections import Counter
from contextlib import contextmanager, suppress
from copy import deepcopy
from pathlib import Path
from wsgiref.simple_server import WSGIRequestHandler, make_server

import requests
import schemathesis
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, connections, transaction
from django.urls import resolve, reverse
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from accounts.models import ApiToken
from tests.keelblock.test_access import ROUTES

OPENAPI = Path(__file__).parents[2] / "docs" / "openapi.yaml"
# Not among them: that all which fits the schema is accepted. A schema cannot say that a cargo must lie on the deck.
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
    checks.negative_data_rejection,
]
# What one of the two databases, or UTF-8, cannot hold.
AWKWARD = ["a\0b", "\ud800", 2**31, 2**63, -(10**30), 1e308, "9" * 5000, "9999-12-31T23:59:59-12:00", "", None, [], {}]


class Quiet(WSGIRequestHandler):
    def log_message(self, *details):
        pass


@contextmanager
def serving():
    """The server shares the test's transaction, and undoes each request, so that a DELETE spoils no later one.

    Nothing is committed and no worker runs, so no job is calculated and no webhook is sent.
    """
    database, product = connections["default"], WSGIHandler()

    def application(environ, start_response):
        connections["default"] = database
        with transaction.atomic():
            response = product(environ, start_response)
            content = list(response)
            response.close()
            transaction.set_rollback(True)
        return content

    database.inc_thread_sharing()
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    with make_server("127.0.0.1", 0, application, handler_class=Quiet) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
            database.dec_thread_sharing()
            for signal in (signals.request_started, signals.request_finished):
                signal.connect(close_old_connections)


class Fuzzer:
    def __init__(self, world, address, random_seed):
        self.world, self.address, self.seed = world, address, random_seed
        self.schema = schemathesis.openapi.from_path(OPENAPI)
        self.schema.config.generation.update(with_security_parameters=False)  # A wrong token would only get 401.
        self.unvisited = {each.ok().label: each.ok() for each in self.schema.get_all_operations()}
        self.session = requests.Session()
        self.session.trust_env = False
        self.statuses, self.failures = Counter(), {}

    def operations(self):
        """Each with its access route and real ids. Those of papers come last, since an approval ends the review."""
        rest = {name: route for name, route in ROUTES.items() if name.startswith("api:")}
        for name, route in sorted(
            rest.items(), key=lambda item: bool({"issued", "paper", "token"} & {*item[1].things})
        ):
            url = reverse(name, args=[self.world.id_of(thing) for thing in route.things])
            ids = {key: value if isinstance(value, int) else str(value) for key, value in resolve(url).kwargs.items()}
            for label, operation in list(self.unvisited.items()):
                if operation.path.count("{") == len(ids) and operation.path.format_map(_Ids(ids)) == url:
                    yield self.unvisited.pop(label), route, ids

    def try_out(self, operation, route, ids, examples, mutations):
        """Send the valid request and return its status. Then vary it, and send what Schemathesis makes."""
        method = operation.method.upper()
        user = getattr(self.world, min(route.allowed(method) - {"anonymous"}))
        self.headers = {"Authorization": f"Bearer {ApiToken.issue(user, 'fuzzing')}"}
        valid = {"path_parameters": ids, "query": route.query or {}}
        if operation.body:
            body = route.writes[method](self.world) if callable(route.writes[method]) else route.writes[method]
            body = body if isinstance(body, bytes) else json.loads(json.dumps(body, default=str))
            valid |= {"body": body, "media_type": operation.body[0].media_type}
        status = self.send(operation.Case(**valid))

        chance, places = random.Random(f"{self.seed} {operation.label}"), _places(operation, valid)
        changes = [(place, value) for place in places for value in AWKWARD]
        for place, value in chance.sample(changes, min(mutations, len(changes))):
            self.send(operation.Case(**_changed(valid, place, value)))

        for mode in GenerationMode if examples else ():

            @seed(self.seed)
            @settings(
                max_examples=examples,
                phases=[Phase.generate],
                deadline=None,
                database=None,
                suppress_health_check=list(HealthCheck),
            )
            @given(operation.as_strategy(mode, path_parameters=ids))
            def generated(case):
                self.send(case)

            # Some operations take nothing that could be given wrongly.
            with suppress(*[Unsatisfiable] * mode.is_negative):
                generated()
        return status

    def send(self, case):
        response = case.call(self.address, self.session, self.headers, allow_redirects=False)
        self.statuses[response.status_code] += 1
        try:
            case.validate_response(response, CHECKS)
        except FailureGroup as group:
            for failure in group.exceptions:
                self.failures.setdefault(
                    (case.operation.label, failure.title), f"{failure}\n{case.query} {case.body!r:.300}"
                )
        return response.status_code


class _Ids(dict):
    def __missing__(self, name):
        return name


def _places(operation, valid):
    """Each parameter, each field that the body may have, and each value in the valid body."""
    places = [("query", parameter.name) for parameter in operation.query]
    places += [("path_parameters", name) for name, id in valid["path_parameters"].items() if isinstance(id, int)]
    if isinstance(body := valid.get("body"), dict):
        name = operation.body[0].definition["schema"].get("$ref", "").rpartition("/")[2]
        described = operation.schema.raw_schema["components"]["schemas"].get(name, {}).get("properties", {})
        places += [("body", field) for field in described if field not in body]
    return places + list(_inside(body, ("body",)))


def _inside(content, place):
    entries = dict(enumerate(content)) if isinstance(content, list) else content
    for key, inner in entries.items() if isinstance(entries, dict) else ():
        yield (*place, key)
        yield from _inside(inner, (*place, key))


def _changed(valid, place, value):
    holder = changed = deepcopy(valid)
    for key in place[:-1]:
        holder = holder[key]
    if place[0] == "query":
        value = str(value).encode(errors="surrogatepass")
    elif place[0] == "path_parameters":
        value = 2**64
    holder[place[-1]] = value
    return changed
