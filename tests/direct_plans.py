"""The smallest plan that has a finite-element model."""

from tests.structures import member, small_pontoon


def coarse_hold(**changes):
    """The small pontoon in harbour, with a mesh of about a metre: its hold model is solved in a second."""
    spacing = (("Bottom", [1, 3, 5]), ("Side", [1, 2, 3]), ("Deck", [1, 3, 5]))
    plan = small_pontoon(longitudinals=[member(on, on, "FB100x10", at_m=at) for on, at in spacing])
    plan["vessel"]["structure"]["bulkheads"][0]["frames"] = [8, 14, 50, 56]
    return plan | {"direct_calculation": "hold", "conditions": [{"name": "Berth", "phase": "loading"}]} | changes
