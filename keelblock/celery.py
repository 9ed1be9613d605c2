"""The Celery application: `celery --app keelblock.celery worker`."""

import os

from celery import Celery, signals
from django.conf import settings

from keelblock import chores

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "keelblock.settings")

app = Celery("keelblock", include=["assessments.jobs.dispatch"])
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()  # The current application is otherwise known to this thread only.


@signals.setup_logging.connect
def keep_djangos_logging(**_context: object) -> None:
    """Celery sets up logs of its own unless this signal has a receiver."""


@signals.worker_ready.connect
def start_chores(**_context: object) -> None:
    # Models cannot be imported while Django is starting.
    from assessments.jobs.dispatch import Sweeper
    from assessments.models.tallies import save_counts
    from assessments.webhooks.delivery import deliver_due

    chores.repeat(Sweeper().sweep, settings.JOB_LEASE_SECONDS / 3)
    chores.repeat(deliver_due, 1)
    chores.repeat(save_counts, settings.JOB_LEASE_SECONDS)
