"""The smallest plan that has a finite-element model."""

from tests.structures import framed_pontoon, member


def coarse_hold(**changes):
    """The framed pontoon in harbour, with a mesh of about a metre: its hold model is solved in a second."""
    spacing = (("Bottom", [1, 3, 5]), ("Side", [1, 2, 3]), ("Deck", [1, 3, 5]))
    plan = framed_pontoon(longitudinals=[member(on, on, "FB100x10", at_m=at) for on, at in spacing])
    structure = plan["vessel"]["structure"]
    structure["bulkheads"][0] |= {"frames": [8, 14, 50, 56], "stiffener_spacing_m": 1}
    for row in structure["web_frames"] + structure["pillars"]:
        row["every"] = 2
    plan["vessel"]["frame_spacing_m"] = 1
    return plan | {"direct_calculation": "hold", "conditions": [{"name": "Berth", "phase": "loading"}]} | changes
