"""Cuts a great many leads down to those worth putting to the solver, whose time would otherwise know no bound."""

import numpy as np

from rules_core.design.clearance import fouling
from rules_core.design.leads import Lead, segments
from rules_core.hull.mesh import Floats

MOST_UNCUT = 500
# In degrees forward of athwartships, against sliding and against tipping.
AIMS = {False: (0, 15, -15, 35, -35, 80, -80), True: (0, 20, -20)}


def shortlist(leads: list[Lead], strongest: float) -> list[Lead]:
    """For each of a few aims, a full set that keep clear of each other. `strongest` is the gear's safe working load."""
    if len(leads) <= MOST_UNCUT:
        return leads
    ends = segments(leads)
    x, y, z = (ends[:, 1] - ends[:, 0]).T / np.array([lead.length for lead in leads])
    usable = np.minimum([lead.strength for lead in leads], strongest)
    kept: set[int] = set()
    for is_tipping, aims in AIMS.items():
        is_due = np.array([lead.is_tipping == is_tipping for lead in leads])
        across = np.hypot(y, z) if is_tipping else abs(y)
        for aim in np.radians(aims):
            kept.update(_clear_set(ends, is_due * usable * (across * np.cos(aim) + x * np.sin(aim))))
    return [leads[index] for index in sorted(kept)]


def _clear_set(ends: Floats, merits: Floats) -> list[int]:
    """The best, then the best that does not foul it, and so on. Those from one lug foul each other."""
    left, taken = np.argsort(-merits.round(3), kind="stable")[: np.count_nonzero(merits.round(3) > 0)], []
    while len(left):
        taken.append(int(left[0]))
        left = left[~fouling(ends[left[:1]], ends[left])[0]]
    return taken
