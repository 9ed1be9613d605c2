"""How the clauses that allow more than one reading, or that cite a text which is not at hand, are read."""

from rules_core.rules.circular_2010_58 import clause
from rules_core.text import _
from rules_core.working.values import Reading

DOCK_RULES = Reading(
    "dock-limits",
    clause("1.1.1.3, 2.2.1.1, 2.2.4.1"),
    _(
        "The limits on shear stress, freeboard and stability stand in the Rules for Classification of Floating Docks. "
        "The plan gives them. Shear stress follows from the shear flow in the section."
    ),
)
HULL_RULES = Reading(
    "dock-hull-rules",
    clause("2.2.1.3, 2.2.2.4, 2.2.3.3, 2.3.1.2"),
    _(
        "The circular cites an older edition of the hull rules. The clauses of 2016 on the same subjects stand in. "
        "The mildest steel in the plan sets the material factor k."
    ),
)
SPACING = Reading(
    "dock-spacing",
    clause("2.1.5.3"),
    _("Finite elements are due if either the bulkheads or the web frames stand over a sixth of the breadth apart."),
)
BALLAST = Reading(
    "dock-ballast",
    clause("2.1.1.4, 2.2.3.1"),
    _(
        "The keel blocks carry the whole ship along her weight curve, with no help from her own stiffness. Ballast "
        "stands at one level, graded only to keep an even keel. If a listed ship needs it, it is shifted lengthwise "
        "to ease the bending."
    ),
)
TOWING = Reading(
    "dock-towing",
    clause("2.2.2.4"),
    _(
        "D in the wave loads is the depth of the dock or of its pontoon, whichever gives more. They act in full along "
        "the whole length, and the dock is also balanced directly on the design wave."
    ),
)
DEFLECTION = Reading(
    "dock-deflection",
    clause("1.1.2.2, 2.2.5.1"),
    _(
        "E is in kN/m². The greatest deflection belongs to the permitted moment, as 1.1.2.2 defines it. 2.2.5.1 names "
        "the envelope of the still-water moments instead; that value is shown too, and can only advise."
    ),
)
TONNES = Reading(
    "dock-tonnes",
    clause("2.2.5.3"),
    _(
        "F_L is listed in kN but is in tonnes: only then does a ship of 0.8 times the dock's length give the moment "
        "of 2.2.2.3. The curve is capped at the lift capacity."
    ),
)
OFF_CURVE = Reading(
    "dock-off-curve",
    clause("2.2.5.2"),
    _(
        "A ship that is off centre or above the curve may be docked if the calculated deflection allows it, with the "
        "ballast shown. It is the bending deflection from the line between the dock's ends."
    ),
)
STRIP = Reading(
    "dock-strip",
    clause("2.3.2, 2.3.3.2"),
    _(
        "Each bulkhead carries the loads on half the space to either side, with no help from web frames. The dock's "
        "weight lies across the breadth as its steel does. Frames thicken the deck and the bottom; openings thin the "
        "bulkhead, and its stiffeners do not count."
    ),
)
WHOLE_MODEL = Reading(
    "dock-whole-model",
    clause("2.3.4, 2.5.1.2"),
    _(
        "A model of the whole dock takes the place of the part model of 2.3.4. It checks every bay, and its stresses "
        "include those of the dock's lengthwise bending."
    ),
)
HOT_SPOTS = Reading(
    "dock-hot-spots",
    clause("2.5.2.7, 2.5.6.1"),
    _(
        "Stress concentrates in the plating that touches a joint of a wall with a pontoon's end. The fine mesh covers "
        "the worst joints and every other above 40% of its limit, the most stressed plating, and every other peak "
        "above 90%. An element is next to a weld if it touches another plate or a stiffener."
    ),
)
FINE_BEAMS = Reading(
    "dock-fine-beams",
    clause("2.5.6.1"),
    _(
        "The table prints the plates' limit for beams in the fine mesh, and that is used. With the beams' own limit, "
        "which may be meant, the check can only advise. Every beam counts as next to a weld."
    ),
)
