"""What an administrator does with webhooks, on the page and over REST."""

from collections.abc import Collection

from django.conf import settings
from django.db import transaction
from django.utils.translation import gettext_noop as _

from accounts.models import User
from assessments.models.webhooks import Delivery, Topic, Webhook, new_salt
from assessments.review.refusals import Invalid, Refusal
from assessments.webhooks.destinations import origins_in, split
from assessments.webhooks.events import record

MOST_WEBHOOKS = 20


def allowed_hosts() -> list[str]:
    return [str(origin) for origin in origins_in(settings.WEBHOOK_HOSTS)]


@transaction.atomic
def keep(webhook: Webhook, by: User, url: str, events: Collection[str], is_active: bool = True) -> Webhook:
    """Add or change it. One whose host is no longer allowed can still be paused. Raises Refusal."""
    if not webhook._state.adding:
        webhook.lock()
    elif Webhook.objects.visible_to(by).count() >= MOST_WEBHOOKS:
        raise Refusal(_("An organisation can have {most} webhooks. Delete one first."), most=MOST_WEBHOOKS)
    if is_active or url != webhook.url:
        _check(url)
    if not events:
        raise Invalid("events", _("Choose at least one event."))
    webhook.url, webhook.is_active = url, is_active
    webhook.events = [topic for topic in Topic.values if topic in events]
    webhook.count_save(by)
    webhook.save()
    return webhook


@transaction.atomic
def renew_secret(webhook: Webhook, by: User) -> Webhook:
    webhook.lock()
    webhook.salt = new_salt()
    webhook.count_save(by)
    webhook.save()
    return webhook


def ping(webhook: Webhook) -> Delivery:
    return record([webhook], "ping", {"webhook": str(webhook.id)})[0]


def redeliver(delivery: Delivery) -> Delivery:
    """As a delivery of its own, with the same event id, by which a receiver knows a repeat."""
    return delivery.webhook.deliveries.create(event_id=delivery.event_id, event=delivery.event, body=delivery.body)


def _check(url: str) -> None:
    try:
        origin = split(url)[0]
    except ValueError:
        message = _("Write it like https://erp.example.org/keelblock, in ASCII, with no user name, space or #.")
        raise Invalid("url", message) from None
    if str(origin) not in allowed_hosts():
        message = _("The operator has not allowed {origin}. Ask to have it added to KEELBLOCK_WEBHOOK_HOSTS.")
        raise Invalid("url", message, origin=str(origin))
