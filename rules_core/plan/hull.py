"""The hull's form."""

from typing import Literal

from rules_core.plan.booklet import Booklet
from rules_core.plan.fields import Distance, Part, optional, required
from rules_core.text import _


class Rake(Part):
    """A straight rise of the bottom toward one end."""

    length_m: Distance = required(_("Rake length"))
    height_m: Distance = required(_("Height of the bottom at the end"))


class Hull(Part):
    """A wall-sided hull of the vessel's length, breadth and depth."""

    form: Literal["box", "barge", "tables"] = required(_("Hull form"))
    aft_rake: Rake | None = optional(_("Aft rake"))
    fore_rake: Rake | None = optional(_("Fore rake"))
    tables: Booklet | None = optional(_("Booklet tables"))
