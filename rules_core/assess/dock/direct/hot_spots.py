"""Which elements of the whole model are refined."""

import numpy as np

from rules_core.assess.dock.direct.models import WholeModel
from rules_core.assess.dock.hull import Hull
from rules_core.structure.fe.model import Floats

HOT = 0.9  # Plating that uses more of its limit is refined.
# A joint is refined from this share on. The fine mesh can nearly treble its stress, and not every joint's alike.
HOT_JOINT = 0.4
ONE_PEAK_M = 1.5  # Hot plating this near to a refined element, or to its mirror image, belongs to the same peak.
MOST_HOT_SPOTS = 24


def hot_spots(whole: WholeModel, hull: Hull, used: Floats) -> list[int]:
    """The shells to refine, by the share of its limit that each uses. It stops at one more than are refined."""
    centres = np.abs(whole.model.centres[: len(used)])
    spots = list(dict.fromkeys([*_joints(whole, hull, used), int(used.argmax())]))
    for element in np.argsort(-used)[: np.count_nonzero(used > HOT)]:
        if len(spots) <= MOST_HOT_SPOTS and np.abs(centres[spots] - centres[element]).max(axis=1).min() > ONE_PEAK_M:
            spots.append(int(element))
    return sorted(spots, key=lambda element: -used[element])


def _joints(whole: WholeModel, hull: Hull, used: Floats) -> list[int]:
    """The worst element where each wall plate meets each pontoon's end, port or starboard, if it is hot.

    The worst of the inner plate and of the outer one always count.
    """
    elements = np.flatnonzero(whole.at_joint)
    x, y, _z = np.abs(whole.model.centres[elements]).T
    ends = np.abs(x[:, None] - np.ravel(hull.pontoons)).argmin(axis=1)
    is_outer = y > hull.inner_wall + hull.wall_breadth / 2
    found = []
    for side in np.unique(is_outer):
        at_ends = [elements[(is_outer == side) & (ends == end)] for end in np.unique(ends[is_outer == side])]
        worst = sorted((int(its[used[its].argmax()]) for its in at_ends), key=lambda element: -used[element])
        found += [worst[0], *(element for element in worst[1:] if used[element] > HOT_JOINT)]
    return found
