"""What the appendices demand, but for the permitted loads of a container."""

from dataclasses import replace

from rules_core.rules import inland_statutory
from rules_core.rules.inland_securing import clause, readings
from rules_core.text import Text, _
from rules_core.working.sheet import Requirement

TOO_WEAK = _("The gear is too weak. Choose stronger gear, or lessen its load.")
# The clauses behind each field in which the designer confirms what no figure shows.
CONFIRMED = {
    "is_certified": "II.1.1.2, II.2.2.1, II.2.3.7, III.2.1.1",
    "has_access": "II.3.2.1, III.1.2.3, III.2.3.1",
    "is_on_strong_members": "II.3.3.1",
    "has_outer_twistlocks": "II.3.2.4",
    "has_wedges": "II.3.2.5, II.3.2.6, II.3.3.2",
    "is_chocked": "III.1.2.1, III.1.2.2",
    "has_fit_points": "III.2.2.2, III.2.3.2, III.2.3.4",
}


def _demand(id: str, number: str, title: Text, breach: Text | None = None) -> Requirement:
    return Requirement(f"securing.{id}", clause(number), title, breach)


def _arrangement(id: str, number: str, title: Text, breach: Text | None = None) -> Requirement:
    return replace(_demand(id, number, title, breach), is_capacity=False)


def _advice(id: str, number: str, title: Text, breach: Text) -> Requirement:
    return replace(_arrangement(id, number, title, breach), severity="advisory")


def confirmation(field: str, number: str, title: Text) -> Requirement:
    return _demand(field, number, title, _("The plan says that this is not so, and the rule demands it."))


CONDITIONS = _demand("conditions", "2.1.2.4", _("Departure and arrival conditions with each row and vehicle"))
CONTAINER_SHIP, VEHICLE_SHIP = (
    Requirement(f"stability.{id}", inland_statutory.clause("8.3"), title)
    for id, title in (
        ("container_ship", _("Special stability criteria for a ship with containers")),
        ("vehicle_ship", _("Special stability criteria for a ship with vehicles")),
    )
)
LOCAL_STRENGTH = Requirement(
    "scantlings.under_units", clause("II.3.3.1"), _("Structure under container corners and vehicle wheels")
)
CLEAR = _demand("clear", "II.3.2.1, III.1.2.3", _("Rows and vehicles clear of each other"), _("They overlap."))
UNSTACKED = _demand(
    "unstacked",
    "II.4.3.4",
    _("Nothing stands on a row, a vehicle or a heavy cargo"),
    _("One stands on another, whose loads leave it out. Give all the tiers of a stack in one row."),
)
FOOTING = _demand("footing", "II.3.3.1, III.2.2.1", _("Stowed on the deck or the hold's floor"))
STANDARD_BOXES = _advice(
    "standard_boxes",
    "II.1.1.2, II.4.5.2",
    _("Containers of the usual mass and height"),
    _("A container is over 30.48 t or under 2.438 m high. Confirm the figure, and that its plate permits the loads."),
)
AT_A_CORNER = _advice(
    "at_a_corner",
    "II.3.2.4",
    _("The lashing ends at a corner fitting"),
    _("No tier ends at the lashing point's height. Confirm that height, on which the tension depends."),
)
NOT_HEAVY_CARGO = _demand("not_heavy_cargo", "III.2.2.2", _("The vehicle is not a heavy cargo"))
CLEAR_OF_CARGO = _advice(
    "clear_of_cargo",
    "II.3.2.1, III.1.2.3",
    _("Rows and vehicles clear of the heavy cargo"),
    _("They reach into the box around a heavy cargo, or across its lashings. Move them, or confirm the clearance."),
)
CLEAR_OF_TRANSFER = _advice(
    "clear_of_transfer",
    "II.3.2.1, III.1.2.3",
    _("Rows and vehicles clear of the heavy cargo's way"),
    _("They are aboard while the heavy cargo is moved. Confirm that its way is clear."),
)
INBOARD = _demand("inboard", "II.3.2.2", _("Stowed within the ship's side"), _("It reaches beyond the deck's edge."))
BELOW_COAMING = _demand(
    "below_coaming",
    "II.3.2.5",
    _("A row on cones alone lies below the coaming"),
    _("The row is not wholly in a hold and below its coaming. Use twistlocks or cross lashings."),
)
NO_LIFT = _advice(
    "no_lift", "II.3.2.4, II.3.2.5", _("No corner lifts off its cone"), _("A cone holds no pull. Use twistlocks here.")
)
CORNER_GEAR = _demand("corner_gear", "II.3.1.2", _("Strength of the twistlocks or cones"), TOO_WEAK)
BRIDGE_GEAR = _demand("bridge_gear", "II.3.2.2, II.4.4.2", _("Strength of the bridge fittings"), TOO_WEAK)
LASHING_GEAR = _demand("lashing_gear", "II.3.1.2, II.4.4.1", _("Strength of the container lashings"), TOO_WEAK)
PROTOTYPES = _arrangement(
    "prototypes", "II.2.3.2", _("Prototype test of the gear"), _("The tests do not show the design breaking load.")
)
CAUTIOUS = Requirement(
    "securing.cautious",
    readings.CAUTIOUS.clause,
    _("Securing, by the cautious result"),
    _("On the cautious reading a load exceeds what is permitted."),
    (readings.CAUTIOUS,),
    "advisory",
)

SPACING = _arrangement("spacing", "III.1.2.3", _("Gaps between vehicles"), _("The vehicles stand too close."))
LASHED = _demand("lashed", "III.2.1.2, III.2.1.4", _("Vehicles are lashed"), _("This ship must lash her vehicles."))
HELD_BY_FRICTION = _demand(
    "held_by_friction", "III.2.1.3", _("An unlashed vehicle does not slide"), _("Friction does not hold it. Lash it.")
)
POINTS_ALONG = _arrangement("points_along", "III.2.2.1", _("Spacing of the deck points along the ship"))
POINTS_NARROWEST = _arrangement("points_narrowest", "III.2.2.1", _("Least spacing of the deck points across the ship"))
POINTS_WIDEST = _arrangement("points_widest", "III.2.2.1", _("Greatest spacing of the deck points across the ship"))
AMONG_POINTS = _demand(
    "among_points", "III.2.2.1", _("The vehicle stands among the deck points"), _("It lacks deck points on a side.")
)
ENOUGH_POINTS = _arrangement(
    "enough_points",
    "III.3.2.4",
    _("Lashings that must share a deck point"),
    _("The points within reach are too few. More lashings must share one than the plan says."),
)
UPRIGHT = _advice(
    "upright",
    "III.2.2.2",
    _("The vehicle does not tip"),
    _("Its weight does not hold it upright. Show that its lashings do: the rule's tension is for sliding only."),
)
POINT_LOAD = _demand("point_load", "III.2.2.2", _("Lashing's pull on a securing point of the vehicle"), TOO_WEAK)
POINT_COUNT = _arrangement("point_count", "III.2.2.2", _("Number of securing points on the vehicle"))
APERTURE = _arrangement("aperture", "III.2.2.2", _("Free passage of a securing point"))
ONE_TO_A_POINT = _arrangement("one_to_a_point", "III.2.3.3", _("One lashing to each securing point"))
ANGLE = _advice("angle", "III.2.3.5", _("Angle of the vehicle's lashings"), _("It is best between 30° and 60°."))
VEHICLE_GEAR = _demand("vehicle_gear", "III.3.2.4", _("Strength of the vehicle's lashings"), TOO_WEAK)
DECK_POINTS = _demand("deck_points", "III.3.2.4", _("Strength of the vehicle deck's points"), TOO_WEAK)
POINT_STRENGTH = _demand("point_strength", "III.3.2.6", _("Strength of the vehicle's securing points"))
