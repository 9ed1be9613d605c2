"""The motions and the wind for which one cargo item is secured, across the ship and along her."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

from rules_core.assess.measures import has_low_wind_centre, has_small_windage, wind_centre
from rules_core.assess.semi_submersible.afloat import Afloat, Sailing, cargo_area
from rules_core.assess.semi_submersible.motions import Motions
from rules_core.assess.semi_submersible.route import DesignWeather
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.voyage import GivenMotions
from rules_core.rules.gd29_2020 import cribbing, readings
from rules_core.rules.gd29_2020 import seafastening as rule
from rules_core.rules.gd29_2020.weather import GIVEN_WIND_ANGLE, GIVEN_WIND_FORCE, WIND_CENTRE, WINDAGE
from rules_core.rules.is_code.weather import windage_lever
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, arctan2, degrees
from rules_core.working.values import Choice, Unknown, Value, derived, known, largest, unknown_among


@dataclass(frozen=True)
class Direction:
    """`axis` is the index of the coordinate along which the loads act."""

    name: Choice
    axis: int
    gyradius: str
    area: str
    responses: tuple[str, str, str]


TRANSVERSE = Direction(
    Choice("transverse", _("transverse")), 1, "roll_gyradius_m", "side_area_m2", ("across", "roll", "roll_acceleration")
)
LONGITUDINAL = Direction(
    Choice("longitudinal", _("longitudinal")),
    0,
    "pitch_gyradius_m",
    "end_area_m2",
    ("along", "pitch", "pitch_acceleration"),
)


@formula(None, "phi_s", "deg", _("Trim, as an angle"))
def trim_angle(t: Num, L: Num) -> Num:
    return degrees(arctan2(t, L))


@formula(None, "phi", "deg", _("Wind heel or trim, with that in still water"), readings.WIND)
def inclined(phi_m: Num, phi_s: Num, wind: str) -> Num:
    return (rule.GUST**2 * phi_m if wind == "extreme" else phi_m) + abs(phi_s)


class Wind(NamedTuple):
    angle: Value
    mean_angle: Value
    force: Value
    mean_force: Value


@dataclass(frozen=True)
class Actions:
    acceleration: Value
    heave: Value
    angle: Value
    angular_acceleration: Value
    wind_angle: Value
    mean_wind_angle: Value
    wind_force: Value
    mean_wind_force: Value


@dataclass(frozen=True)
class Loads:
    """The actions in one direction, and their moments about the top of the cribbing."""

    direction: Direction
    actions: Actions
    item: SeaCargo
    depth: Value

    @property
    def subject(self) -> str:
        return joined(self.item.name, self.direction.name.key)

    @cached_property
    def weight(self) -> Value:
        return self.item.value("mass_t", "W")

    def _above(self, z: Value, symbol: str, title: Text) -> Value:
        return cribbing.height_above(z, self.depth, self.item.cribbing.value("height_m", "h_c")).named(symbol, title)

    @cached_property
    def moments(self) -> dict[str, Value]:
        """Of the accelerations, of the mean and the extreme wind heel, and of the mean and the extreme wind force."""
        item, acts, weight = self.item, self.actions, self.weight
        height = self._above(item.value("cog_m", "z_G", 2), "h", _("Centre of gravity above the cribbing"))
        lever = self._above(wind_centre(item), "h_1", _("Wind centre above the cribbing"))
        radius = item.value(self.direction.gyradius, "k")
        moments = {
            "a": (
                cribbing.acceleration_moment(acts.acceleration, height, radius, acts.angular_acceleration, weight),
                cribbing.acceleration_moment.title,
            ),
            "hm": (cribbing.heel_moment(acts.mean_wind_angle, height, weight), _("Moment of the mean wind heel")),
            "he": (cribbing.heel_moment(acts.wind_angle, height, weight), _("Moment of the extreme wind heel")),
            "wm": (cribbing.wind_moment(acts.mean_wind_force, lever), _("Moment of the mean wind force")),
            "we": (cribbing.wind_moment(acts.wind_force, lever), _("Moment of the extreme wind force")),
        }
        return {key: moment.named(f"M_{key}", title) for key, (moment, title) in moments.items()}

    @cached_property
    def overturning(self) -> Value:
        return rule.overturning_moment(self.moments["a"], self.moments["he"], self.moments["we"])


def design_loads(
    ship: Ship, item: SeaCargo, sailings: list[Sailing], weather: DesignWeather, motions: Motions, sheet: Sheet
) -> list[Loads]:
    for requirement, is_doubtful in (WIND_CENTRE, has_low_wind_centre), (WINDAGE, has_small_windage):
        if is_doubtful(item):
            sheet.at(subject=item.name).holds(requirement, False)
    found = []
    for direction in TRANSVERSE, LONGITUDINAL:
        page = sheet.at(subject=joined(item.name, direction.name.key))
        wind = _design_wind(ship, item, direction, sailings, weather)
        if ship.plan.motions.source == "given":
            actions = _given(getattr(ship.plan.motions, direction.name.key))
            _check_given_wind(actions, wind, page)
        else:
            acceleration, angle, angular = (motions[item.name, response] for response in direction.responses)
            actions = Actions(acceleration, motions[item.name, "vertical"], angle, angular, *wind)
        found.append(Loads(direction, actions, item, ship.depth))
        for field in fields(Actions):
            page.quantity(f"loads.{field.name}", getattr(actions, field.name))
    return found


def _check_given_wind(given: Actions, wind: Wind, sheet: Sheet) -> None:
    """As far as the plan lets the design wind be calculated."""
    pairs = {GIVEN_WIND_FORCE: (given.wind_force, wind.force), GIVEN_WIND_ANGLE: (given.wind_angle, wind.angle)}
    for requirement, pair in pairs.items():
        if not unknown_among(*pair):
            sheet.at_least(requirement, *pair)


def _given(given: GivenMotions) -> Actions:
    """Without a mean wind heel the extreme one serves, which is on the safe side."""
    force = given.value("wind_force_t", "F_w")
    return Actions(
        given.value("acceleration_m_s2", "a").read_as(readings.ENVELOPE),
        given.value("heave_m_s2", "a_z"),
        given.value("angle_deg", "theta"),
        given.value("angular_acceleration_deg_s2", "alpha"),
        given.value("wind_angle_deg", "phi_w"),
        given.value("wind_angle_deg" if given.mean_wind_angle_deg is None else "mean_wind_angle_deg", "phi_m"),
        force,
        rule.without_the_gust(force),
    )


def _design_wind(
    ship: Ship, item: SeaCargo, direction: Direction, sailings: list[Sailing], weather: DesignWeather
) -> Wind:
    pressure = rule.wind_pressure(ship.plan.weather.value("wind_coefficient", "C"), weather.wind_speed)
    force = rule.mean_wind_force(pressure, cargo_area(item, direction.area))
    tilts = [_tilts(ship, sailing.afloat, direction, pressure) for sailing in sailings]

    def tilt(wind: Choice, symbol: str) -> Value:
        angles = [inclined(blown, still, wind) for blown, still in tilts] or [Unknown(("conditions",))]
        return largest(angles).named(symbol, wind.label)

    extreme = tilt(Choice("extreme", _("Extreme wind heel or trim")), "phi_w")
    mean = tilt(Choice("mean", _("Mean wind heel or trim")), "phi_m")
    return Wind(extreme, mean, rule.in_a_gust(force), force)


def _tilts(ship: Ship, afloat: Afloat | Unknown, direction: Direction, pressure: Value) -> tuple[Value, Value]:
    """That which the mean wind adds, and that in still water."""
    if isinstance(afloat, Unknown):
        return afloat, afloat
    if direction is TRANSVERSE:
        area, centre, gm, still = afloat.windage_area, afloat.windage_centre, afloat.gm, afloat.heel
    else:
        area, centre = _end_view(ship, afloat)
        gm, still = afloat.longitudinal_gm, trim_angle(afloat.trim, ship.length)
    if known(gm).number <= 0:
        return Unknown(reasons=(_("The steady wind capsizes the ship."),), fatal=True), still
    blown = rule.wind_angle(pressure, area, windage_lever(centre, afloat.draught), afloat.totals.displacement, gm)
    return blown.named("phi", _("Heel or trim that the mean wind adds")), still


def _end_view(ship: Ship, afloat: Afloat) -> tuple[Value, Value]:
    cargo = [(cargo_area(item, "end_area_m2"), wind_centre(item)) for item in ship.plan.cargo]
    if unknown := unknown_among(*(value for pair in cargo for value in pair)):
        return unknown, unknown
    tops = [part.z_m[1] for part in ship.vessel.casings if part.z_m] + [h.z_m[1] for h in ship.vessel.windage if h.z_m]
    top, draught = max([known(ship.depth).number, *tops]), known(afloat.draught).number
    patches = [(known(ship.breadth).number * (top - draught), (top + draught) / 2)]
    patches += [(known(area).number, known(height).number) for area, height in cargo]
    whole = sum(area for area, _height in patches)
    method = _("The ship at her full breadth up to her highest deckhouse, and the end areas of the cargo.")
    centre = sum(area * height for area, height in patches) / whole
    return (
        derived(whole, "A", "m2", _("End windage area"), method, ship.breadth, afloat.draught),
        derived(centre, "z_A", "m", _("Height of the wind centre"), method, afloat.draught),
    )
