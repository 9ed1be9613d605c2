"""What a supervisor or a load balancer asks. The broker is not asked, because plans are accepted without it."""

import shutil
from functools import cache
from pathlib import Path

from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseError
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.jobs.runner import database_answers

LEAST_FREE_BYTES = 100_000_000


@login_not_required
@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """Whether this process answers, and reaches the database."""
    return _answer("ok" if database_answers() else "no_database")


@login_not_required
@require_safe
@never_cache
def ready(request: HttpRequest) -> JsonResponse:
    """Whether a plan that was sent now could be stored."""
    try:
        applied = set(MigrationRecorder(connection).applied_migrations())
    except DatabaseError:
        return _answer("no_database")
    if not applied >= _needed_migrations():
        return _answer("not_migrated")
    free = free_bytes()
    return _answer("disk_full" if free is not None and free < LEAST_FREE_BYTES else "ok")


def free_bytes() -> int | None:
    """On the database's disk. PostgreSQL's cannot be seen from here."""
    if connection.vendor != "sqlite":
        return None
    return shutil.disk_usage(Path(connection.settings_dict["NAME"]).parent).free


@cache
def _needed_migrations() -> set[tuple[str, str]]:
    return set(MigrationLoader(None).graph.leaf_nodes())


def _answer(status: str) -> JsonResponse:
    return JsonResponse({"status": status}, status=200 if status == "ok" else 503)
