"""A hull girder and equipment for the pontoon, in round numbers."""

from tests.plans import pontoon


def plate(name, role, start, end, thickness=10, **more):
    ends = {"from_m": list(start), "to_m": list(end)}
    return {"name": name, "role": role, **ends, "thickness_mm": thickness, "frame_spacing_m": 2, **more}


def flat_bars(breadth):
    """100 x 10 mm, every half metre."""
    return [{"profile": "FB100x10", "at_m": [n / 2 for n in range(1, 2 * breadth)], "span_m": 2}]


def box_section(stiffened=True):
    """The pontoon's 12 x 4 m box, 10 mm thick all round. The keel and the deck each have a bar on the centreline."""
    plates = [
        plate("Bottom", "bottom", (0, 0), (6, 0)),
        plate("Side", "side", (6, 0), (6, 4)),
        plate("Deck", "deck", (0, 4), (6, 4)),
    ]
    if stiffened:
        for each, breadth in zip(plates, (6, 4, 6), strict=True):
            each["longitudinals"] = flat_bars(breadth)
        for each in plates[::2]:
            each["longitudinals"][0]["at_m"].insert(0, 0)
    return {"name": "Midship", "x_m": [0, 64], "plates": plates}


def anchor(name, mass=700, **more):
    return {"name": name, "mass_kg": mass, "cable": "CCSAM2", "cable_length_m": 165, "cable_diameter_mm": 22, **more}


def built_pontoon(**girder):
    plan = pontoon()
    plan["vessel"]["girder"] = {
        "cargo_region_x_m": [6.4, 57.6],
        "grillage_stress_mpa": 60,
        "sections": [box_section()],
        **girder,
    }
    plan["vessel"]["equipment"] = {
        "three_gorges": False,
        "stern_anchoring": "none",
        "bow_anchors": [anchor("Port"), anchor("Starboard")],
        "mooring_lines": [{"name": "Wire", "count": 6, "breaking_load_kn": 160}],
    }
    return plan
