"""Chapter 8, for dry cargo ships: the criteria."""

from rules_core.rules.gd008_2026.readings import LIMITING_HEEL
from rules_core.rules.inland_statutory import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num
from rules_core.working.values import Known

LARGEST_LIST = Known(0.5, "theta_max", "deg", _("Largest list at departure"), clause("8.1.5.5"))
LARGEST_HEEL = Known(14.0, "theta_max", "deg", _("Cap on the limiting static heel"), clause("8.3.1.1"))
EARLIEST_PEAK = Known(15.0, "theta_min", "deg", _("Least heel of the greatest righting arm"), clause("8.2.1.3"))
UNITY = Known(1.0, "K_min", "-", _("Least criterion number"), clause("8.2.1.4, 8.2.2.3"))
OTHER_TRIM = _(
    "Her trim is {difference:.2f} m from that of the tables, so her stability may be less than shown. "
    "Give the hull's lines, or tables for this trim."
)
LOWER_IT = _("Lower the centre of gravity, raise the flooding points, or carry less.")


@formula(clause("8.1.5.5"), "t_max", "m", _("Largest trim by the bow"))
def largest_bow_trim(L: Num) -> Num:
    return 0.005 * L


LIST = Requirement(
    "stability.list",
    clause("8.1.5.5"),
    _("List at departure"),
    _("She lists too far to sail. Move the cargo toward the centreline, or ballast the high side."),
)
BOW_TRIM = Requirement(
    "stability.bow_trim",
    clause("8.1.5.5"),
    _("Trim by the bow at departure"),
    _("She trims by the bow more than is usual. Move weight aft."),
    severity="advisory",
    is_capacity=False,
)
TABLE_TRIM = Requirement(
    "stability.table_trim",
    clause("8.2.7.6"),
    _("Trim close to that of the tables"),
    readings=(readings.BOOKLET,),
    is_capacity=False,
)
AREA = Requirement("stability.gz_area", clause("8.2.1.3"), _("Area under the righting arm curve"), LOWER_IT)
RAPIDS_AREA = Requirement("stability.rapids_area", clause("8.2.2.2"), _("Area under the curve, in rapids"), LOWER_IT)
PEAK = Requirement(
    "stability.angle_of_max_gz",
    clause("8.2.1.3"),
    _("Heel of the greatest righting arm"),
    _("The righting arm peaks too early. Lower the centre of gravity, or gain freeboard."),
)
WIND = Requirement(
    "stability.wind_criterion",
    clause("8.2.1.4, 8.2.1.5"),
    _("Wind criterion"),
    _("The wind can capsize or flood her. Lower the centre of gravity, or reduce the windage."),
    (readings.HARBOUR,),
)
WIND_WITH_LIST = Requirement(
    "stability.listed_wind_criterion",
    clause("8.2.1.4"),
    _("Wind criterion, with the true roll to the high side"),
    _("She stores more energy in a roll to the high side than the rule's mirrored curve shows. Remove the list."),
    (readings.LISTED,),
    "advisory",
)
SHIFTING = Requirement(
    "stability.shifting_liquids",
    clause("8.2.7.7(2)"),
    _("Stability while tanks change under way"),
    _("Tanks differ between departure and arrival, so they are slack on the way. Keep their fills alike."),
    (readings.FREE_SURFACE,),
)
RAPIDS = Requirement(
    "stability.rapids_criterion",
    clause("8.2.2.3"),
    _("Rapids criterion"),
    _("The current in the rapids can capsize or flood her. Lower the centre of gravity."),
)
TURNING = Requirement(
    "stability.turning_heel",
    clause("8.3.1.2"),
    _("Heel in a full-speed turn"),
    _("She heels too far in a turn. Lower the centre of gravity, or limit her speed."),
    (LIMITING_HEEL,),
)
CONTAINER_HEEL = Requirement(
    "stability.container_heel",
    clause("8.3.7.5"),
    _("Heel of a ship with containers in a beam wind"),
    _("She heels too far in a beam wind. Stow the heavy ones lower, or take a tier off."),
    (LIMITING_HEEL,),
)
CRANE = Requirement("stability.crane", clause("8.1.2.8, 8.3.8"), _("Criteria for a ship lifting with her own crane"))
