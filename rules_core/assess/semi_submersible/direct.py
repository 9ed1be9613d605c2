"""The direct calculation of the deck structure."""

from rules_core.assess.semi_submersible.cribbing import Bearing
from rules_core.assess.semi_submersible.keeping import Keeper
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.rules.gd29_2020 import ship as rule
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown


def check_structure(ship: Ship, bearings: list[Bearing], keeper: Keeper, sheet: Sheet) -> None:
    unknown = Unknown(("attachments",), (_("This version does not calculate it. Attach an outside calculation."),))
    for requirement in rule.DIRECT_SHEAR, rule.DIRECT_EQUIVALENT:
        sheet.not_made(requirement, unknown)
