from assessments.models.webhooks import Topic, Webhook
from assessments.webhooks.managing import ping
from tests.access.cases import ADMINISTRATORS, ANY_ADMINISTRATOR, NOBODY, Route

# No worker runs in these tests, so nothing is sent.
SETTINGS = {"url": "https://receiver.invalid/hook", "events": Topic.values}


def administered(things, readers=NOBODY, **writes):
    return Route(things, writes, readers, ADMINISTRATORS if things else ANY_ADMINISTRATOR)


THINGS = {
    "webhook": lambda world: Webhook.objects.create(organisation=world.owner.organisation, **SETTINGS),
    "delivery": lambda world: ping(world.webhook),
}
ROUTES = {
    "webhooks": Route([], {"POST": SETTINGS}, ANY_ADMINISTRATOR, ANY_ADMINISTRATOR, lists=["webhook"]),
    "webhook": administered(["webhook"], ADMINISTRATORS, POST=SETTINGS),
    "webhook-secret": administered(["webhook"], POST={}),
    "ping-webhook": administered(["webhook"], POST={}),
    "delete-webhook": administered(["webhook"], POST={}),
    "redeliver-webhook": administered(["webhook", "delivery"], POST={}),
    "api:webhook-hosts": administered([], ANY_ADMINISTRATOR),
    "api:webhooks": Route([], {"POST": SETTINGS}, ANY_ADMINISTRATOR, ANY_ADMINISTRATOR, lists=["webhook"]),
    "api:webhook": administered(["webhook"], ADMINISTRATORS, PUT=SETTINGS, DELETE={}),
    "api:webhook-secret": administered(["webhook"], POST={}),
    "api:ping": administered(["webhook"], POST={}),
    "api:deliveries": administered(["webhook"], ADMINISTRATORS),
    "api:delivery": administered(["webhook", "delivery"], ADMINISTRATORS),
    "api:redeliver": administered(["webhook", "delivery"], POST={}),
}
