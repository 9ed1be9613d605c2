"""Metrics for Prometheus. All are read from the database, so any web process answers for the whole installation."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseError
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from kombu.exceptions import OperationalError as BrokerError
from prometheus_client import generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector

from assessments.jobs.runner import KINDS_OF_WORK
from assessments.models import Lane, Status
from assessments.models.tallies import BUCKETS, Tally, save_counts
from keelblock.celery import app
from keelblock.health import free_bytes
from rules_core import __version__

CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"
COUNTERS = {
    "http_requests": ("Answers given.", ["route", "method", "status"]),
    "jobs_ended": ("Jobs that have finished or ended in an error.", ["kind", "outcome"]),
    "job_retries": ("Jobs that were started again because their worker was lost.", ["kind"]),
}
HISTOGRAMS = {
    "http_request_seconds": ("Time to answer.", ["route"]),
    "job_wait_seconds": ("Time from a job's request to its start.", ["kind", "lane"]),
    "job_run_seconds": ("Time that a worker spent on a job.", ["kind", "lane"]),
}


@login_not_required
@require_safe
@never_cache
def metrics(request: HttpRequest) -> HttpResponse:
    """They tell of every organisation's work, so no user may read them: only the holder of the operator's token."""
    token = settings.METRICS_TOKEN
    if not (token and constant_time_compare(request.headers.get("Authorization", ""), f"Bearer {token}")):
        status = 403 if request.user.is_authenticated else 401
        hint = "Send KEELBLOCK_METRICS_TOKEN as a bearer token.\n"
        return HttpResponse(hint, "text/plain", status, headers={"WWW-Authenticate": "Bearer"})
    with suppress(DatabaseError):  # A full disk is just when the metrics are wanted.
        save_counts()
    return HttpResponse(generate_latest(Installation()), CONTENT_TYPE)


class Installation(Collector):
    def collect(self) -> Iterator[Metric]:
        version = GaugeMetricFamily("keelblock_info", "The version that answers.", labels=["version"])
        version.add_metric([__version__], 1)
        yield version
        yield from _queues()
        yield from _counters()
        yield from _histograms()
        if settings.CELERY_BROKER_URL:
            yield GaugeMetricFamily("keelblock_broker_up", "Whether Redis answers.", _broker_answers())
        if (free := free_bytes()) is not None:
            yield GaugeMetricFamily("keelblock_disk_free_bytes", "Room on the data folder's disk.", free)


def _queues() -> Iterator[Metric]:
    jobs = GaugeMetricFamily("keelblock_jobs", "Jobs that wait or run.", labels=["kind", "lane", "status"])
    age = GaugeMetricFamily(
        "keelblock_oldest_job_seconds", "Age of the oldest such job.", labels=["kind", "lane", "status"]
    )
    for work in KINDS_OF_WORK:
        for lane in Lane:
            for status in (Status.QUEUED, Status.RUNNING):
                found = work.objects.filter(lane=lane, status=status).aggregate(
                    count=Count("id"), first=Min("created_at")
                )
                labels = [work.KIND, lane.value, status.value]
                jobs.add_metric(labels, found["count"])
                age.add_metric(labels, (timezone.now() - found["first"]).total_seconds() if found["first"] else 0)
    yield from (jobs, age)


def _counters() -> Iterator[Metric]:
    for name, (meaning, label_names) in COUNTERS.items():
        counter = CounterMetricFamily(f"keelblock_{name}", meaning, labels=label_names)
        for labels, value in _tallies(name):
            counter.add_metric(labels, value)
        yield counter


def _histograms() -> Iterator[Metric]:
    bounds = [*map(str, BUCKETS), "+Inf"]
    for name, (meaning, label_names) in HISTOGRAMS.items():
        histogram = HistogramMetricFamily(f"keelblock_{name}", meaning, labels=label_names)
        series: defaultdict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
        for (*labels, bound), value in _tallies(name):
            series[tuple(labels)][bound] = value
        for key, values in series.items():
            counts = accumulate(values.get(bound, 0) for bound in bounds)
            histogram.add_metric(key, list(zip(bounds, counts, strict=True)), values.get("sum", 0))
        yield histogram


def _tallies(name: str) -> list[tuple[list[str], float]]:
    return [(tally.labels.split(), tally.value) for tally in Tally.objects.filter(name=name).order_by("labels")]


def _broker_answers() -> bool:
    try:
        with app.connection_for_write() as broker:
            broker.ensure_connection(max_retries=0)
    except BrokerError:
        return False
    return True
