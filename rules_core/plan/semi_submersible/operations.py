"""The conditions at sea, the steps of loading and discharge, and the words that go with them."""

import re
from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Distance, Flag, Line, Name, Named, Paragraphs, Part, Share, optional
from rules_core.plan.semi_submersible.fields import WaveHeight, WindSpeed
from rules_core.plan.semi_submersible.voyage import ImportedOperators
from rules_core.plan.vessel import Weight
from rules_core.text import _

# A procedure places a calculated table with its name in double square brackets.
MARKER = re.compile(r"\[\[\s*([^\[\]]*?)\s*\]\]")
TABLES = ("steps", "ballast", "limits")


class Loaded(Named):
    tank_fill: dict[Name, Share] = optional(_("Tank fill"), {})
    weights: list[Weight] = optional(_("Other weights"), [])


class SeaCondition(Loaded):
    """Under way, with all the cargo aboard."""

    phase: Literal["departure", "transit", "arrival"] | None = optional(_("Phase"))
    over_ballasted: Flag = optional(_("Over-ballasted"), False)
    operators: ImportedOperators | None = optional(_("Imported response operators"))


class Operation(Named):
    """From one step to the next, every tank fills or empties at an even rate."""

    phase: Literal["loading", "discharge"] | None = optional(_("Phase"))
    floating_cargo: Name | None = optional(_("Cargo that floats on or off"))
    cargo: list[Name] | None = optional(_("Other cargo aboard"))
    at_quay: Flag | None = optional(_("Alongside a quay"))
    clearance_m: Distance | None = optional(_("Least clearance between the floating cargo and the cribbing"))
    wave_height_m: WaveHeight | None = optional(_("Limit of the significant wave height"))
    wind_speed_m_s: WindSpeed | None = optional(_("Limit of the wind speed"))
    steps: Annotated[list[Loaded], Field(max_length=40)] = optional(_("Steps"), [])


class Procedures(Part):
    purpose: Paragraphs | None = optional(_("Purpose of the manual and outline of the project"))
    loading: Paragraphs | None = optional(_("Loading procedure"))
    discharge: Paragraphs | None = optional(_("Discharge procedure"))
    ballasting: Paragraphs | None = optional(_("Ballasting procedure for submerging and emerging"))
    mooring: Paragraphs | None = optional(_("Mooring plan"))


class LocalRequirement(Named):
    """`name` is the authority."""

    requirement: Paragraphs | None = optional(_("What it requires, and how that is met"))


class Consents(Part):
    """Each is the reference of a paper."""

    design_values: Line | None = optional(_("Class consent to the designer's extreme values"))
    alternative_criteria: Line | None = optional(_("Acceptance of the alternative stability criteria"))
    over_ballasting: Line | None = optional(_("Administration's consent to over-ballasting"))
    # Absent means "not looked into"; an empty list means that there are none.
    local_requirements: list[LocalRequirement] | None = optional(_("Stability requirements of local authorities"))
