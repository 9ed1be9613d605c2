from django.db import models, transaction
from django.utils.translation import gettext_noop

from accounts.language import in_both_languages
from accounts.ownership import Owned
from rules_core.plan import Fault, PlanError, parse_plan
from vessels.parts import Data, Part, Stored


class Vessel(Owned):
    """A ship of the fleet. Editing it adds a version, so no plan changes behind its author's back."""

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return str(self.current.content["name"])

    @property
    def current(self) -> "VesselVersion":
        return self.versions.latest("number")

    @transaction.atomic
    def revise(self, data: Data) -> "VesselVersion":
        """Save the vessel with `data` as its current version. Raises PlanError."""
        _check(data)
        self.save()  # This also locks the row, so that two edits cannot take the same number.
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


def _check(data: Data) -> None:
    """A vessel of the fleet is one that a plan could hold, and has a name."""
    faults = []
    if isinstance(data, dict) and data.get("name") is None:
        message = in_both_languages(gettext_noop("A vessel of the fleet needs a name."))
        faults.append(Fault("vessel.name", None, message))
    try:
        parse_plan({"format": 1, "kind": "inland_heavy_cargo", "vessel": data})
    except PlanError as error:
        faults += error.faults
    if faults:
        raise PlanError(faults)
