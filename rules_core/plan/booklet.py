"""The tables of an approved stability booklet."""

from rules_core.plan.fields import Part


class Booklet(Part):
    pass
