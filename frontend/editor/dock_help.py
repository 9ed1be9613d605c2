"""What each field of a floating dock's plan is for, and the clause that asks for it."""

from django.utils.translation import gettext_lazy as _

from rules_core.rules.circular_2010_58 import clause

DOCK_HELP = {
    "DockPlan.dock": (
        clause("1.1.1.1"),
        _("A steel dock at a fixed inland berth: up to 130 m, lifting up to 5,000 t."),
    ),
    "Dock.type": (clause("2.1.1.1, 2.1.5.2"), _("A sectional dock also needs a finite-element check of the gaps.")),
    "Dock.length_m": (clause("2.2.2.3, 2.4.2.1"), _("LD. It sets the still-water moment and the least thicknesses.")),
    "Dock.breadth_m": (clause("2.1.5.3"), _("Over the outer walls.")),
    "Dock.block_height_m": (clause("2.2.3.1(2)"), _("It sets the draught at which the keel blocks emerge.")),
    "Dock.working_freeboard_m": (clause("2.2.1.1, 2.2.3.1(1)"), _("It sets the draught and ballast of a normal lift.")),
    "Dock.submerged_draught_m": (clause("2.5.4(1)"), _("One of the three conditions of the finite-element check.")),
    "Dock.lift_capacity_t": (clause("2.2.2.3"), _("FL, in tonnes. It also caps the length-weight curve.")),
    "Dock.shortest_ship_m": (clause("2.2.2.1, 2.2.2.2"), _("Left blank, it is 0.8 of the dock's length.")),
    "Dock.ship_vcg_m": ("", _("For the metacentric height with that ship on the blocks.")),
    "Dock.differential_ballast": (clause("2.2.2.3"), _("The rule's formula holds for even ballast only.")),
    "Dock.deflection_meter": (
        clause("2.1.1.6"),
        _("Without one, the length-weight curve must hang in the control room."),
    ),
    "Dock.towed": (clause("2.1.2.1"), _("If so, her strength is also checked in waves.")),
    "Dock.yield_mpa": (clause("2.2.3.3"), _("It gives the material factor k, which divides each allowable stress.")),
    "Dock.pontoons": (clause("2.1.1.1"), _("For a sectional dock: one row for each, with gaps between them.")),
    "Dock.lightship": (clause("2.3.2.1(1)"), _("Each mass is spread evenly over its extent, for the hull girder.")),
    "Dock.tanks": (clause("2.3.2.1(4)"), _("Boxes. A tank to port has a twin to starboard, which you do not enter.")),
    "Dock.residual_water_m": (clause("2.5.3.1(5)"), _("No tank is pumped lower than this.")),
    "Dock.midship_section": (clause("2.2.1.2"), _("It must hold over the middle 0.4 L. Leave out the crane rails.")),
    "MidshipSection.plates": (
        clause("2.2.1.3, 2.4"),
        _("The port half. Buckling and least thicknesses need the plates."),
    ),
    "Dock.bulkheads": (clause("2.3.3.2"), _("Each carries the dock across, with half of the space on either side.")),
    "Bulkheads.opening_height_m": (clause("2.3.3.2"), _("The weakest section is the one that is checked.")),
    "Bulkheads.stiffener_direction": (clause("2.1.4.4"), _("Horizontal stiffeners are recommended.")),
    "Dock.web_frame_spacing_m": (clause("2.1.5.3"), _("Over a sixth of the breadth, a finite-element check is due.")),
    "Dock.braces": (clause("2.3.4.1, 2.5.2.5"), _("For the finite-element model. They stand in every web frame.")),
    "DockPlan.limits": (
        clause("1.1.1.3, 2.2.4.1"),
        _("Take them from the floating dock rules, which Keelblock lacks."),
    ),
    "DockPlan.confirmations": ("", _("What the circular demands and no number shows. The reviewer sees each answer.")),
    "Confirmations.top_deck_closed": (clause("2.1.1.3"), _("Openings are forbidden there.")),
    "DockPlan.docked_ships": (clause("2.2.5.2"), _("Each is told whether she may be docked, and with what ballast.")),
    "DockedShip.offset_m": (clause("2.2.5.2"), _("The length-weight curve holds only for a ship that is centred.")),
    "DockedShip.weights": (clause("2.2.2.2"), _("Left out, her weight is a rectangle with a parabola on it.")),
    "DockPlan.conditions": (
        clause("2.2.3.1(3), 2.3.3.1(3)"),
        _("Any other dangerous condition, with its own ballast."),
    ),
    "DockPlan.towing": (clause("2.2.2.4, 2.2.3.4"), _("The empty dock. The zone sets the wave moment.")),
    "DockPlan.direct_calculation": (
        clause("2.1.5, 2.5.1.2"),
        _("Where the circular demands the model, it is always run."),
    ),
}
