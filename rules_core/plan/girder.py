"""The hull girder."""

from rules_core.plan.fields import Part


class Girder(Part):
    pass
