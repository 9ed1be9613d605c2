"""All that the editor knows of each kind of plan. The forms themselves come from the kind's model."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, get_args

from django.utils.translation import gettext_lazy as _

from frontend.editor.readouts import inland_readouts, without_transfers
from rules_core.plan import kinds
from rules_core.plan.fields import Part
from rules_core.plan.papers import Content, OutsideCalculation
from rules_core.rules.gd008_2026 import papers
from rules_core.working.result import Result
from vessels.parts import Data

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise as Words


@dataclass(frozen=True)
class Section:
    """A tab with the fields at `paths`, less those inside them that another tab names. "" is the whole plan."""

    title: "Words"
    paths: tuple[str, ...]


@dataclass(frozen=True)
class Kind:
    title: "Words"
    sections: tuple[Section, ...]  # A part of the plan that none names has a tab of its own.
    drawing: str | None = None  # The browser's drawing of it: "ship", or none.
    readouts: Callable[[Any, Result], Data] = lambda plan, result: {}  # Figures to show beside the checks.
    lighter: Callable[[Data], Data] = lambda data: data  # The plan without what is slow, for a first preview.
    checklist: dict[Content, str] = field(default_factory=dict)  # Each document to attach, and how it is needed.


GENERAL = Section(_("General"), ("", "route"))
VESSEL_SECTIONS = (
    Section(_("Vessel"), ("vessel",)),
    Section(_("Hull"), ("vessel.hull",)),
    Section(_("Weights and tanks"), ("vessel.lightship", "vessel.tanks", "vessel.windage", "vessel.openings")),
    Section(_("Hull girder"), ("vessel.girder",)),
    Section(_("Structure"), ("vessel.structure",)),
    Section(_("Equipment"), ("vessel.equipment",)),
)
KINDS = {
    "inland_heavy_cargo": Kind(
        _("Heavy cargo on an inland ship"),
        (
            GENERAL,
            *VESSEL_SECTIONS,
            Section(_("Cargo"), ("cargo",)),
            Section(_("Containers and vehicles"), ("container_rows", "vehicles", "securing")),
            Section(_("Conditions"), ("conditions",)),
            Section(_("Operation plan"), ("operation_plan",)),
        ),
        drawing="ship",
        readouts=inland_readouts,
        lighter=without_transfers,
        checklist={
            **dict.fromkeys(papers.TO_ATTACH, "due"),
            **dict.fromkeys(papers.DRAWN_IN_THE_BOOKS, "drawn"),
            **dict.fromkeys(get_args(OutsideCalculation), "outside"),
        },
    ),
    "semi_submersible_transport": Kind(
        _("Transport on a semi-submersible ship"),
        (
            Section(_("General"), ("", "consents")),
            Section(_("Vessel"), ("vessel",)),
            Section(_("Hull"), ("vessel.hull", "vessel.casings", "vessel.compartments", "vessel.subdivision")),
            VESSEL_SECTIONS[2],
            Section(_("Structure"), ("vessel.permissible", "vessel.deck")),
            Section(_("Cargo"), ("cargo",)),
            Section(_("Route and weather"), ("route", "weather")),
            Section(_("Conditions"), ("conditions",)),
        ),
        checklist={"direct_calculation": "outside"},
    ),
    "floating_dock": Kind(
        _("Inland floating dock"),
        (
            Section(_("General"), ("", "limits", "confirmations")),
            Section(_("Dock"), ("dock",)),
            Section(_("Structure"), ("dock.midship_section", "dock.bulkheads", "dock.braces")),
        ),
        checklist={"direct_calculation": "outside"},
    ),
}
FLEET_KIND = "inland_heavy_cargo"  # The kind whose `vessel` the fleet holds.


def blank_plan(kind: str = FLEET_KIND) -> Data:
    return {"format": 1, "kind": kind}


def model_of(kind: str) -> type[Part]:
    return kinds.KINDS[kind].schema


def offered_kinds() -> dict[str, Kind]:
    return {name: KINDS[name] for name in kinds.KINDS}


def kind_of(data: object) -> str | None:
    """None for what is no plan of this format."""
    if not isinstance(data, dict) or data.get("format") != 1 or isinstance(data["format"], bool):
        return None
    return kind if (kind := str(data.get("kind"))) in kinds.KINDS else None
