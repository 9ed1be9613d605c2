"""What each field of a semi-submersible's plan is for, and the clause that asks for it."""

from django.utils.translation import gettext_lazy as _

from rules_core.rules.gd29_2020 import clause

BY_THE_BOX = _("For the wind force. Left blank, it is taken from the box around the cargo.")
GYRADIUS = _("About the cargo's own centre of gravity, for the moment of its angular acceleration.")
EXTREMES = _("Extremes at the cargo's centre of gravity, if the motions are given.")

SEA_HELP = {
    "SemiSubmersiblePlan.manual_number": (clause("1.2.1"), _("It is printed on the cover and in the declaration.")),
    "SemiSubmersiblePlan.vessel": (clause("1.3.1"), _("A ship that submerges her deck to float cargo on and off.")),
    "SemiSubmersible.over_ballast_draught_m": (clause("4.4.1"), _("Deeper than the summer draught only with consent.")),
    "SemiSubmersible.max_speed_knots": (clause("3.3.2"), _("The motions are also calculated at speed.")),
    "SemiSubmersible.casings": (clause("4.3.1"), _("They keep her stable while the deck is under water.")),
    "SemiSubmersible.tanks": (
        clause("4.1.1"),
        _("Each is a box, which the hull clips. Conditions say how full it is."),
    ),
    "SemiSubmersible.compartments": (
        clause("4.2.4"),
        _("For flooding, these and the tanks must fill hull and casings."),
    ),
    "SemiSubmersible.openings": (clause("4.2.1"), _("The points at which she floods as she heels.")),
    "SemiSubmersible.subdivision": (clause("4.2.4"), _("Without a limiting KG curve, she is flooded case by case.")),
    "SemiSubmersible.submerging": (
        clause("4.3.1"),
        _("From her approved manual, or from the rules for sea-going ships."),
    ),
    "SemiSubmersible.permissible": (clause("5.2.1"), _("From her loading manual. It must cover 0.15 L to 0.85 L.")),
    "SemiSubmersible.deck": (
        clause("5.3.1"),
        _("The cribbing's load, averaged over a panel, is held to the permitted."),
    ),
    "Deck.structure": (clause("5.3.2"), _("Needed only where the permitted load is passed: it is then modelled.")),
    "SemiSubmersiblePlan.cargo": (clause("1.3.2"), _("As stowed, in the ship's axes.")),
    "SeaCargo.mass_t": (clause("6.2.1"), _("It also sets the friction allowed and the least seafastening force.")),
    "SeaCargo.roll_gyradius_m": (clause("6.3.5"), GYRADIUS),
    "SeaCargo.pitch_gyradius_m": (clause("6.3.5"), GYRADIUS),
    "SeaCargo.side_area_m2": (clause("6.1.2"), BY_THE_BOX),
    "SeaCargo.end_area_m2": (clause("6.1.2"), BY_THE_BOX),
    "SeaCargo.wind_centre_z_m": (clause("6.1.2"), BY_THE_BOX),
    "SeaCargo.overhang_m": (clause("6.2.1"), _("Beyond the ship's side. The more there is, the less friction counts.")),
    "SeaCargo.bearing": (clause("6.2.3"), _("Steel on steel earns no friction.")),
    "SeaCargo.buoyancy": (clause("4.2.3"), _("They float the cargo on and off, and may count in intact stability.")),
    "SeaCargo.cribbing": (clause("6.3.1–6.3.4"), _("Over strong members, and high enough to keep the cargo clear.")),
    "SeaCargo.stoppers": (clause("6.4.1–6.4.3"), _("Against sliding. A row repeats by its steps.")),
    "SeaCargo.braces": (clause("6.4.1–6.4.3"), _("Against sliding and overturning. They count in tension only.")),
    "SemiSubmersiblePlan.route": (clause("2.1.1"), _("The legs, with their speeds, give the time in each sea area.")),
    "SeaRoute.sea_areas": (clause("2.1.2"), _("Scatter tables for the month of the voyage, by upper class bounds.")),
    "SemiSubmersiblePlan.weather": (clause("2.1.2, 2.1.4"), _("From the scatter tables, or your own with consent.")),
    "Weather.short_exposure": (clause("2.1.3"), _("The design values then follow from the time in each area.")),
    "Weather.reduce_by_heading": (clause("2.2.1"), _("Only for a ship with redundant propulsion.")),
    "Weather.redundancy": (clause("2.2.2"), _("All must hold before the wave height is reduced.")),
    "SemiSubmersiblePlan.motions": (
        clause("3.1.1"),
        _("Calculated from the hull or from imported operators, or given."),
    ),
    "Motions.transverse": (clause("3.2.2, 6.1.1"), EXTREMES),
    "Motions.longitudinal": (clause("3.2.2, 6.1.1"), EXTREMES),
    "GivenMotions.acceleration_m_s2": (clause("6.1.2"), _("Parallel to the deck, and including g·sin of the angle.")),
    "Motions.spreading_exponent": (clause("3.2.3"), _("Left blank, the sea is long-crested.")),
    "SemiSubmersiblePlan.conditions": (clause("4.1.1, 4.2.1"), _("At sea, with all the cargo aboard.")),
    "SemiSubmersiblePlan.operations": (clause("4.3.1"), _("From one step to the next, each tank changes evenly.")),
    "SemiSubmersiblePlan.procedures": (clause("1.4.1"), _("[[steps]], [[ballast]] and [[limits]] place the tables.")),
    "SemiSubmersiblePlan.consents": (clause("2.1.4, 4.2.2, 4.4.1"), _("The reference of each paper that grants it.")),
    "Consents.local_requirements": (clause("4.1.2"), _("List them, or state that none is required.")),
}
