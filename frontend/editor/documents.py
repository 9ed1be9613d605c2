"""The three things that the editor edits: a plan, a vessel of the fleet, and an organisation's libraries."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from accounts.models import User
from assessments.libraries import LibraryContent, library_faults
from assessments.models import Draft
from assessments.models.libraries import Library
from frontend.editor.forms import Node, form_for
from frontend.editor.kinds import FLEET_KIND, KINDS, VESSEL_SECTIONS, Kind, Section, blank_plan, kind_of, model_of
from frontend.editor.preview import drawing_data, preview, worded
from frontend.editor.shape import fits
from rules_core.assess import assess
from rules_core.plan import PlanError, parse_plan
from vessels.editing import Edited
from vessels.models import HullFile, Vessel, check_vessel
from vessels.parts import Data


class Document(ABC):
    row: Edited

    @property
    @abstractmethod
    def kind(self) -> Kind: ...

    @abstractmethod
    def data(self) -> Data: ...

    @abstractmethod
    def store(self, data: Data, user: User) -> None: ...

    @abstractmethod
    def preview(self, data: Data, *, is_first: bool) -> Data: ...

    @abstractmethod
    def form(self) -> Node: ...

    def takes(self, data: object) -> bool:
        return isinstance(data, dict) and fits(self.form(), data)

    def standing(self) -> Data:
        """What a save may change besides the data."""
        return {"saves": self.row.saves}


@dataclass
class PlanDocument(Document):
    row: Draft

    @property
    def kind(self) -> Kind:
        return KINDS[self.row.content["kind"]]

    def data(self) -> Data:
        return self.row.to_data()

    def store(self, data: Data, user: User) -> None:
        self.row.store(data, by=user)

    def preview(self, data: Data, *, is_first: bool) -> Data:
        return preview(self.kind, data, self.row.organisation, is_first=is_first)

    def form(self) -> Node:
        form, fixed = form_for(model_of(self.row.content["kind"])), blank_plan()
        return form | {"fields": [f | {"is_hidden": True} if f["key"] in fixed else f for f in form["fields"]]}

    def takes(self, data: object) -> bool:
        return super().takes(data) and kind_of(data) == self.row.content["kind"]

    def standing(self) -> Data:
        taken = self.row.fleet_version
        if not (taken and taken.vessel):
            return super().standing() | {"origin": None}
        latest = taken.vessel.current
        is_newer = latest.number > max(taken.number, self.row.declined_version)
        origin = {
            "name": taken.vessel.name,
            "number": taken.number,
            "is_changed": self.row.vessel_version_id != taken.id,
            "newer": {"id": latest.id, "number": latest.number} if is_newer else None,
        }
        return super().standing() | {"origin": origin}


@dataclass
class VesselDocument(Document):
    """Its data is a plan with nothing but the vessel, so that fields have the same paths as there."""

    row: Vessel

    @property
    def kind(self) -> Kind:
        return replace(KINDS[FLEET_KIND], sections=VESSEL_SECTIONS, checklist={})

    def form(self) -> Node:
        form = form_for(model_of(FLEET_KIND))
        return form | {"fields": [field for field in form["fields"] if field["key"] == "vessel"]}

    def data(self) -> Data:
        return {"vessel": self.row.to_data()}

    def store(self, data: Data, user: User) -> None:
        self.row.store(data.get("vessel") or {}, user)

    def preview(self, data: Data, *, is_first: bool) -> Data:
        files, vessel = HullFile.source(self.row.organisation), data.get("vessel") or {}
        try:
            check_vessel(vessel, files)
        except PlanError as error:
            return {"faults": worded(error.faults)}
        plan = parse_plan(blank_plan() | {"vessel": vessel}, files)
        return {"faults": [], "drawing": drawing_data(plan, assess(plan, quick=True, checks_only=True))}

    def standing(self) -> Data:
        latest = self.row.versions.first()
        return super().standing() | {"number": latest and latest.number, "is_changed": bool(self.row.unfinished)}


@dataclass
class LibraryDocument(Document):
    row: Library

    @property
    def kind(self) -> Kind:
        sections = Section(_("Cargo"), ("cargo",)), Section(_("Lashing gear"), ("gear",))
        return Kind(_("Libraries"), sections)

    def form(self) -> Node:
        return form_for(LibraryContent)

    def data(self) -> Data:
        return self.row.content

    def store(self, data: Data, user: User) -> None:
        self.row.store(data, user)

    def preview(self, data: Data, *, is_first: bool) -> Data:
        return {"faults": worded(library_faults(data))}
