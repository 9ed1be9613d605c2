"""Cargo and lashing gear that an organisation uses again. A plan takes a copy, so a later edit changes no plan."""

from django.db import models

from accounts.models import Organisation, User
from accounts.ownership import Owned
from vessels.editing import Edited
from vessels.parts import Data, ExactJSONField


class Library(Owned, Edited):
    """The lists `cargo` and `gear`, as they were typed."""

    content = ExactJSONField(default=dict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation"], name="one_library_per_organisation")]

    def __str__(self) -> str:
        return str(self.organisation)

    @classmethod
    def of(cls, organisation: Organisation) -> "Library":
        return cls.objects.get_or_create(organisation=organisation)[0]

    def store(self, data: Data, by: User) -> None:
        self.content = data
        self.count_save(by)
        self.save()
