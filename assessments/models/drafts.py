"""A plan while it can still be edited."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import models, transaction

from accounts.models import User
from accounts.ownership import Owned
from rules_core.plan import parse_plan
from vessels.models import HullFile, VesselVersion
from vessels.parts import Data, Part, Stored


class Draft(Owned, Stored):
    PARTS = ("cargo", "conditions")

    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    vessel_version = models.ForeignKey(VesselVersion, models.PROTECT, null=True, related_name="drafts")
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title or str(self.id)

    @classmethod
    def by(cls, author: User) -> "Draft":
        """A new draft, which `replace` saves."""
        return cls(author=author, organisation=author.organisation)

    @property
    def title(self) -> str | None:
        return self.content.get("title")

    def to_data(self) -> Data:
        data = super().to_data()
        return data | {"vessel": self.vessel_version.to_data()} if self.vessel_version else data

    def store(self, data: Data, pin: VesselVersion | None = None) -> None:
        """Keep `data`, valid or not. A vessel that is not the pinned one is kept for this draft alone."""
        earlier = self.vessel_version
        self.vessel_version = self._version_of(data.get("vessel"), pin or earlier)
        super().store(data | {"vessel": {}} if self.vessel_version else data)
        _discard_if_unused(earlier)

    @transaction.atomic
    def replace(self, data: Data, pin: VesselVersion | None = None) -> None:
        """Store a whole plan if it is valid. Raises PlanError."""
        parse_plan(data, HullFile.source(self.organisation))
        if not self._state.adding:
            self.lock()
        self.store(data, pin)

    @contextmanager
    def editing(self) -> Iterator[Data]:
        """The plan's data, to change in place. It is stored if the whole is still valid. Raises PlanError."""
        with transaction.atomic():
            self.lock()
            data = self.to_data()
            yield data
            self.replace(data)

    @transaction.atomic
    def discard(self) -> None:
        """Delete the draft. Raises ProtectedError if it has revisions."""
        self.lock()
        self.delete()
        _discard_if_unused(self.vessel_version)

    def lock(self) -> None:
        """Read the draft afresh, and make other writers wait until this transaction ends."""
        self.refresh_from_db(from_queryset=Draft.objects.select_for_update())

    def _version_of(self, vessel: object, pinned: VesselVersion | None) -> VesselVersion | None:
        if not isinstance(vessel, dict):
            return None
        if pinned and pinned.to_data() == vessel:
            return pinned
        version = VesselVersion(organisation=self.organisation)
        version.store(vessel)
        return version


def _discard_if_unused(version: VesselVersion | None) -> None:
    if version and version.vessel_id is None and not version.drafts.exists():
        version.delete()


class CargoItem(Part):
    PARTS = ("support", "lashings")

    draft = models.ForeignKey(Draft, models.CASCADE, related_name="cargo")


class Support(Part):
    """A cargo item's pier layout, or whatever else carries it. An item has one at most."""

    item = models.ForeignKey(CargoItem, models.CASCADE, related_name="support")


class Lashing(Part):
    """One lashing of a cargo item's arrangement, with its fittings."""

    item = models.ForeignKey(CargoItem, models.CASCADE, related_name="lashings")


class Condition(Part):
    draft = models.ForeignKey(Draft, models.CASCADE, related_name="conditions")
