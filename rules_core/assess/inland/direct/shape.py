"""The shape of a mesh's plate elements, against the aspect ratio of 1.9.4."""

from dataclasses import replace

import numpy as np

from rules_core.assess.inland.direct.mesher import Meshed
from rules_core.hull.mesh import Flags
from rules_core.plan.structure_pieces import Interval
from rules_core.rules.gd008_2026.structure import ASPECT, ASPECT_BEYOND
from rules_core.rules.inland_hull.direct import LARGEST_ASPECT
from rules_core.structure.fe.model import Floats, Model
from rules_core.text import _, sentences
from rules_core.working.sheet import Sheet
from rules_core.working.values import derived

WORST = _('Element {number} ("{name}") at x = {x:z.2f} m, y = {y:z.2f} m, z = {z:z.2f} m.')
HOW_MANY = _("{count} of these {total} plate elements are over the limit.")


def aspect_ratios(model: Model) -> Floats:
    """Each shell's longest side over its shortest."""
    corners = model.nodes[model.shells.nodes]
    sides = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2)
    ratios: Floats = sides.max(axis=1) / np.where(sides > 0, sides, np.inf).min(axis=1)
    return ratios.round(4)  # Nodes are placed to a micrometre.


def check_shape(meshed: Meshed, is_checked: Flags, region: Interval, sheet: Sheet) -> None:
    """Among the shells whose stresses are checked: those in the cargo region, and apart from them any others."""
    ratios = aspect_ratios(meshed.model)
    centres, is_checked = meshed.model.centres[: len(ratios)], is_checked[: len(ratios)]
    is_within = (region[0] <= centres[:, 0]) & (centres[:, 0] <= region[1])
    for requirement, chosen in (ASPECT, is_checked & is_within), (ASPECT_BEYOND, is_checked & ~is_within):
        if chosen.any():
            worst = int((ratios * chosen).argmax())
            (x, y, z), name = centres[worst], meshed.makes[int(meshed.made[worst])].source.name
            where = WORST.format(number=worst + 1, name=name, x=x, y=y, z=z)
            over = HOW_MANY.format(count=int((ratios[chosen] > LARGEST_ASPECT.number).sum()), total=int(chosen.sum()))
            located = replace(requirement, breach=sentences(filter(None, [requirement.breach, over, where])))
            sheet.at_most(located, derived(ratios[worst], "a", "-", _("Aspect ratio"), where), LARGEST_ASPECT)
