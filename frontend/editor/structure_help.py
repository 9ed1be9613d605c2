"""The help for a ship's structure, whose tables share many of their columns."""

from django.utils.translation import gettext_lazy as _

GUIDE, HULL = "GD008-2026", "CCS-Inland 2016"

PROFILES = _("In millimetres: FB100x8, L100x63x7, HP120x7, or T300x8/120x10 with the web first.")
RUNS = ("Plating", "Lengthwise", "Transverse", "Diaphragm", "Pillars", "Truss")

# Models, their fields, the clause, and the help.
SHARED = [
    (RUNS, ("from_frame", "to_frame"), "", _("Left blank, it reaches the end of the ship.")),
    ((*RUNS, "Bulkhead"), ("yield_mpa",), f"{HULL} 1.3.2.3", _("It sets the material factor K. Mild steel has 235.")),
    (RUNS[2:], ("every",), "", _("It stands on its first frame, or on frame 0, and again every so many frames.")),
    (
        ("Plating",),
        ("from_m", "to_m"),
        "",
        _("y from the centreline and z from the baseline, within the half-breadth. The hull's form shapes it."),
    ),
    (
        ("Plating", "Diaphragm"),
        ("opening_m",),
        f"{HULL} 1.9.4",
        _("The whole plate is thinned by this share of its breadth."),
    ),
    (
        ("Plating", "Bulkhead"),
        ("tank_sides",),
        f"{HULL} 2.2.5.2",
        _("0, 1 or 2. It sets a bulkhead's thickness deduction for buckling."),
    ),
    (("Lengthwise", "Transverse"), ("on",), "", _("Any strake of the surface. The row covers that whole surface.")),
    (("Lengthwise", "Transverse"), ("profile",), "", PROFILES),
    (("Diaphragm", "Bulkhead"), ("stiffener",), "", PROFILES),
    (("Bulkhead",), ("web",), "", PROFILES),
    (
        ("Pillars", "Truss"),
        ("section",),
        f"{HULL} 2.11.3.3",
        _("In millimetres: a tube O108x6, a square tube S150x8, H200x200x8x12, L75x75x8, or two angles 2L75x75x8."),
    ),
]
STRUCTURE_HELP = {
    "Plan.direct_calculation": (
        f"{GUIDE} 2.2",
        _("Choose the whole ship for a large-hatch ship, and for cargo that rolls or skids aboard."),
    ),
    "Vessel.structure": (
        f"{GUIDE} 2.1.4, 2.2",
        _("The port half of the midship section, with a square bilge. A later row replaces an earlier one."),
    ),
    "Structure.plates": (f"{HULL} 2.2.3", _("Level or upright strakes. A hatch is where no deck plate lies.")),
    "Structure.longitudinals": (f"{HULL} 1.9.4", _("Ordinary stiffeners that run fore and aft.")),
    "Structure.girders": (
        f"{GUIDE} 2.1.2",
        _("Strong members that run fore and aft. Piers and deck points may stand on them."),
    ),
    "Structure.frames": (f"{HULL} 1.9.4", _("Ordinary frames and beams. A web frame replaces one on the same frame.")),
    "Structure.web_frames": (
        f"{GUIDE} 2.1.2",
        _("Strong members that run across. Give one row for each surface: deck, side and bottom."),
    ),
    "Structure.diaphragms": (f"{HULL} 1.9.4", _("Plate floors of a double bottom, and the webs of a double side.")),
    "Structure.bulkheads": (
        f"{GUIDE} 2.2.4, 2.6.2",
        _("They fill the section unless you limit them. A hold model ends at bulkheads."),
    ),
    "Structure.pillars": (
        f"{GUIDE} 2.6.2",
        _("From the deck to the bottom or the inner bottom. Both ends must meet a strong member."),
    ),
    "Structure.trusses": (f"{GUIDE} 2.6.2", _("The diagonals only. Enter their uprights as pillars.")),
    "Plating.role": (f"{HULL} 1.9.5.13", _("It decides the allowable stresses and the least thickness.")),
    "Lengthwise.at_m": (
        "",
        _("From the centreline or the baseline, with spaces between them. Give the port side only."),
    ),
    "Transverse.across_m": ("", _("Left blank, it crosses the whole surface.")),
    "Bulkhead.frames": ("", _("Frame numbers, with spaces between them.")),
    "Truss.y_m": ("", _("Along: a truss on each line. Across: diagonals from each position to the next.")),
    "Truss.diagonals": (
        f"{HULL} 2.11.3.3",
        _("Crossed diagonals buckle over 0.6 of their length, and single ones over all of it."),
    ),
    **{
        f"{model}.{field}": (clause, text)
        for models, fields, clause, text in SHARED
        for model in models
        for field in fields
    },
}
