"""Uploads that plans name by their SHA-256, so that what was submitted cannot be swapped."""

import hashlib
from pathlib import PureWindowsPath
from typing import Self, cast

from django.db import models

from accounts.models import Organisation
from accounts.ownership import Owned
from rules_core.plan.faults import printable
from vessels.editing import LONGEST_NAME


class StoredFile(Owned):
    """Written once. Each organisation has a copy of its own, found by its hash."""

    name = models.CharField(max_length=LONGEST_NAME)
    sha256 = models.CharField(max_length=64)
    size = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    @classmethod
    def of(cls, organisation: Organisation, sha256: str) -> Self | None:
        return cls._listed().filter(organisation=organisation, sha256=printable(sha256).lower()).first()

    @classmethod
    def _store(cls, organisation: Organisation, name: str, content: bytes) -> Self:
        """Content that is stored already only takes the new name."""
        return cls._listed().update_or_create(
            organisation=organisation,
            sha256=hashlib.sha256(content).hexdigest(),
            defaults={"name": name},
            create_defaults={"name": name, "size": len(content), "content": content},
        )[0]

    @classmethod
    def _listed(cls) -> "models.QuerySet[Self]":
        return cast("models.QuerySet[Self]", cls._default_manager.defer("content"))


def plain_name(path: str) -> str:
    """A file's name without its folders, safe to store and to send."""
    return printable(PureWindowsPath(path).name)[-LONGEST_NAME:]
