from django.db import models, transaction
from django.utils.translation import gettext_noop

from accounts.language import in_both_languages
from accounts.models import Organisation, User
from accounts.ownership import Owned
from rules_core.hull.geometry import HullError
from rules_core.plan import Fault, FileSource, PlanError, parse_plan
from rules_core.plan.faults import fault
from rules_core.plan.hull_files import check_size, form_of
from vessels.editing import LONGEST_NAME, Edited, listed_name
from vessels.files import StoredFile, plain_name
from vessels.parts import Data, ExactJSONField, Part, Stored


class HullFile(StoredFile):
    """A file of offsets or a mesh."""

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.UniqueConstraint(fields=["organisation", "sha256"], name="one_hull_file_per_hash")]

    @classmethod
    def keep(cls, organisation: Organisation, name: str, content: bytes) -> "HullFile":
        """Store an upload. Raises PlanError."""
        name = plain_name(name)
        try:
            form_of(name)
            check_size(content)
        except HullError as error:
            raise PlanError([fault("vessel.hull.file", name, error.message)]) from None
        return cls._store(organisation, name, content)

    @classmethod
    def source(cls, organisation: Organisation) -> FileSource:
        """Where the organisation's plans find their hull files."""

        def content(_name: str, sha256: str | None) -> bytes:
            if file := sha256 and cls.of(organisation, sha256):
                return bytes(file.content)
            message = gettext_noop(
                "No hull file of your organisation has this SHA-256. Upload the file beside the plan, "
                "or post it to hull-files/ and give here the SHA-256 that comes back."
            )
            raise HullError(in_both_languages(message), "sha256")

        return content


class Vessel(Owned, Edited):
    """A ship of the fleet. Editing it adds a version, so no plan changes behind its author's back."""

    name = models.CharField(max_length=LONGEST_NAME, blank=True)
    # What has been typed since the current version, valid or not. A new vessel has only this.
    unfinished = ExactJSONField(default=dict)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.name

    @property
    def current(self) -> "VesselVersion":
        return self.versions.latest("number")

    def to_data(self) -> Data:
        """The vessel as it was last typed."""
        if self.unfinished:
            return dict(self.unfinished["vessel"])
        latest = self.versions.first()
        return latest.to_data() if latest else {}

    def store(self, data: Data, by: User) -> None:
        """Keep `data`, valid or not, without adding a version."""
        latest = self.versions.first()
        self.unfinished = {} if latest and latest.to_data() == data else {"vessel": data}
        self.name = listed_name((latest.content if latest else data).get("name"))
        self.count_save(by)
        self.save()

    @transaction.atomic
    def revise(self, data: Data, by: User | None = None) -> "VesselVersion":
        """Save the vessel with `data` as its current version. Raises PlanError."""
        check_vessel(data, HullFile.source(self.organisation))
        if not self._state.adding:
            self.lock()  # So that two edits cannot take the same number.
        if self.unfinished.get("vessel") == data:
            self.unfinished = {}
        self.name = listed_name(data["name"])
        self.count_save(by)
        self.save()
        latest = self.versions.first()
        if latest and latest.to_data() == data:
            return latest
        version = VesselVersion(organisation=self.organisation, vessel=self, number=latest.number + 1 if latest else 1)
        version.store(data)
        return version


class VesselVersion(Owned, Stored):
    """A plan's `vessel`, written once. One that came inside a plan belongs to no vessel of the fleet."""

    PARTS = ("lightship", "tanks", "windage", "openings")

    vessel = models.ForeignKey(Vessel, models.SET_NULL, null=True, related_name="versions")
    number = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["vessel", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return f"{self.content.get('name')} v{self.number}"

    def store(self, data: Data) -> None:
        if not self._state.adding:
            raise TypeError("Plans pin this version, so it cannot change. Add another.")
        super().store(data)


class LightshipWeight(Part):
    version = models.ForeignKey(VesselVersion, models.CASCADE, related_name="lightship")


class Tank(Part):
    version = models.ForeignKey(VesselVersion, models.CASCADE, related_name="tanks")


class WindageArea(Part):
    version = models.ForeignKey(VesselVersion, models.CASCADE, related_name="windage")


class Opening(Part):
    version = models.ForeignKey(VesselVersion, models.CASCADE, related_name="openings")


def check_vessel(data: Data, files: FileSource) -> None:
    """A vessel of the fleet is one that a plan could hold, and has a name. Raises PlanError."""
    faults = []
    if isinstance(data, dict) and data.get("name") is None:
        message = in_both_languages(gettext_noop("A vessel of the fleet needs a name."))
        faults.append(Fault("vessel.name", None, message))
    try:
        parse_plan({"format": 1, "kind": "inland_heavy_cargo", "vessel": data}, files)
    except PlanError as error:
        faults += error.faults
    if faults:
        raise PlanError(faults)
