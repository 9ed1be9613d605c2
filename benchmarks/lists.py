"""Times the lists with 10,000 assessments, each of a plan of its own and each submitted.

It makes a database of its own, as the tests do, and takes PostgreSQL from `KEELBLOCK_TEST_DATABASE_URL`.
"""

import os
import statistics
import time
from typing import Any

import django

ROWS = 10_000
RUNS = 7
LISTS = {
    "owner": ["/", "/?page=200", "/?q=Plan+99", "/submissions/", "/api/v1/assessments/"],
    "surveyor": [
        "/submissions/",
        "/submissions/?page=200",
        "/submissions/?state=all&q=Plan+99",
        "/notices/",
        "/api/v1/submissions/",
    ],
}


def fill() -> None:
    from accounts.models import Organisation, Role, User
    from assessments.review.submitting import submit
    from tests.crowds import add_submissions
    from tests.helpers import approvable_plan, assessed

    yard = Organisation.objects.create(name="Yard")
    society = Organisation.objects.create(name="Society", is_reviewing=True)
    owner = User.objects.create(username="owner", organisation=yard)
    User.objects.create(username="surveyor", organisation=society, role=Role.REVIEWER)
    add_submissions(submit(assessed(approvable_plan(yard), owner), society, owner), ROWS - 1)


def client_of(username: str) -> Any:
    from django.test import Client

    from accounts.models import ApiToken, User

    user = User.objects.get(username=username)
    client = Client(headers={"Authorization": f"Bearer {ApiToken.issue(user, 'benchmark')}", "Host": "localhost"})
    client.force_login(user)
    return client


def measure(client: Any, path: str) -> str:
    from django.db import connection
    from django.test.utils import CaptureQueriesContext

    with CaptureQueriesContext(connection) as queries:
        assert client.get(path).status_code == 200
    count, seconds, cpu = len(queries), [], time.process_time()
    for _run in range(RUNS):
        start = time.perf_counter()
        client.get(path)
        seconds.append(time.perf_counter() - start)
    cpu = (time.process_time() - cpu) / RUNS
    return f"median {statistics.median(seconds):.3f} s, slowest {max(seconds):.3f} s, CPU {cpu:.3f} s, {count} queries"


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from django.db import connection

    name = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)
    try:
        fill()
        if connection.vendor == "postgresql":
            connection.cursor().execute("ANALYZE")  # As autovacuum has long since done on a real server.
        for username, paths in LISTS.items():
            client = client_of(username)
            for path in paths:
                print(f"{username:9}{path:36}{measure(client, path)}")
    finally:
        connection.creation.destroy_test_db(name, verbosity=0)


if __name__ == "__main__":
    main()
