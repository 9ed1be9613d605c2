"""The Celery application: `celery --app keelblock.celery worker`."""

import logging
import os
import threading
import time

from celery import Celery, signals
from django.conf import settings
from django.db import connection

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "keelblock.settings")

logger = logging.getLogger(__name__)

app = Celery("keelblock", include=["assessments.jobs.dispatch"])
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()  # The current application is otherwise known to this thread only.


@signals.worker_ready.connect
def start_sweeping(**_context: object) -> None:
    """Every worker sweeps, so there is no scheduler whose loss would strand jobs."""
    threading.Thread(target=_sweep_for_ever, name="sweeper", daemon=True).start()


def _sweep_for_ever() -> None:
    from assessments.jobs.dispatch import sweep  # Models cannot be imported while Django is starting.

    while True:
        try:
            sweep()
        except Exception:
            logger.exception("The sweep failed, and will be tried again")
        finally:
            connection.close()  # The pool forks from this process, and must not inherit a connection.
        time.sleep(settings.JOB_LEASE_SECONDS / 3)
