"""Structures for the pontoon, in round numbers. Its frames are half a metre apart, from frame 0 at the stern."""

from tests.plans import pontoon


def plate(name, role, start, end, thickness=10, **more):
    return {"name": name, "role": role, "from_m": list(start), "to_m": list(end), "thickness_mm": thickness, **more}


def member(name, on, profile, **more):
    return {"name": name, "on": on, "profile": profile, **more}


def halves(first, last):
    return [n / 2 for n in range(round(2 * first), round(2 * last) + 1)]


def framed_pontoon(**changes):
    """A 10 mm box with web frames every 2 m, girders every 2 m, and pillars under the girders at y = 0 and 2."""
    plan = pontoon()
    plan["vessel"]["frame_spacing_m"] = 0.5
    plan["vessel"]["girder"] = {"cargo_region_x_m": [8, 56]}
    plan["vessel"]["structure"] = {
        "plates": [
            plate("Bottom", "bottom", (0, 0), (6, 0)),
            plate("Side", "side", (6, 0), (6, 4)),
            plate("Deck", "deck", (0, 4), (6, 4)),
        ],
        "longitudinals": [
            member(on, on, "FB100x10", at_m=halves(0.5, last))
            for on, last in (("Bottom", 5.5), ("Side", 3.5), ("Deck", 5.5))
        ],
        "girders": [member(on, on, "T500x10/200x15", at_m=[0, 2, 4]) for on in ("Bottom", "Deck")],
        "web_frames": [member(on, on, "T500x10/200x15", every=4) for on in ("Bottom", "Side", "Deck")],
        "bulkheads": [
            {"name": "Bulkheads", "frames": [16, 48, 80, 112], "thickness_mm": 8}
            | {"stiffener": "L125x80x8", "stiffener_spacing_m": 0.5}
        ],
        "pillars": [{"name": "Pillars", "y_m": [0, 2], "section": "O168x10", "every": 4}],
    } | changes
    return plan
