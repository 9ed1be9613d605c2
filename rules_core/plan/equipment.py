"""Anchors, cables and mooring lines."""

from rules_core.plan.fields import Part


class Equipment(Part):
    pass
