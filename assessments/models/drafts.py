"""A plan while it can still be edited."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import models, transaction

from accounts.models import User
from accounts.ownership import Owned
from rules_core.plan import parse_plan
from vessels.editing import LONGEST_NAME, Edited, listed_name
from vessels.models import HullFile, VesselVersion
from vessels.parts import Data, Part, Stored

LONGEST_REFERENCE = 200


class Draft(Owned, Edited, Stored):
    PARTS = ("cargo", "conditions")

    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    vessel_version = models.ForeignKey(VesselVersion, models.PROTECT, null=True, related_name="drafts")
    # The version of a fleet vessel that the draft took, even if it has changed the vessel since.
    fleet_version = models.ForeignKey(VesselVersion, models.SET_NULL, null=True, related_name="+")
    declined_version = models.PositiveIntegerField(default=0)  # The fleet's latest that the designer chose not to take.
    listed_title = models.CharField(max_length=LONGEST_NAME, blank=True)
    vessel_name = models.CharField(max_length=LONGEST_NAME, blank=True)
    reference = models.CharField(max_length=LONGEST_REFERENCE, blank=True, db_index=True)  # A REST caller's own.

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["organisation", "-updated_at"], name="drafts_by_last_change")]

    def __str__(self) -> str:
        return self.title or str(self.id)

    @classmethod
    def by(cls, author: User, reference: str = "") -> "Draft":
        """A new draft, which `replace` saves."""
        return cls(author=author, organisation=author.organisation, reference=reference)

    @property
    def title(self) -> str | None:
        return self.content.get("title")

    def to_data(self) -> Data:
        data = super().to_data()
        return data | {"vessel": self.vessel_version.to_data()} if self.vessel_version else data

    def store(self, data: Data, pin: VesselVersion | None = None, by: User | None = None) -> None:
        """Keep `data`, valid or not. A vessel that is not the pinned one is kept for this draft alone."""
        earlier, vessel = self.vessel_version, data.get("vessel")
        if pin and pin != self.fleet_version:
            self.fleet_version, self.declined_version = pin, 0
        self.vessel_version = self._version_of(vessel, self.fleet_version, earlier)
        self.listed_title = listed_name(data.get("title"))
        afloat = vessel or data.get("dock")
        self.vessel_name = listed_name(afloat.get("name") if isinstance(afloat, dict) else None)
        self.count_save(by)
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

    def _version_of(self, vessel: object, *known: VesselVersion | None) -> VesselVersion | None:
        if not isinstance(vessel, dict):
            return None
        for pinned in dict.fromkeys(known):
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
