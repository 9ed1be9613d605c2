import pytest

from assessments.models.webhooks import Topic, Webhook
from assessments.webhooks.managing import keep
from tests.receivers import Receiver


@pytest.fixture
def receiver(settings):
    with Receiver() as receiver:
        settings.WEBHOOK_HOSTS = [receiver.url]
        yield receiver


@pytest.fixture
def webhook(receiver, administrator):
    return keep(Webhook(organisation=administrator.organisation), administrator, f"{receiver.url}/in?a=1", Topic.values)
