"""A vehicle's securing points, the deck's points, and the lashings between them."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise, product
from math import ceil

from rules_core.assess.inland.securing.containers import check_cautious
from rules_core.assess.inland.securing.gear import Strengths, strength_of
from rules_core.assess.inland.securing.seaway import Instant, Weather
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.units import mass_of
from rules_core.assess.measures import distance, midpoint, rectangle
from rules_core.plan.securing import Securing, Vehicle
from rules_core.rules.inland_securing import requirements, vehicles_2016
from rules_core.rules.inland_securing import vehicles as rule
from rules_core.text import _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, smallest, unknown_among

NO_SLIDING = Known(0, "N_s", "kN", rule.sliding_force.title)
NO_TIPPING = Known(0, "M_t", "kN*m", rule.tipping_moment.title)
MAY_BE_HEAVY_CARGO = _("It is over 60 t. List it as heavy cargo, or show why the heavy-cargo guidelines do not apply.")
SHARED = _(
    "Each side of a vehicle is lashed to the nearest line of points outside it, up to 2.5 m beyond its ends. "
    "The lashings are spread as evenly as that allows."
)
NOT_IN_TABLE = _("The table covers vehicles of 3.5 to 60 t. A reviewer may accept an equivalent arrangement.")


def is_lashed(vehicle: Vehicle) -> bool:
    """Unless the plan says that it is not."""
    return vehicle.lashings_per_side != 0


def check_deck(securing: Securing, sheet: Sheet) -> None:
    along, across = (_spacings(securing, f"deck_points_{axis}_m") for axis in "xy")
    sheet.at_most(requirements.POINTS_ALONG, largest(along), rule.WIDEST_ALONG)
    sheet.at_least(requirements.POINTS_NARROWEST, smallest(across), rule.NARROWEST_ACROSS)
    sheet.at_most(requirements.POINTS_WIDEST, largest(across), rule.WIDEST_ACROSS)


def _spacings(securing: Securing, field: str) -> list[Value]:
    if len(getattr(securing, field) or []) < 2:
        return [Unknown((securing.path(field),))]
    places = sorted(securing.values(field, "a"), key=lambda place: known(place).number)
    return [distance(one, other) for one, other in pairwise(places)]


def check_fitting_out(vehicle: Vehicle, ship: Ship, sheet: Sheet) -> None:
    """What holds in every condition."""
    if (vehicle.mass_t or 0) > rule.HEAVIEST_T:
        sheet.not_made(requirements.NOT_HEAVY_CARGO, Unknown(reasons=(MAY_BE_HEAVY_CARGO,)))
    if not is_lashed(vehicle):
        return _check_unlashed(ship, sheet)
    points, mass = vehicle.value("points_per_side", "n"), vehicle.value("mass_t", "GVM")
    least = mass if isinstance(mass, Unknown) else rule.least_points(mass.number) or Unknown(reasons=(NOT_IN_TABLE,))
    sheet.at_least(requirements.POINT_COUNT, points, least)
    sheet.at_most(requirements.ONE_TO_A_POINT, vehicle.value("lashings_per_side", "n"), points)
    sheet.at_least(requirements.APERTURE, vehicle.value("point_aperture_mm", "d"), rule.LEAST_APERTURE)
    strength = sheet.quantity("securing.least_point_strength", rule.least_point_strength(mass, points))
    sheet.at_least(requirements.POINT_STRENGTH, vehicle.value("point_strength_kn", "P"), strength)
    if vehicle.to_vertical_deg is not None:
        sheet.holds(requirements.ANGLE, rule.BEST_ANGLES_DEG[0] <= vehicle.to_vertical_deg <= rule.BEST_ANGLES_DEG[1])
    securing = ship.plan.securing
    xs, ys, along, across = securing.deck_points_x_m, securing.deck_points_y_m, vehicle.x_m, vehicle.y_m
    if xs and ys and along and across:  # What is lacking is asked for by the checks of spacing and of stowage.
        reach = rule.WIDEST_ALONG.number
        is_beside = min(xs) - reach <= along[0] and along[1] <= max(xs) + reach
        sheet.holds(requirements.AMONG_POINTS, is_beside and min(ys) <= across[0] and across[1] <= max(ys))
    return None


def _is_sheltered(ship: Ship) -> bool:
    return ship.plan.route.zone == "C" and not ship.plan.route.rapids


def _check_unlashed(ship: Ship, sheet: Sheet) -> None:
    plan = ship.plan
    if plan.securing.service == "ferry" or (_is_sheltered(ship) and not ship.unstated_rapids):
        sheet.state(requirements.LASHED, "not_applicable")
    elif unknown := unknown_among(
        plan.securing.lacks("service"), ship.zone, ship.unstated_rapids if _is_sheltered(ship) else None
    ):
        sheet.not_made(requirements.LASHED, unknown)
    else:
        sheet.holds(requirements.LASHED, False)


def check_vehicles(vehicles: list[Vehicle], weather: Weather, strengths: Strengths, sheet: Sheet) -> None:
    found = [_check_vehicle(vehicle, weather, strengths, sheet.at(subject=vehicle.name)) for vehicle in vehicles]
    if demands := [each for each in found if each]:
        securing = weather.ship.plan.securing
        sharing = securing.value("lashings_per_deck_point", "n_d")
        by_rule, cautious = (rule.deck_point_demand(sharing, largest(each)) for each in zip(*demands, strict=True))
        limit = securing.value("deck_point_swl_kn", "SWL")
        sheet.at_most(requirements.DECK_POINTS, sheet.quantity("securing.deck_point_load", by_rule), limit)
        check_cautious([(cautious, limit)], weather.ship.unstated_rapids, sheet)
        if least := _least_sharing(vehicles, securing):
            needed = derived(least, "n_d", "-", requirements.ENOUGH_POINTS.title, SHARED)
            sheet.at_most(requirements.ENOUGH_POINTS, needed, sharing)


def _least_sharing(vehicles: list[Vehicle], securing: Securing) -> int:
    """The lashings on the busiest deck point, at best. Other checks catch what is lacking or out of reach."""
    xs, ys, reach = set(securing.deck_points_x_m or []), securing.deck_points_y_m or [], rule.WIDEST_ALONG.number
    lines: dict[float, list[tuple[float, float, int]]] = defaultdict(list)
    for each in vehicles:
        if each.x_m and each.y_m and each.lashings_per_side:
            outside = sorted(y for y in ys if y <= each.y_m[0])[-1:] + sorted(y for y in ys if y >= each.y_m[1])[:1]
            for y in outside:
                lines[y].append((each.x_m[0] - reach, each.x_m[1] + reach, each.lashings_per_side))
    least = 0
    for sides in lines.values():
        for aft, fore in product({side[0] for side in sides}, {side[1] for side in sides}):
            lashings = sum(count for start, end, count in sides if aft <= start and end <= fore)
            if points := sum(aft <= x <= fore for x in xs):
                least = max(least, ceil(lashings / points))
    return least


def _check_vehicle(
    vehicle: Vehicle, weather: Weather, strengths: Strengths, sheet: Sheet
) -> tuple[Value, Value] | None:
    """Returns the working load that its lashings need, by the rule and cautiously, if it has any."""
    ends = [vehicle.value(f"{axis}_m", f"{axis}_{end + 1}", end) for axis in "xz" for end in (0, 1)]
    wind = weather.wind(rectangle(*ends), midpoint(*ends[2:]).named("z", _("Height of its centre")))
    across, down, sliding = _worst(vehicle, wind, weather.by_rule)
    for id, value in ("wind", wind), ("ny", across), ("nz", down), ("sliding", sliding):
        sheet.quantity(f"securing.vehicle_{id}", value)
    gaps, cautious_sliding = weather.ship.unstated_rapids, _worst(vehicle, wind, weather.cautious)[2]
    sheet.at_most(requirements.UPRIGHT, _tipping(vehicle, wind, weather.cautious), NO_TIPPING, gaps)
    _check_by_2016(vehicle, wind, weather, strengths, sheet)
    if not is_lashed(vehicle):
        sheet.at_most(requirements.CAUTIOUS, cautious_sliding, NO_SLIDING, gaps)
        advice = replace(requirements.HELD_BY_FRICTION, severity="advisory")
        sheet.at_most(advice if _is_sheltered(weather.ship) else requirements.HELD_BY_FRICTION, sliding, NO_SLIDING)
        return None
    lead = vehicle.value("to_vertical_deg", "alpha"), vehicle.value("to_length_deg", "beta")
    tension, cautious = (
        rule.lashing_tension(force, vehicle.value("lashings_per_side", "n"), *lead, rule.FRICTION)
        for force in (sliding, cautious_sliding)
    )
    needed = rule.required_swl(sheet.quantity("securing.vehicle_tension", tension))
    strength = strength_of(vehicle, "lashing_gear", strengths)
    sheet.at_most(requirements.VEHICLE_GEAR, sheet.quantity("securing.vehicle_swl", needed), strength)
    point = vehicle.value("point_strength_kn", "P")
    sheet.at_most(requirements.POINT_LOAD, tension, point)
    check_cautious([(rule.required_swl(cautious), strength), (cautious, point)], gaps, sheet)
    return needed, rule.required_swl(cautious)


def _check_by_2016(vehicle: Vehicle, wind: Value, weather: Weather, strengths: Strengths, sheet: Sheet) -> None:
    later, (mass, centre), (height, arm) = vehicles_2016, mass_of(vehicle), _levers(vehicle)
    across, down = weather.by_rule[0].forces_2016(mass, *centre, wind)
    sheet.at_most(later.UPRIGHT, later.tipping_moment(across, height, down, arm), NO_TIPPING)
    sliding = rule.sliding_force(across, later.FRICTION, down)
    if not is_lashed(vehicle):
        return sheet.at_most(later.SLIDING, sliding, NO_SLIDING)
    lead = vehicle.value("to_vertical_deg", "alpha"), vehicle.value("to_length_deg", "beta")
    tension = rule.lashing_tension(sliding, vehicle.value("lashings_per_side", "n"), *lead, later.FRICTION)
    return sheet.at_most(later.SLIDING, rule.required_swl(tension), strength_of(vehicle, "lashing_gear", strengths))


def _levers(vehicle: Vehicle) -> tuple[Value, Value]:
    """Of its centre above the deck, and from the nearer side."""
    _mass, (_x, y, z) = mass_of(vehicle)
    arm = smallest([distance(vehicle.value("y_m", "y_1", 0), y), distance(y, vehicle.value("y_m", "y_2", 1))])
    return distance(vehicle.value("z_m", "z_1", 0), z), arm


def _tipping(vehicle: Vehicle, wind: Value, instants: list[Instant]) -> Value:
    """About the foot of the side that is nearer to its centre, with no help from lashings."""
    (mass, centre), (height, arm) = mass_of(vehicle), _levers(vehicle)
    forces = (instant.forces(mass, *centre, wind, turns=True) for instant in instants)
    return largest(rule.tipping_moment(across, height, down, arm) for across, down in forces)


def _worst(vehicle: Vehicle, wind: Value, instants: list[Instant]) -> tuple[Value, Value, Value]:
    """N_y, N_z and what friction leaves of N_y, at the instant when that is most."""
    mass, centre = mass_of(vehicle)
    forces = [instant.forces(mass, *centre, wind, turns=instant.is_cautious) for instant in instants]
    found = [(across, down, rule.sliding_force(across, rule.FRICTION, down)) for across, down in forces]
    if unknown := unknown_among(*(each[2] for each in found)):
        return unknown, unknown, unknown
    return max(found, key=lambda each: known(each[2]).number)
