"""Anchors, cables and mooring lines."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Dimension, Flag, Force, Named, Part, optional
from rules_core.plan.steelwork import Count, Diameter, Kilograms, Steelwork
from rules_core.text import _

Cable = Literal["CCSAM1", "CCSAM2", "studless", "rope"]


class Anchor(Named, Steelwork):
    """One anchor with its own cable. Spek anchors count as `hall`."""

    type: Literal["hall", "high_holding", "multi_fluke"] = optional(_("Type of anchor"), "hall")
    mass_kg: Kilograms | None = optional(_("Mass"))
    cable: Cable | None = optional(_("Kind of cable"))
    cable_length_m: Dimension | None = optional(_("Length of the cable"))
    cable_diameter_mm: Diameter | None = optional(_("Diameter of the cable"))
    rope_breaking_load_kn: Force | None = optional(_("Breaking load of the rope"))


class MooringLines(Named):
    count: Annotated[Count, Field(ge=1)] | None = optional(_("Number of lines"))
    breaking_load_kn: Force | None = optional(_("Breaking load"))


class Equipment(Part):
    """A list that is absent is not known yet; an empty one means that nothing is fitted."""

    waters: Literal["river", "lake"] = optional(_("Waters"), "river")
    three_gorges: Flag | None = optional(_("Sails in the Three Gorges reservoir"))
    superstructure_breadth_m: Dimension | None = optional(_("Breadth of the superstructure"))
    bow_anchors: list[Anchor] | None = optional(_("Bow anchors"))
    stern_anchoring: Literal["none", "heading", "with_current"] | None = optional(_("Anchoring by the stern"))
    stern_anchors: list[Anchor] | None = optional(_("Stern anchors"))
    chain_breaking_load_kn: Force | None = optional(_("Breaking load of the chain that a rope replaces"))
    mooring_lines: list[MooringLines] | None = optional(_("Mooring lines"))
