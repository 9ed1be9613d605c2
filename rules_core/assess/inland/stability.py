"""The stability checks of one condition."""

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.pending import not_calculated
from rules_core.plan.schema import Condition
from rules_core.rules.gd008_2026 import stability
from rules_core.rules.inland_statutory import stability as statutory
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known


@formula(None, "theta", "deg", _("Static heel"))
def static_heel(theta_0: Num) -> Num:
    return abs(theta_0)


def check_stability(afloat: Afloat, condition: Condition, has_cargo: bool, sheet: Sheet) -> None:
    unstable = isinstance(afloat.gm, Known) and afloat.gm.number <= 0
    sheet.at_least(stability.NO_GM if unstable else stability.GM, afloat.gm, stability.LEAST_GM)
    heel = static_heel(afloat.heel)
    if condition.phase == "departure":
        sheet.at_most(statutory.LIST, heel, statutory.LARGEST_LIST)
    cap = stability.LARGEST_HEEL if has_cargo else statutory.LARGEST_HEEL
    # The cap is one of the three angles that bound the heel, so it can fail a condition but not pass it.
    sheet.at_most(stability.STATIC_HEEL, heel, cap, gaps=not_calculated(_("the limiting static heel")))
