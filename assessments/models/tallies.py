"""Counts for the metrics. Each process adds its own to the database, where those of every machine meet."""

import os
import threading
from collections import defaultdict

from django.db import models, transaction

BUCKETS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000)

_unsaved: defaultdict[tuple[str, str], float] = defaultdict(float)
_counting, _saving = threading.Lock(), threading.Lock()


class Tally(models.Model):
    """A number that only grows."""

    name = models.CharField(max_length=60)
    labels = models.CharField(max_length=200, help_text="Their values, separated by spaces.")
    value = models.FloatField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["name", "labels"], name="one_tally_each")]

    def __str__(self) -> str:
        return f"{self.name} {self.labels}"


def _start_afresh() -> None:
    """A forked process must neither save its parent's counts again, nor wait for its parent's threads."""
    global _counting, _saving
    _counting, _saving = threading.Lock(), threading.Lock()
    _unsaved.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)


def count(name: str, *labels: object, by: float = 1) -> None:
    with _counting:
        _unsaved[name, " ".join(map(str, labels))] += by


def observe(name: str, *labels: object, seconds: float) -> None:
    """Add to a histogram. Its last label is the bucket's upper bound, or `sum`."""
    count(name, *labels, next((bound for bound in BUCKETS if seconds <= bound), "+Inf"))
    count(name, *labels, "sum", by=seconds)


def save_counts() -> None:
    """If the database fails, the counts wait for the next time."""
    with _saving:
        with _counting:
            due = sorted(_unsaved.items())  # All processes lock the rows in one order.
        if not due:
            return
        with transaction.atomic():
            Tally.objects.bulk_create([Tally(name=n, labels=labels) for (n, labels), _ in due], ignore_conflicts=True)
            for (name, labels), amount in due:
                Tally.objects.filter(name=name, labels=labels).update(value=models.F("value") + amount)
        with _counting:
            for key, amount in due:
                _unsaved[key] -= amount
                if not _unsaved[key]:
                    del _unsaved[key]
