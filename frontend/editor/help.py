"""What each field is for, and the clause that asks for it. A field with no entry shows the help of what holds it."""

from django.utils.translation import gettext_lazy as _

from frontend.editor.dock_help import DOCK_HELP
from frontend.editor.sea_help import BY_THE_BOX, SEA_HELP
from frontend.editor.structure_help import GUIDE, HULL, PROFILES, STRUCTURE_HELP

STATUTORY = "MSA-Inland"

AXES = _("x runs forward from the aft perpendicular, y to port from the centreline, and z up from the baseline.")
FILLS = _("The share of each tank's volume that is filled: 0.95 or 95%. A tank left blank is empty.")
TRANSFER_FILLS = _("A tank left blank keeps the condition's own fill.")
CRANE_BASE = _("The finite-element model takes the hook's load at the four corners of this rectangle on the deck.")
WAVE_FACTORS = _("Read them off the rule's figure, from x/L = 0 to 1. Left out, the factor is 1 everywhere.")

# By model and field. A model that several kinds of plan share cites no clause of one kind's rules.
HELP = {
    "Plan.title": ("", _("Names the plan in lists and on the cover of each book.")),
    "Plan.route": (f"{GUIDE} 2.5.3", _("The worst waters of the voyage.")),
    "Route.zone": (f"{GUIDE} 2.5.3, 3.2.3", _("Sets the ship's motions and the wind pressure. A is the roughest.")),
    "Route.rapids": (f"{GUIDE} 3.2.4", _("Raises the turning acceleration by 1.5 in J1 reaches, and by 1.2 in J2.")),
    "Route.water_density_t_m3": ("", _("1.0 for fresh water.")),
    "Plan.discharge_reverses_loading": (f"{GUIDE} 4.2.1", _("If so, the loading conditions also stand for discharge.")),
    "Plan.vessel": ("", AXES),
    "Vessel.type": (f"{GUIDE} 1.1.1", _("A large-hatch ship must have a double bottom and double sides.")),
    "Vessel.length_m": (f"{GUIDE} 2.5.3", _("L of the rules. It sets the pitch and the heave.")),
    "Vessel.breadth_m": ("", _("Moulded, in metres.")),
    "Vessel.depth_m": ("", _("Moulded, in metres.")),
    "Vessel.design_draught_m": (
        f"{GUIDE} 2.5.3(2)",
        _("At her load line. She may not sail deeper, and it places the axes of motion."),
    ),
    "Vessel.frame_spacing_m": ("", _("The drawings show this grid, and what you drag snaps to it.")),
    "Vessel.frame_zero_m": ("", _("The x of frame 0. Left blank, it is at the aft perpendicular.")),
    "Vessel.max_speed_kmh": (f"{GUIDE} 3.2.4", _("Vm, for the acceleration in a turn.")),
    "Vessel.rudder_areas_m2": (f"{GUIDE} 3.2.4", _("One area for each main rudder, with spaces between them.")),
    "Vessel.self_propelled": (f"{STATUTORY} 8.3.1.2", _("Left blank, she is self-propelled if she has rudders.")),
    "Vessel.convoy": (f"{GUIDE} 3.2.4", _("For a barge: the pushed or towed unit with which she turns.")),
    "Vessel.turning_acceleration_m_s2": (f"{GUIDE} 3.2.4", _("For a barge, in place of a convoy: the measured peak.")),
    "Vessel.bilge": (f"{GUIDE} 4.1.1", _("For the roll angle of the statutory wind criterion.")),
    "Vessel.bilge_keel_area_m2": (f"{GUIDE} 2.5.3", _("Ab, both sides together. It lessens the roll.")),
    "Vessel.hull_approval": (
        f"{GUIDE} 1.1.1",
        _("Her certificate or approved drawings, which must cover the details that are not calculated, such as welds."),
    ),
    "Vessel.hull": (f"{GUIDE} 1.1.2", _("By the main dimensions, offsets, a mesh, or an approved booklet's tables.")),
    "Hull.file": ("", _("Offsets in CSV or xlsx; sections in DXF; an STL, OBJ or PLY mesh; or GHS geometry.")),
    "Hull.stations": ("", _("In place of a file: half of each section, from the bottom up to the deck edge.")),
    "Hull.holds": ("", _("Holds that are open above. They flood over their coamings.")),
    "Hull.tables": ("", _("Paste each table from the booklet. Nothing is extrapolated beyond it.")),
    "Vessel.lightship": (f"{GUIDE} 2.1.5", _("Each mass is spread evenly over its extent, for the hull girder.")),
    "Vessel.tanks": (f"{GUIDE} 1.1.4(6)", _("Each is a box, which the hull clips. Conditions say how full it is.")),
    "Tank.use": ("", _("Any use but ballast counts as a consumable.")),
    "Tank.soundings": ("", _("For a tank that is no box. The last row is the full tank.")),
    "Vessel.windage": (f"{GUIDE} 4.2.2", _("Deckhouses as rectangles, seen from the side. The cargo is added.")),
    "Vessel.openings": (f"{GUIDE} 4.1.1", _("The points at which she floods as she heels.")),
    "Vessel.girder": (f"{GUIDE} 2.1.4–2.1.7", _("For longitudinal bending and buckling.")),
    "Girder.cargo_region_x_m": (f"{HULL} 2.2.4", _("Its length sets the least design moment.")),
    "Girder.machinery_space_x_m": (f"{HULL} 2.14.3", _("Its floors and frames must be heavier and closer.")),
    "Girder.sections": (f"{HULL} 2.2.4", _("The weakest section of each stretch: its plates, or its properties.")),
    "Girder.abrupt_change": (f"{HULL} 1.2.9", _("Asked of ships from 80 m.")),
    "Girder.wave_moment_factors": (f"{HULL} 2.2.4.5", WAVE_FACTORS),
    "Girder.wave_shear_factors": (f"{HULL} 2.2.4.6", WAVE_FACTORS),
    "Girder.modulus_factor": (f"{HULL} 7.2.2.1", _("K1. Left blank, the formula of 2012 stands in.")),
    "Girder.grillage_stress_mpa": (f"{HULL} 7.2.3.2", _("For a deck ship, from a separate calculation.")),
    "Girder.warping_stress_mpa": (f"{HULL} 8.2.4", _("Left blank, it is calculated from the structure.")),
    "Girder.hold_structure": (f"{GUIDE} 1.1.1", _("A large-hatch ship must have a double bottom and double sides.")),
    "Girder.hatches": (f"{HULL} 8.1.2", _("For a large-hatch ship.")),
    "Section.plates": (f"{HULL} 2.2.3", _("The port half, which is mirrored. Enter only continuous steel.")),
    "Section.properties": (f"{HULL} 2.2.4", _("In place of plates. Buckling cannot be checked from these.")),
    "Section.side_shear_factor": (f"{HULL} 2.2.4.11", _("Needed with three or more longitudinal bulkheads.")),
    "Section.bulkhead_shear_factor": (f"{HULL} 2.2.4.11", _("Needed with three or more longitudinal bulkheads.")),
    "Plate.frame_spacing_m": (f"{HULL} 2.2.5", _("The length of the plate's panels, for buckling.")),
    "Longitudinals.profile": ("", PROFILES),
    "Plate.frame_profile": (f"{HULL} 2.2.5.12", PROFILES),
    "Longitudinals.at_m": ("", _("Distances along the plate from its start, with spaces between them.")),
    "Vessel.equipment": (f"{GUIDE} 3.1.1", _("The equipment number counts the side area of the cargo on deck.")),
    "Equipment.bow_anchors": (f"{HULL} 3.4.3.1", _("One row for each anchor, with its own cable.")),
    "Equipment.stern_anchors": (f"{HULL} 3.4.3.2", _("One row for each anchor, with its own cable.")),
    "Equipment.mooring_lines": (f"{HULL} 3.4.5.1", _("One row for each size of line.")),
    "Plan.cargo": (f"{GUIDE} 1.1.2(4)", AXES),
    "Cargo.mass_t": (f"{GUIDE} 2.5.4, 3.2.2", _("M, for the pier loads and the forces on the lashings.")),
    "Cargo.x_m": (f"{GUIDE} 2.5.4", _("The aft and fore ends. To move the cargo with its piers, drag it.")),
    "Cargo.cog_m": (f"{GUIDE} 3.2.2, 3.2.5", _("In the ship's axes: z is above the baseline, not above the deck.")),
    "Cargo.side_area_m2": (f"{GUIDE} 3.2.3", BY_THE_BOX),
    "Cargo.end_area_m2": (f"{GUIDE} 3.2.3", BY_THE_BOX),
    "Cargo.wind_centre_z_m": (f"{GUIDE} 3.2.3", BY_THE_BOX),
    "Cargo.support": (f"{GUIDE} 2.1.1, 2.1.2", _("It must be stiff, and stand over the ship's strong members.")),
    "Piers.deck_z_m": (f"{GUIDE} 3.2.5", _("Above the baseline: the deck, or the inner bottom of a hold.")),
    "Piers.tipping_line_y_m": (
        f"{GUIDE} 3.2.5",
        _("Starboard, then port. Left blank, it is at the outermost supports."),
    ),
    "Piers.x_m": (f"{GUIDE} 2.1.3, 2.5.4", _("The x of each row: at least 3, as a rule no more than 5.2 m apart.")),
    "Piers.y_m": (f"{GUIDE} 2.1.3, 2.5.4", _("The y of each line: at least 3, as a rule no more than 4.0 m apart.")),
    "Wheels.x_m": (f"{GUIDE} 2.5.5", _("The x of each axle, with spaces between them.")),
    "StripBase.area_m2": (f"{GUIDE} 2.5.6", _("F. Left blank, it is the rectangle of the extents.")),
    "StripBase.mass_t": (f"{GUIDE} 2.5.6", _("It is added to the cargo's for the pressure on the deck.")),
    "CustomSupport.points": (f"{GUIDE} 2.5.7", _("Static loads that you have determined by other means.")),
    "Cargo.lashings": (f"{GUIDE} 3.2.1(4)", _("At least 2 on each side. Enter one side and mirror it.")),
    "Lashing.purpose": (f"{GUIDE} 3.2.1(5)", _("Against sliding, up to 25° to the horizontal; tipping, 45° to 60°.")),
    "Lashing.cargo_point_m": (f"{GUIDE} 3.2.1(5)", _("Against tipping, above the centre of gravity if possible.")),
    "Lashing.deck_point_m": (f"{GUIDE} 3.2.1(3)", _("It must lie on a strong member of the deck.")),
    "Lashing.gear": (
        f"{GUIDE} 3.2.6",
        _("Breaking load over SWL: wire and mild chain 3, high-tensile chain 2.5, fittings 2."),
    ),
    "Lashing.breaking_load_kn": (f"{GUIDE} 3.2.6", _("The SWL that follows must be 1.5 times the tension or more.")),
    "Lashing.fittings": (f"{GUIDE} 3.2.6", _("Shackles and turnbuckles. The weakest part of a lashing governs.")),
    "Lashing.axial_stiffness_kn": ("", _("EA, from the maker. Needed only where a cargo has gear of several kinds.")),
    "Lashing.deck_point_swl_kn": (f"{GUIDE} 3.2.6(1)", _("A point that several lashings share must hold their sum.")),
    "Plan.conditions": (
        f"{GUIDE} 2.1.5, 4.2.1",
        _("Departure, arrival, and the worst of loading and discharge are due."),
    ),
    "Condition.tank_fill": (f"{GUIDE} 1.1.4(6)", FILLS),
    "Condition.weights": ("", _("Crew, stores and anything else that is aboard in this condition alone.")),
    "Condition.cargo": ("", _("Untick what is ashore in this condition.")),
    "Condition.transfer": (f"{GUIDE} 4.2.1", _("How the cargo crosses. Each stage is checked, and the worst in full.")),
    "Transfer.axles": (f"{GUIDE} 2.5.5", _("Of the transporter, for the wheel loads on the deck.")),
    "Transfer.tracks_m": (
        f"{GUIDE} 2.5.5",
        _("The offset of each across the way of travel, with spaces between them."),
    ),
    "Transfer.crane_x_m": (f"{GUIDE} 2.1.5", CRANE_BASE),
    "Transfer.crane_y_m": (f"{GUIDE} 2.1.5", CRANE_BASE),
    "Transfer.tank_fill_ashore": (f"{GUIDE} 4.2.1", TRANSFER_FILLS),
    "Transfer.tank_fill_boarded": (f"{GUIDE} 4.2.1", TRANSFER_FILLS),
    "Transfer.pumping_time_min": ("", _("For the design assistant: its schedule must fit into this time.")),
    "Cargo.lugs": ("", _("For the design assistant. Without any, it makes fast anywhere on the cargo's sides.")),
    "Cargo.bearing_x_m": ("", _("For the design assistant. Left blank, a pier may stand anywhere under the cargo.")),
    "Cargo.bearing_y_m": ("", _("For the design assistant. Left blank, a pier may stand anywhere under the cargo.")),
    "Vessel.free_deck": ("", _("For the design assistant. Without any, all but the deckhouses is taken to be free.")),
    "Vessel.deck_points": ("", _("For the design assistant. Without any, it specifies pad eyes to be fitted.")),
    "Vessel.ballast_rate_m3_h": ("", _("All ballast pumps together, for the pumping schedule.")),
    "Tank.pump_rate_m3_h": ("", _("The fastest that this tank is filled or emptied, for the pumping schedule.")),
    "Plan.design": ("", _("What the design assistant aims for, and what it must leave alone. No check reads it.")),
    "DesignOptions.gear": ("", _("Without any, a built-in range of wire ropes and chains is used.")),
    "DesignOptions.locks": ("", _("Leave the names blank to lock the whole part.")),
    "Plan.operation_plan": (f"{GUIDE} 1.1.4", _("The items that no calculation can supply.")),
    "OperationPlan.handling": (f"{GUIDE} 1.1.4(2)", _("How the cargo comes aboard and goes ashore, step by step.")),
    "OperationPlan.securing": (
        f"{GUIDE} 1.1.4(5), 3.2.1(6)",
        _("How it is secured and inspected, and any timber or chocks."),
    ),
    "OperationPlan.ballasting": (f"{GUIDE} 1.1.4(6)", _("Due if any condition carries ballast.")),
    "OperationPlan.weather": (
        f"{GUIDE} 1.1.4(8)",
        _("The limits within which she may sail. The turning speed is calculated."),
    ),
    "OperationPlan.signals": (f"{GUIDE} 1.1.4(9)", _("The signals that she shows besides her usual ones.")),
    "OperationPlan.manoeuvring": (f"{GUIDE} 1.1.4(9)", _("How she is handled with this cargo aboard.")),
    "OperationPlan.other_papers": (f"{GUIDE} 1.1.4(10)", _("List them, or state that none is required.")),
    "Plan.attachments": (f"{GUIDE} 1.1.2, 1.1.3", _("For the reviewer. One file may hold several of the documents.")),
    "LibraryContent.cargo": ("", _("A plan takes a copy, with its support and lashings. Drag it into place there.")),
    "LibraryContent.gear": (f"{GUIDE} 3.2.6", _("A lashing takes a copy of the gear's kind, strength and fittings.")),
}
HELP |= STRUCTURE_HELP
HELP |= {
    f"{support}.{field}": HELP[f"Piers.{field}"]
    for support in ("StripBase", "CustomSupport", "Wheels")
    for field in ("deck_z_m", "tipping_line_y_m")
}
HELP |= DOCK_HELP | SEA_HELP


def help_for(id: str) -> dict[str, str] | None:
    entry = HELP.get(id)
    return {"clause": entry[0], "text": str(entry[1])} if entry else None
