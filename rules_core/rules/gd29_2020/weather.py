"""GD29-2020 chapters 2 and 3: the design weather, and the seas in which motions are analysed."""

from rules_core.rules.gd29_2020 import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, cos, interpolate, maximum, minimum, radians, sin, sqrt, total

MONTH_DAYS = 30
STORM_SECONDS = 3 * 3600
LONGEST_PERIOD_S = 30
# Table 2.2.1, by the angle between the ship's centreline and the waves.
REDUCED_HEIGHTS = (0, 30, 60, 90, 120, 150, 180), (1.0, 1.0, 0.8, 0.6, 0.8, 1.0, 1.0)

ROUTE = Requirement("route.legs", clause("2.1.1"), _("Route, speeds and sailing time"))
DESIGN_VALUES = Requirement("weather.design_values", clause("2.1.2"), _("Design wave height and wind speed"))
WHOLE_PASSAGE = Requirement(
    "weather.whole_passage",
    clause("2.1.3"),
    _("Exposure to several areas that are about as severe"),
    _(
        "Each area counts only its own days. Over the whole route, a design value is exceeded more often than once in "
        "ten passages. Join those areas into one."
    ),
    (readings.MONTHLY_EXTREME,),
    severity="advisory",
)
CONSENT = Requirement("weather.consent", clause("2.1.4"), _("Consent to the designer's extreme values"))
REDUNDANCY = Requirement(
    "weather.redundancy",
    clause("2.2.2"),
    _("Redundant propulsion, for a reduced wave height"),
    _("The wave height may not be reduced, and the full height is used at every heading."),
    severity="advisory",
)
MOTIONS = Requirement("motions.responses", clause("3.1.1"), _("Motions at the cargo's centre of gravity"))
GIVEN_MOTIONS = Requirement(
    "motions.given",
    clause("3.2, 3.3"),
    _("Basis of motions from another analysis"),
    _("Keelblock did not calculate them. See that the analysis fits this loading and follows chapter 3."),
    severity="advisory",
)
GRAVITY = Requirement(
    "motions.gravity",
    clause("6.1.2"),
    _("Gravity in the given acceleration"),
    _("The acceleration is less than g·sin θ alone. See that it includes gravity along the tilted deck."),
    (readings.GRAVITY_INCLUDED,),
    severity="advisory",
    is_capacity=False,
)
WINDAGE = Requirement(
    "motions.windage",
    clause("6.1.2"),
    _("Windage area of the cargo"),
    _("A given windage area is less than half of the cargo's outline. Confirm it."),
    severity="advisory",
)
WIND_CENTRE = Requirement(
    "motions.wind_centre",
    clause("6.1.2"),
    _("Wind centre of the cargo"),
    _("The given wind centre lies in the lowest quarter of the cargo. Measure it from the baseline, and confirm it."),
    severity="advisory",
)
GIVEN_WIND_FORCE = Requirement(
    "motions.wind_force",
    clause("6.1.2"),
    _("Given wind force against that of the design wind"),
    _("The design wind gives more on this cargo. See that the given force is right."),
    (readings.WIND,),
    severity="advisory",
    is_capacity=False,
)
GIVEN_WIND_ANGLE = Requirement(
    "motions.wind_angle",
    clause("6.1.2"),
    _("Given wind heel or trim against that of the design wind"),
    _("The design wind, with her list or trim in still water, gives more. See that the given angle is right."),
    (readings.WIND,),
    severity="advisory",
    is_capacity=False,
)
SHORT_CRESTS = Requirement(
    "motions.short_crests",
    clause("3.2.3"),
    _("Grounds for a short-crested sea"),
    _("Long crests are the rule. See that the plan's grounds justify the spreading."),
    severity="advisory",
)
CARGO_DIPS = Requirement(
    "motions.cargo_immersion",
    clause("3.5.1"),
    _("Cargo that enters the water as she rolls"),
    _("A linear analysis counts only what is immersed at rest. Allow for the buoyancy and the slamming of this cargo."),
    severity="advisory",
    is_capacity=False,
)


@formula(clause("2.1.1"), "t", "d", _("Sailing time"))
def leg_time(S: Num, V: Num) -> Num:
    """S in nautical miles and V in knots."""
    return S / (24 * V)


@formula(clause("2.1.1"), "t", "d", _("Sailing time"))
def total_time(t_i: Num) -> Num:
    return total(t_i)


@formula(clause("2.1.3"), "t_e", "d", _("Exposure"))
def short_exposure(t: Num) -> Num:
    return minimum(t, MONTH_DAYS)


@formula(clause("2.1.2"), "N", "-", _("Sea states in ten years' exposure"), readings.MONTHLY_EXTREME)
def sea_states(t_e: Num) -> Num:
    return 10 * (24 * t_e / 3)


@formula(clause("2.2.1"), "H", "m", _("Significant wave height at this heading"))
def reduced_height(H_s: Num, theta: Num) -> Num:
    """theta from 0° to 180°."""
    return H_s * interpolate(theta, *REDUCED_HEIGHTS)


@formula(clause("3.3.1"), "T_1", "s", _("Shortest peak period at zero speed"))
def shortest_period(H: Num) -> Num:
    return sqrt(13 * H)


@formula(clause("3.3.1"), "T_2", "s", _("Longest peak period at zero speed"))
def longest_period(H: Num) -> Num:
    return sqrt(30 * H)


@formula(None, "a_g", "m/s2", _("Gravity along the tilted deck"))
def gravity_along(theta: Num) -> Num:
    return 9.81 * sin(radians(theta))


@formula(None, "V", "m/s", _("Maximum design speed"))
def metres_per_second(V_k: Num) -> Num:
    return V_k * 1852 / 3600


@formula(clause("3.3.2"), "T_p", "s", _("Peak period at speed"), readings.PEAK_PERIODS)
def period_at_speed(T: Num, V: Num, theta: Num) -> Num:
    """V in m/s. A ship that keeps pace with the waves would make the period endless."""
    return T / maximum(1 + V * cos(radians(theta)) / (1.56 * T), T / LONGEST_PERIOD_S)
