"""Rules for the Construction of Inland Waterways Steel Ships (钢质内河船舶建造规范), Part 1: hull.

The 2016 edition with its 2019 amendment, and the 2012 amendment where that differs.
"""

from rules_core.text import _
from rules_core.working.values import Choice

EDITIONS = {
    "2016": Choice("2016", _("2016 edition with its 2019 amendment")),
    "2012": Choice("2012", _("2012 amendment")),
}
EDITION_NAMES = {"2016": "CCS-Inland 2016 (2019)", "2012": "CCS-Inland 2012"}


def clause(number: str, edition: str = "2016") -> str:
    return f"CCS-Inland {edition} {number}"
