"""What people edit side by side. Each save names the one that it builds on, so none overwrites another unseen."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import models, transaction

from accounts.models import User
from rules_core.plan.faults import printable

LONGEST_NAME = 200


class EditedMeanwhile(Exception):
    """Somebody has saved since the editor last read."""


class Edited(models.Model):
    saves = models.PositiveIntegerField(default=0)
    updated_at = models.DateTimeField(auto_now=True)
    updated_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")

    class Meta:
        abstract = True

    def lock(self) -> None:
        """Read the row afresh, and make other writers wait until this transaction ends."""
        self.refresh_from_db(from_queryset=type(self)._default_manager.select_for_update())

    @contextmanager
    def unchanged_since(self, saves: int) -> Iterator[None]:
        """A transaction in which the row is as it was after that many saves. Raises EditedMeanwhile."""
        with transaction.atomic():
            self.lock()
            if self.saves != saves:
                raise EditedMeanwhile
            yield

    def count_save(self, user: User | None) -> None:
        self.saves += 1
        self.updated_by = user


def listed_name(name: object) -> str:
    """A name for a column of its own, so that lists can search it and need not read the content."""
    return printable(name)[:LONGEST_NAME] if isinstance(name, str) else ""
