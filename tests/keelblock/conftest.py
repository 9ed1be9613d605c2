import os
from urllib.parse import urlsplit
from uuid import uuid4

import psycopg
import pytest


@pytest.fixture
def database_url():
    """Of an empty PostgreSQL database."""
    url = os.environ.get("KEELBLOCK_TEST_DATABASE_URL")
    if not (url and os.environ.get("KEELBLOCK_TEST_REDIS_URL")):
        pytest.skip("Set KEELBLOCK_TEST_DATABASE_URL and KEELBLOCK_TEST_REDIS_URL.")
    name = f"{urlsplit(url).path.strip('/')[:20]}_{uuid4().hex}"
    with psycopg.connect(url, dbname="postgres", autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        yield urlsplit(url)._replace(path=name).geturl()
        server.execute(f"DROP DATABASE {name} WITH (FORCE)")
