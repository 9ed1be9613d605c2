"""Sends what is due, at least once. Any number of processes may do so together."""

import logging
import threading
import time
from datetime import timedelta
from uuid import UUID

from django.db import connection
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from assessments.models.webhooks import Delivery
from assessments.webhooks.sending import send

logger = logging.getLogger(__name__)

WAITS = [timedelta(seconds=each) for each in (10, 60, 5 * 60, 30 * 60, 2 * 3600, 6 * 3600, 12 * 3600, 24 * 3600)]
LEASE = timedelta(seconds=60)  # After which the attempt of a process that died is made again.
KEPT_FOR = timedelta(days=30)
MOST_SENDERS, BATCH = 8, 50

_senders: dict[UUID, threading.Thread] = {}


def deliver_due() -> bool:
    """Start a thread for each webhook with something due, and return whether any was started, without waiting.

    So a slow host holds up neither a calculation nor another host. Call this from one thread of each process.
    """
    for id in [id for id, sender in _senders.items() if not sender.is_alive()]:
        del _senders[id]
    waiting = due().exclude(webhook__in=list(_senders)).values_list("webhook", flat=True)[:1000]
    starting = list(dict.fromkeys(waiting))[: MOST_SENDERS - len(_senders)]
    for id in starting:
        _senders[id] = threading.Thread(target=_drain, args=[id], name="webhook", daemon=True)
        _senders[id].start()
    return bool(starting)


def due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(due_at__lte=Now(), webhook__is_active=True).order_by("due_at", "created_at")


def attempt(id: UUID) -> bool:
    """Try a delivery unless another process has claimed it. Returns False if the host did not take it."""
    delivery = due().filter(id=id).select_related("webhook").first()
    if delivery is None:
        return True
    row, claim = Delivery.objects.filter(id=id), delivery.claims + 1
    if not row.filter(claims=delivery.claims, due_at__lte=Now()).update(claims=claim, due_at=Now() + LEASE):
        return True
    at, started = timezone.now(), time.monotonic()
    status, mishap = send(delivery)
    entry = {"at": at.isoformat(), "seconds": round(time.monotonic() - started, 3), "status": status, "failure": mishap}
    earlier = len(delivery.attempts)
    if mishap and earlier < len(WAITS):
        outcome: dict[str, object] = {"due_at": Now() + WAITS[earlier]}
    else:
        outcome = {"due_at": None, "state": Delivery.State.FAILED if mishap else Delivery.State.DELIVERED}
    row.filter(claims=claim).update(attempts=[*delivery.attempts, entry], **outcome)
    return not mishap


def _drain(webhook_id: UUID) -> None:
    try:
        for id in list(due().filter(webhook=webhook_id).values_list("id", flat=True)[:BATCH]):
            if not attempt(id):
                break  # Other webhooks have their turn first.
        Delivery.objects.filter(created_at__lt=Now() - KEPT_FOR).delete()
    except Exception:
        logger.exception("Deliveries to webhook %s broke off, and will be tried again", webhook_id)
    finally:
        connection.close()
