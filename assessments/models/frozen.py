from typing import Any, NoReturn, TypeVar

from django.db import models

Row = TypeVar("Row", bound="Frozen")


def _refuse(*_arguments: Any, **_options: Any) -> NoReturn:
    raise TypeError("This row is a record: it never changes, and is never deleted.")


class FrozenQuerySet(models.QuerySet[Row]):
    update = delete = bulk_update = _refuse


class Frozen(models.Model):
    """A row that can be added, and nothing else."""

    objects = FrozenQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        if not self._state.adding:
            _refuse()
        options["force_insert"] = True
        super().save(**options)

    delete = _refuse
