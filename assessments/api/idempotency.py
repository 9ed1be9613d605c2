"""A write that carries `Idempotency-Key` is done once, however often it is sent.

The key, the work and the answer are one transaction. So a crash leaves all three or none, and a repeat that arrives
meanwhile waits at the key's unique index until it can be given the first one's answer.
"""

import hashlib
import re
from collections.abc import Callable
from datetime import timedelta

from django.db import IntegrityError, transaction
from django.http import HttpResponse, HttpResponseBase
from django.utils import timezone
from django.utils.translation import gettext_noop as _
from rest_framework.request import Request

from accounts.ownership import user_of
from assessments.api.errors import Declined
from assessments.models.requests import LONGEST_KEY, KeptAnswer
from assessments.review.refusals import Invalid

KEY, REPLAYED = "Idempotency-Key", "Idempotent-Replayed"
KEY_PATTERN = f"^[!-~]{{1,{LONGEST_KEY}}}$"
KEPT_FOR = timedelta(days=7)
KEPT_HEADERS = ("Content-Type", "ETag", "Location")


def once(request: Request, body: bytes, work: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    """The work's answer, which must be rendered, or the one that was kept. A refusal leaves the key unused."""
    if (key := request.headers.get(KEY)) is None:
        return work()
    if not re.fullmatch(KEY_PATTERN, key):
        raise Invalid(KEY, _("Use 1 to {limit} visible ASCII characters, such as a UUID."), limit=LONGEST_KEY)
    _forget_old_answers()
    digest = hashlib.sha256(f"{request.method} {request.get_full_path()}\n".encode())
    digest.update(body)
    kept = KeptAnswer(user=user_of(request), key=key, request_sha256=digest.hexdigest())
    with transaction.atomic():
        try:
            with transaction.atomic():
                kept.save()
        except IntegrityError:
            return _replay(KeptAnswer.objects.get(user=kept.user, key=key), kept.request_sha256)
        response = work()
        if response.status_code >= 400:
            transaction.set_rollback(True)
        elif isinstance(response, HttpResponse) and "no-store" not in response.get("Cache-Control", ""):
            kept.status, kept.content = response.status_code, response.content
            kept.headers = {name: response[name] for name in KEPT_HEADERS if name in response}
            kept.save()
    return response


def _replay(kept: KeptAnswer, request_sha256: str) -> HttpResponse:
    if kept.request_sha256 != request_sha256:
        raise Declined("key_reused")
    if kept.status is None:
        raise Declined("answer_not_kept")
    return HttpResponse(bytes(kept.content), status=kept.status, headers=kept.headers | {REPLAYED: "true"})


def _forget_old_answers() -> None:
    old = KeptAnswer.objects.filter(created_at__lt=timezone.now() - KEPT_FOR)
    if old.exists():  # Even a deletion of no rows takes SQLite's write lock.
        old.delete()
