"""A bucket for each caller, which holds a minute's requests and refills evenly.

It is a row that one conditional update draws on, so every web process sees the same count and no Redis is involved.
"""

import logging
import math
import time

from django.conf import settings
from django.db import OperationalError
from django.db.models import F, Value
from django.db.models.functions import Greatest
from rest_framework.request import Request

from assessments.api.errors import Declined
from assessments.models.requests import Allowance

logger = logging.getLogger(__name__)

MINUTE = 60


def count(request: Request) -> None:
    """All of a user's tokens share one bucket, so that making more of them gains nothing. Raises Declined."""
    if not settings.REST_RATE_LIMIT:
        return
    caller = f"user {request.user.pk}" if request.user.is_authenticated else f"at {request.META.get('REMOTE_ADDR')}"
    try:
        wait = draw(caller, settings.REST_RATE_LIMIT, time.time())
    except OperationalError as error:  # What is stored can still be read from a full disk.
        logger.warning("A request was not counted: %s", error)
        return
    if wait:
        raise Declined("rate_limited", {"Retry-After": str(wait)})


def draw(caller: str, per_minute: int, now: float) -> int:
    """Take one request from the bucket and return 0, or else the whole seconds until it holds one."""
    cost, bucket = MINUTE / per_minute, Allowance.objects.filter(caller=caller)
    latest = now + MINUTE - cost * 0.99  # The spare hundredth absorbs the rounding of many sums.
    while not bucket.filter(whole_at__lte=latest).update(whole_at=Greatest(F("whole_at"), Value(now)) + cost):
        if (row := bucket.first()) is None:
            Allowance.objects.filter(whole_at__lt=now - MINUTE).delete()
            Allowance.objects.bulk_create([Allowance(caller=caller, whole_at=now)], ignore_conflicts=True)
        elif row.whole_at > latest:
            return math.ceil(row.whole_at - latest)
    return 0
