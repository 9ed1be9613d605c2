import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client

from accounts.models import ApiToken, Scope
from assessments.models import Draft
from tests.helpers import JSON


@pytest.fixture
def client_of():
    """Makes a REST client for a user."""

    def client(user, scopes=tuple(Scope), **options):
        return Client(headers={"Authorization": f"Bearer {ApiToken.issue(user, 'tests', scopes, **options)}"})

    return client


@pytest.fixture
def plan_url(api, plan_data):
    return f"/api/v1/plans/{api.post('/api/v1/plans/', plan_data, JSON).json()['id']}/"


@pytest.fixture
def at_once(transactional_db, monkeypatch):
    """Sends requests together, each on its own connection. A plan lingers as it is stored, so that they overlap."""
    store = Draft.store

    def slow_store(*arguments):
        time.sleep(0.2)
        store(*arguments)

    def run(*requests):
        monkeypatch.setattr(Draft, "store", slow_store)
        barrier = threading.Barrier(len(requests))

        def send(request):
            barrier.wait()
            try:
                return request()
            finally:
                connection.close()

        with ThreadPoolExecutor(len(requests)) as pool:
            return list(pool.map(send, requests))

    return run
